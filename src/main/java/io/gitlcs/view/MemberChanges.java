package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.HunkWords;
import io.gitlcs.diff.Member;
import io.gitlcs.diff.Spacing;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.diff.TreeDiff.Change;
import io.gitlcs.syntax.Declaration;
import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Style.Feature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The functions, types, keys and packages that changed in some files. */
final class MemberChanges {
  private static final int LONGEST_VALUE = 100;
  private static final Set<Kind> FUNCTIONS = EnumSet.of(Kind.FUNCTION, Kind.METHOD, Kind.TEST);

  /**
   * What happened to one member. Its texts are {@link RawStrings}.
   *
   * @param change added, removed, changed, reformatted, renamed or moved
   * @param kind such as method; "other" for all that has no name
   * @param oldName its earlier name, if that differs
   * @param otherPath the file that it came from or went to, if it left one for another
   * @param before its parameters, value or versions, if those have changed
   * @param isEdited whether its text has changed as well, if it was renamed or moved
   * @param oldLine counted from 1; 0 if it is not in the old version of this file
   */
  record Entry(
      String change,
      String kind,
      String name,
      String oldName,
      String otherPath,
      String before,
      String after,
      boolean isEdited,
      int oldLine,
      int newLine) {
    /** All that follows the name, in words. */
    String detail() {
      List<String> details = new ArrayList<>();
      details.add(otherPath.isEmpty() ? "" : (newLine == 0 ? "to " : "from ") + otherPath);
      details.add(oldName.isEmpty() ? "" : "was " + oldName);
      details.add(before.isEmpty() || after.isEmpty() ? before + after : before + " -> " + after);
      details.add(isEdited && before.isEmpty() ? "also changed" : "");
      details.removeIf(String::isEmpty);
      return String.join(", ", details);
    }
  }

  private record Version(ShownFile file, Lines lines, Spacing spacing) {}

  private final IdentityHashMap<Tokens, Version> versions = new IdentityHashMap<>();
  private final boolean hidesLayout;

  private MemberChanges(boolean hidesLayout) {
    this.hidesLayout = hidesLayout;
  }

  /** Gives some files their members, which are followed from any of them to any other. */
  static void find(List<ShownFile> files, Style style) {
    if (style.has(Feature.MEMBERS)) {
      new MemberChanges(style.has(Feature.FOLDED_LAYOUT)).find(files);
    }
  }

  private void find(List<ShownFile> files) {
    List<Change> all = new ArrayList<>();
    for (ShownFile file : files) {
      Member before = root(file, file.before);
      Member after = root(file, file.after);
      if ((before == null && file.before.lines.has(0))
          || (after == null && file.after.lines.has(0))) {
        continue;
      }
      if (file.after.language.isLockFile()) {
        file.members.addAll(PackageChanges.between(before, after));
      } else {
        all.addAll(TreeDiff.between(before, after));
      }
    }
    withShortRenames(TreeDiff.withMoves(all)).forEach(this::add);
    for (ShownFile file : files) {
      file.members.sort(Comparator.comparingInt(e -> e.newLine > 0 ? e.newLine : e.oldLine));
      // One entry stands for all imports, comments or statements of a container.
      Set<List<String>> seen = new HashSet<>();
      file.members.removeIf(e -> e.kind.equals("other") && !seen.add(List.of(e.change, e.name)));
    }
  }

  private @Nullable Member root(ShownFile file, FileText text) {
    // Outlines know no line that ends in a lone CR.
    boolean isCrOnly =
        text.lines.count() == 1
            && RawStrings.decode(text.lines.bytes()).stripTrailing().contains("\r");
    if (!text.lines.has(0) || text.lines.bytes().length > SyntaxRoles.MOST_BYTES || isCrOnly) {
      return null;
    }
    Tokens tokens = Tokens.of(text.language, text.lines.bytes());
    versions.put(tokens, new Version(file, text.lines, new Spacing(tokens, false)));
    return Member.root(text.path, tokens);
  }

  /**
   * The tree diff knows a renamed function by the names that it keeps, and a short one has too few.
   * So here one is paired with the only new function beside it that differs in its name alone.
   */
  private List<Change> withShortRenames(List<Change> changes) {
    Map<List<Object>, List<Change>> twins = new LinkedHashMap<>();
    List<Change> all = new ArrayList<>();
    for (Change change : changes) {
      Member member = change.member();
      Member parent = member.parent();
      boolean isAlone = change.before() == null || change.after() == null;
      if (isAlone && parent != null && FUNCTIONS.contains(member.kind())) {
        List<Object> key =
            List.of(version(member).file, parent.qualifiedName(), essence(member, member.body()));
        twins.computeIfAbsent(key, unused -> new ArrayList<>()).add(change);
      } else {
        all.add(change);
      }
    }
    for (List<Change> same : twins.values()) {
      Member old = same.get(0).before();
      Member now = same.get(same.size() - 1).after();
      boolean isPair =
          same.size() == 2 && old != null && now != null && !old.name().equals(now.name());
      all.addAll(isPair ? List.of(new Change(TreeDiff.Type.RENAMED, old, now)) : same);
    }
    return all;
  }

  private void add(Change change) {
    Member member = change.member();
    Member old = change.before();
    Member now = change.after();
    boolean isPair = old != null && now != null;
    Member earlier = old == null ? member : old;
    boolean stays = change.type() == TreeDiff.Type.EDITED;
    boolean isLayout = stays && isLayout(earlier, member);
    if (isLayout && hidesLayout) {
      return;
    }
    boolean isOther = member.name().isEmpty() || member.kind() == Kind.IMPORT;
    String what = stays || isOther ? "changed" : change.type().name().toLowerCase(Locale.ROOT);
    // Types make a list of parameters long, so they are given only if nothing else differs.
    boolean withTypes = gist(earlier, false).equals(gist(member, false));
    String before = gist(earlier, withTypes);
    String after = gist(member, withTypes);
    boolean differs = !isLayout && !before.isEmpty() && !after.isEmpty() && !before.equals(after);
    boolean isEdited =
        isPair
            && !stays
            && member.members().isEmpty()
            && !essence(earlier, earlier.content()).equals(essence(member, member.content()));
    ShownFile from = version(earlier).file;
    ShownFile to = version(member).file;
    boolean travels = !from.equals(to);
    for (ShownFile file : travels ? List.of(from, to) : List.of(to)) {
      file.members.add(
          new Entry(
              isLayout ? "reformatted" : what,
              isOther ? "other" : member.kind().name().toLowerCase(Locale.ROOT),
              name(member),
              stays || isOther || name(earlier).equals(name(member)) ? "" : name(earlier),
              travels ? (file.equals(to) ? earlier : member).path() : "",
              differs ? before : "",
              differs ? after : "",
              isEdited && !isOther,
              line(old, file),
              line(now, file)));
    }
  }

  private static String name(Member member) {
    String name = raw(member.qualifiedName());
    if (member.kind() == Kind.IMPORT) {
      return "imports";
    } else if (!member.name().isEmpty()) {
      return name;
    }
    return (member.kind() == Kind.COMMENT ? "comments" : "lines")
        + (name.isEmpty() ? "" : " in " + name);
  }

  private Version version(Member member) {
    return Objects.requireNonNull(versions.get(member.tokens()));
  }

  private int line(@Nullable Member member, ShownFile file) {
    return member == null || !version(member).file.equals(file)
        ? 0
        : version(member).lines.lineAt(member.node().body()) + 1;
  }

  private boolean isLayout(Member old, Member now) {
    return HunkWords.isLayout(
        version(old).spacing,
        version(now).spacing,
        new Edit(old.node().start(), old.node().end(), now.node().start(), now.node().end()));
  }

  /** Its text without its name and its white space, which a rename and a move change anyway. */
  private static String essence(Member member, String text) {
    return text.replaceAll("\\b" + Pattern.quote(member.name()) + "\\b|\\s", "");
  }

  /** The parameters of a function, or the value of a key if that is short; else nothing. */
  private static String gist(Member member, boolean withTypes) {
    if (member.kind() == Kind.KEY) {
      String value = member.body().strip().replaceFirst("^.{0,200}?(: |=|\":) *", "");
      return value.length() > LONGEST_VALUE || value.contains("\n") ? "" : raw(value);
    }
    List<Declaration> declared = member.node().declarations();
    List<Parameter> parameters = declared.isEmpty() ? null : declared.get(0).parameters();
    if (parameters == null) {
      return "";
    }
    List<String> shown = new ArrayList<>();
    boolean isPastPositions = false;
    for (Parameter one : parameters) {
      String stars =
          switch (one.passing()) {
            case VARIADIC -> "*";
            case VARIADIC_KEYWORDS -> "**";
            case KEYWORD_ONLY -> isPastPositions ? "" : "*, ";
            default -> "";
          };
      isPastPositions |= !stars.isEmpty();
      String type = withTypes || one.name().isEmpty() ? one.type() : "";
      String colon = one.name().isEmpty() || type.isEmpty() ? "" : ": ";
      shown.add(stars + one.name() + (one.optional() ? "?" : "") + colon + type);
    }
    return raw("(" + String.join(", ", shown) + ")");
  }

  static String raw(String bytes) {
    return RawStrings.decode(bytes.getBytes(ISO_8859_1));
  }
}
