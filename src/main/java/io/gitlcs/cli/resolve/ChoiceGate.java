package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.git.Versions;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.syntax.Flaw;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Outline;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf16;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a user's text against the two sides, as the merge's gate does with a rule's. */
final class ChoiceGate {
  private final Language language;

  /** What the sides themselves are guilty of; null if one of them cannot be judged. */
  private final @Nullable Set<String> known;

  ChoiceGate(Language language, Versions versions) {
    this.language = language;
    Map<String, String> ours = faults(Utf16.asUtf8(versions.ours()));
    Map<String, String> theirs = faults(Utf16.asUtf8(versions.theirs()));
    known = ours == null || theirs == null ? null : new HashSet<>(ours.keySet());
    if (known != null && theirs != null) {
      known.addAll(theirs.keySet());
    }
  }

  /** What is wrong whichever side the remaining conflicts go to, or the empty string. */
  String objection(MarkedText text) {
    String withOurs = objection(text.taking(Section.OURS));
    boolean mayMend = !withOurs.isEmpty() && !text.conflicts().isEmpty();
    return mayMend && objection(text.taking(Section.THEIRS)).isEmpty() ? "" : withOurs;
  }

  private String objection(byte[] text) {
    Map<String, String> faults = faults(text);
    if (faults == null || known == null) {
      return "";
    }
    faults.keySet().removeAll(known);
    return faults.values().stream().findFirst().orElse("");
  }

  /** Each fault in words, by what it is known by in another version. */
  private @Nullable Map<String, String> faults(byte[] text) {
    try (Outline outline = Outline.of(Tokens.of(language, text))) {
      List<Flaw> flaws = outline.flaws();
      if (flaws == null) {
        return null;
      }
      Map<String, String> faults = new LinkedHashMap<>();
      flaws.forEach(flaw -> faults.put("flaw " + flaw.signature(), "the file would not parse"));
      Node root = outline.root();
      if (root != null) {
        addDuplicates(root, "", 0, faults);
      }
      return faults;
    }
  }

  private static void addDuplicates(Node node, String path, int depth, Map<String, String> faults) {
    for (Group group : depth < Outline.MAX_DEPTH ? node.groups() : List.<Group>of()) {
      Set<String> claimed = new HashSet<>();
      for (Group.Item item : group.items()) {
        Label label = item.node().label();
        for (String claim : new LinkedHashSet<>(label.claims())) {
          if (!claimed.add(claim)) {
            String name = RawStrings.decode(claim.getBytes(ISO_8859_1));
            faults.put("twice " + path + "\n" + claim, "'" + name + "' would be there twice");
          }
        }
        addDuplicates(item.node(), path + "\n" + label.name(), depth + 1, faults);
      }
    }
  }
}
