package io.gitlcs.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of lock file: what an entry is, how its tool sorts, and how references are followed. An
 * entry's key holds the version, so that a raised package is not taken for the one that the other
 * side edited. It binds the package's name, and then that with the version after a space.
 */
enum LockFormat {
  NPM,
  YARN,
  PNPM,
  CARGO,
  UV,
  GO_SUM,
  OTHER;

  /** The lists that are sorted by name. Others, such as an entry's fields, have a set order. */
  private static final Pattern SORTED =
      Pattern.compile("packages|snapshots|importers|.*[dD]ependencies|requires(-dist|-dev)?");

  static @Nullable LockFormat of(Language language) {
    return switch (language) {
      case NPM_LOCK -> NPM;
      case YARN_LOCK -> YARN;
      case PNPM_LOCK -> PNPM;
      case CARGO_LOCK -> CARGO;
      case UV_LOCK -> UV;
      case GO_SUM -> GO_SUM;
      default -> language.isLockFile() ? OTHER : null;
    };
  }

  /** The label of a key, or without one of an element. */
  Label label(List<String> path, @Nullable String key, Field field) {
    if (key == null) {
      String name = field.get("name").text();
      String text = name.isEmpty() ? field.text() : name;
      return Label.repeatable(Kind.ELEMENT, Order.FREE, text, text.split(" ", 2)[0]);
    }
    String parent = KeyProfile.last(path);
    if (this == PNPM && (parent.equals("packages") || parent.equals("snapshots"))) {
      String id = NodeLocks.withoutPeers(NodeLocks.relative(key));
      // Before format 6, a slash stands between the name and the version.
      int end = id.indexOf('@', 1) > 0 ? id.indexOf('@', 1) : id.lastIndexOf('/');
      if (end > 0) {
        return entry(key, id.substring(0, end), id.substring(0, end), id.substring(end + 1));
      }
    }
    String version = field.get("version").text();
    if (this == YARN && !version.isEmpty() && !key.startsWith("_")) {
      String name = NodeLocks.nameIn(key.replace("\"", ""));
      return entry(key + " " + version, name, name, version);
    }
    if (this == NPM && !version.isEmpty() && !key.isEmpty()) {
      String name =
          key.substring(
              key.contains(NodeLocks.MODULES)
                  ? key.lastIndexOf(NodeLocks.MODULES) + NodeLocks.MODULES.length()
                  : 0);
      return entry(key + " " + version, key, name, version).withClaims(List.of(key));
    }
    return Label.key(Order.FREE, key);
  }

  /** Such a tool allows itself one version of a package where it can. */
  static Label table(String name, Field table) {
    String version = table.get("version").text();
    return entry(name + " " + version, name, name, version).withClaims(List.of(name));
  }

  private static Label entry(String key, String name, String bound, String version) {
    List<String> binds = List.of(bound, bound + " " + version);
    return new Label(Kind.PACKAGE, Order.FREE, key, name, binds, List.of(key));
  }

  /** By name and then by version, in which a pre-release comes before its release. */
  @Nullable Comparator<Label> sorting(List<String> path) {
    boolean entriesAtTop = path.isEmpty() && this != NPM && this != PNPM;
    // uv lists the packages of each extra and group under a key of its own.
    boolean named =
        SORTED.matcher(KeyProfile.last(path)).matches()
            || (this == UV
                && path.size() > 1
                && SORTED.matcher(path.get(path.size() - 2)).matches());
    if (this == OTHER || !(entriesAtTop || named)) {
      return null;
    }
    Collation names = this == NPM ? Collation.DICTIONARY : Collation.BYTES;
    return Comparator.comparing((Label label) -> word(label, 0), names)
        .thenComparing(label -> word(label, 1).split("[-+/]", 2)[0], Collation.NUMERIC)
        .thenComparing(label -> !word(label, 1).contains("-"))
        .thenComparing(label -> word(label, 1).replace('/', ' '), Collation.NUMERIC);
  }

  private static String word(Label label, int index) {
    return (label.key().replace("\"", "") + " ").split(" ", 3)[index];
  }

  List<Problem> problems(byte[] bytes) {
    LockGraph graph = new LockGraph(bytes);
    return switch (this) {
      case NPM -> NodeLocks.npm(read(Format.JSON, Language.JSON, bytes), graph);
      case YARN -> NodeLocks.yarn(read(Format.YARN, Language.YAML, bytes), graph);
      case PNPM -> NodeLocks.pnpm(read(Format.YAML, Language.YAML, bytes), graph);
      case CARGO -> TomlLocks.cargo(read(Format.TOML, Language.TOML, bytes), graph);
      case UV -> TomlLocks.uv(read(Format.TOML, Language.TOML, bytes), graph);
      // Checksums refer to nothing, and one too many does no harm.
      case GO_SUM -> List.of();
      case OTHER -> throw new Problem.Unchecked("this kind of lock file is not checked");
    };
  }

  private static Field read(Format format, Language plain, byte[] bytes) {
    Tokens tokens = Tokens.of(plain, bytes);
    Node root = DataReader.read(format, tokens).root();
    if (root == null) {
      throw new Problem.Unchecked("the lock file could not be read");
    }
    return new Field(tokens, root);
  }
}
