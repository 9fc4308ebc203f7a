package io.gitlcs.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Labels the packages of lock files. A key holds the version, so that a raised package is not taken
 * for the one that the other side edited. It binds the package's name, and then that with the
 * version after a space.
 */
final class LockEntries {
  private LockEntries() {}

  /** For a file whose tool allows itself one version of a package where it can. */
  static Label ofPackage(String name, String version) {
    return label(name + " " + version, name, name, version).withClaims(List.of(name));
  }

  /** The label of a key of JSON or YAML that is a package, or else null. */
  static @Nullable Label ofKey(Language language, String parent, String key, String version) {
    if (language == Language.PNPM_LOCK) {
      return parent.equals("packages") || parent.equals("snapshots") ? ofPnpm(key) : null;
    }
    if (version.isEmpty() || key.isEmpty() || key.startsWith("_")) {
      return null;
    }
    if (language == Language.YARN_LOCK) {
      String first = key.startsWith("\"") ? key.substring(1) : key;
      String name = first.substring(0, Math.max(0, first.indexOf('@', 1)));
      return label(key + " " + version, name, name, version);
    }
    int folder = key.lastIndexOf("node_modules/");
    String name = folder < 0 ? key : key.substring(folder + "node_modules/".length());
    return label(key + " " + version, key, name, version).withClaims(List.of(key));
  }

  private static @Nullable Label ofPnpm(String key) {
    int start = key.startsWith("/") ? 1 : 0;
    int end = key.indexOf('(') < 0 ? key.length() : key.indexOf('(');
    int at = key.indexOf('@', start + 1);
    at = at < 0 || at > end ? key.lastIndexOf('/', end - 1) : at;
    if (at <= start) {
      return null;
    }
    String name = key.substring(start, at);
    return label(key, name, name, key.substring(at + 1, end));
  }

  private static Label label(String key, String name, String bound, String version) {
    List<String> binds = List.of(bound, bound + " " + version);
    return new Label(Kind.PACKAGE, Order.FREE, key, name, binds, List.of(key));
  }
}
