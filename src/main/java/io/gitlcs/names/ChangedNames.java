package io.gitlcs.names;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.syntax.Declaration;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import io.gitlcs.text.WordFinder;
import io.gitlcs.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The names whose meaning one side changed: what it removed, renamed or declared in another way.
 */
public final class ChangedNames {
  /**
   * Symbols are made for ten languages, and the merge asks about the constructors of others too.
   */
  private static final Set<String> CONSTRUCTORS =
      Set.of("constructor", "__construct", "__init__", "init", "initialize");

  /** The modifiers of a type that change what its members may be. */
  private static final Set<String> SHAPES =
      Set.of("class", "interface", "record", "enum", "struct", "object", "static");

  private static final WordFinder YIELD = new WordFinder(Set.of("yield"));

  /** For each name, what the changed members say of it. */
  private final Map<String, Set<Object>> before = new TreeMap<>();

  private final Map<String, Set<Object>> after = new HashMap<>();

  /** The members that the side added, by name. */
  public final Map<String, Member> added = new TreeMap<>();

  /** The types that got a final field, which each constructor must set. */
  public final Set<String> withFinalField = new TreeSet<>();

  /** The structs of C and C++ that got a field above an older one, which shifts its values. */
  public final Set<String> withShiftedFields = new TreeSet<>();

  /** The types that lost a supertype or are of another kind now, which each member must suit. */
  public final Set<String> reshaped = new TreeSet<>();

  /**
   * The functions whose new header may rule out some statements. Each has the word that marks
   * those, such as {@code await}, or the empty string for all statements.
   */
  public final Map<String, String> withNewHeader = new HashMap<>();

  /** The variants of the types that got another, which a match over all of them must have too. */
  public final Set<String> siblingsOfVariants = new TreeSet<>();

  private final Map<Node, Member> withNewVariant = new HashMap<>();
  private final Set<String> extended = new TreeSet<>();
  private final Set<ImportedName> oldImports = new LinkedHashSet<>();
  private final Set<ImportedName> newImports = new HashSet<>();

  public ChangedNames(Text base, Text side) {
    Set<String> supertypes = new HashSet<>();
    for (TreeDiff.Change change : TreeDiff.between(base.root(), side.root())) {
      boolean whole = change.before() == null || change.after() == null;
      Stream.ofNullable(change.before()).forEach(member -> add(member, whole, before, oldImports));
      Stream.ofNullable(change.after()).forEach(member -> add(member, whole, after, newImports));
      Member parent = change.member().parent();
      if (change.before() == null) {
        change
            .member()
            .node()
            .declarations()
            .forEach(it -> noteAddition(change.member(), it, supertypes));
      }
      if (change.before() != null && change.after() != null) {
        compareHeaders(change.before(), change.after());
      }
      if (parent != null && parent.kind() == Kind.TYPE && obliges(change, parent.name())) {
        extended.add(parent.name());
      }
    }
    withNewVariant
        .values()
        .forEach(type -> type.members().forEach(it -> siblingsOfVariants.add(it.name())));
    Mentions inBase = Mentions.of(base, supertypes);
    supertypes.stream().filter(name -> isSealed(name, inBase, base)).forEach(extended::add);
    added.keySet().removeIf(name -> name.isEmpty() || before.containsKey(name));
    oldImports.removeIf(this::isStillImported);
    oldImports.forEach(imported -> put(before, imported.local(), imported));
    newImports.forEach(imported -> put(after, imported.local(), imported));
  }

  private void noteAddition(Member member, Declaration declared, Set<String> supertypes) {
    Member parent = Objects.requireNonNull(member.parent());
    added.put(declared.name(), member);
    supertypes.addAll(declared.supertypes());
    if (declared.kind() == Kind.VARIANT) {
      withNewVariant.put(parent.node(), parent);
    } else if (declared.kind() == Kind.FIELD && declared.has("final") && !declared.defined()) {
      withFinalField.add(parent.name());
    } else if (declared.kind() == Kind.FIELD
        && member.tokens().language().hasPreprocessor()
        && parent.node().declarations().stream().anyMatch(it -> it.has("struct"))) {
      List<Member> fields = parent.members();
      if (fields.get(fields.size() - 1).node().start() > member.node().start()) {
        withShiftedFields.add(parent.name());
      }
    }
  }

  /** Each name, with what the side did to it. */
  public Map<String, String> verbs() {
    Map<String, String> verbs = new TreeMap<>();
    extended.forEach(name -> verbs.put(name, "changed"));
    before.forEach(
        (name, meanings) -> {
          if (!after.getOrDefault(name, Set.of()).containsAll(meanings)) {
            verbs.put(name, after.containsKey(name) ? "changed" : "removed");
          }
        });
    verbs.remove("");
    return verbs;
  }

  /** The imports that the side dropped. */
  public Set<ImportedName> droppedImports() {
    return oldImports;
  }

  /** Each subtype of a sealed type is one of its variants. */
  private static boolean isSealed(String type, Mentions mentions, Text text) {
    return mentions.of(type).stream()
        .flatMap(at -> text.memberAt(at).node().declarations().stream())
        .anyMatch(declared -> declared.name().equals(type) && declared.has("sealed"));
  }

  private void compareHeaders(Member before, Member after) {
    if (before.node().declarations().isEmpty() || after.node().declarations().isEmpty()) {
      return;
    }
    Declaration old = before.node().declarations().get(0);
    Declaration now = after.node().declarations().get(0);
    if (before.kind() == Kind.TYPE) {
      if (!now.supertypes().containsAll(old.supertypes())
          || SHAPES.stream().anyMatch(word -> old.has(word) != now.has(word))) {
        reshaped.add(after.name());
      }
    } else if (before.kind() == Kind.METHOD && now.has("static") && !old.has("static")) {
      // Any statement may need the object.
      withNewHeader.put(after.name(), "");
    } else if (old.has("async") && !now.has("async")) {
      withNewHeader.put(after.name(), "await");
    } else if (!old.type().isEmpty() && !old.type().equals(now.type())) {
      withNewHeader.put(after.name(), "return");
    }
  }

  private boolean isStillImported(ImportedName old) {
    return newImports.contains(old)
        || newImports.contains(
            new ImportedName(
                old.module(), ImportedName.ALL, "", old.isStatic(), old.exported(), 0));
  }

  private static void add(
      Member member, boolean whole, Map<String, Set<Object>> names, Set<ImportedName> imports) {
    for (ImportedName it : member.node().imports()) {
      imports.add(
          new ImportedName(it.module(), it.name(), it.local(), it.isStatic(), it.exported(), 0));
    }
    Member parent = Objects.requireNonNull(member.parent());
    for (Declaration declared : member.node().declarations()) {
      put(names, declared.name(), List.of(parent.qualifiedName(), signature(declared, member)));
    }
    if (!member.tokens().language().isCode()
        && member.tokens().language().family() != Family.PROSE) {
      put(names, member.kind() == Kind.KEY ? member.name() : "", parent.qualifiedName());
      member.label().binds().forEach(name -> put(names, name, ""));
    }
    // Of a type that came or went, its own name says it all.
    if (whole && member.kind() != Kind.TYPE && member.kind() != Kind.KEY) {
      member.members().forEach(inner -> add(inner, true, names, imports));
    }
  }

  private static void put(Map<String, Set<Object>> names, String name, Object meaning) {
    names.computeIfAbsent(name, key -> new HashSet<>()).add(meaning);
  }

  /** What a user of a declaration relies on. A further optional parameter leaves that as it is. */
  private static List<Object> signature(Declaration declared, Member member) {
    List<Declaration.Parameter> parameters = declared.parameters();
    if (parameters == null) {
      // The value of a constant counts, but a table or a type has entries of its own.
      boolean isValue =
          member.members().isEmpty()
              && member.node().groups().stream().allMatch(group -> group.items().size() < 2);
      return List.of(
          Set.copyOf(declared.modifiers()),
          declared.type(),
          isValue ? member.body().replaceAll("\\s", "") : "");
    }
    List<String> required =
        parameters.stream()
            .filter(it -> !it.optional() && !it.passing().name().startsWith("VARIADIC"))
            .map(it -> it.type().isEmpty() ? it.name() : it.type())
            .toList();
    return List.of(
        Set.copyOf(declared.modifiers()),
        declared.annotations(),
        declared.container(),
        declared.type(),
        required,
        // Without a written type, only its body tells that a function is a generator.
        declared.type().isEmpty() && !YIELD.in(member.content()).isEmpty(),
        afterParameters(member));
  }

  /** The words between a function's parameters and its body, such as the exceptions it throws. */
  private static Set<String> afterParameters(Member member) {
    List<Group> groups = member.node().groups();
    for (int i = 0; i < groups.size(); i++) {
      if (groups.get(i).role().equals("parameters")) {
        int start = member.node().start();
        int end = i + 1 < groups.size() ? groups.get(i + 1).from() : member.node().end();
        return Words.in(
            member
                .content()
                .substring(groups.get(i).to() - start, end - start)
                .lines()
                .findFirst()
                .orElse(""));
      }
    }
    return Set.of();
  }

  /**
   * Whether a change to a member of a type asks something of the type's users: a new variant must
   * be matched, a new abstract method implemented, and a constructor is called by the type's name.
   */
  private static boolean obliges(TreeDiff.Change change, String type) {
    Member old = change.before();
    Member member = change.member();
    if (member.kind() == Kind.VARIANT || member.kind() == Kind.ELEMENT) {
      return old == null;
    }
    boolean constructs = member.name().equals(type) || CONSTRUCTORS.contains(member.name());
    if (member.kind() != Kind.METHOD || old == null) {
      return member.kind() == Kind.METHOD
          && (constructs || member.node().declarations().stream().anyMatch(it -> !it.defined()));
    }
    return constructs && (change.after() == null || !signatures(old).equals(signatures(member)));
  }

  private static List<List<Object>> signatures(Member member) {
    return member.node().declarations().stream().map(it -> signature(it, member)).toList();
  }
}
