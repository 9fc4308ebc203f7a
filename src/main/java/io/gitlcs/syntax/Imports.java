package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.DOUBLE_COLON;
import static io.gitlcs.syntax.Code.FAT_ARROW;
import static io.gitlcs.syntax.Code.STRING;
import static io.gitlcs.syntax.Code.WORD;
import static io.gitlcs.syntax.ImportedName.ALL;

import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Imported;
import io.gitlcs.syntax.Dialect.Overloading;
import io.gitlcs.syntax.Dialect.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one import statement. */
final class Imports {
  private static final Pattern MAJOR_VERSION = Pattern.compile("[/.]v[0-9]+$");

  final List<ImportedName> names = new ArrayList<>();

  /** The first token of its list of names, which may be the bracket before them; or -1. */
  int list = -1;

  private final Code code;
  private final CodeMember member;
  private final int to;
  private boolean isStatic;
  private final boolean exported;

  private Imports(CodeMember member) {
    this.member = member;
    code = member.code;
    to = code.at(member.to - 1) == ';' ? member.to - 1 : member.to;
    exported =
        code.is(member.head, "export")
            || member.modifiers.contains("export")
            || member.modifiers.contains("pub")
            || member.modifiers.contains("global");
  }

  /** Null if the member is no import. */
  static @Nullable Imports of(CodeMember member) {
    Code code = member.code;
    int head = member.head;
    boolean implied = code.has(member.scope.keyword(), Role.IMPORT);
    boolean includes = code.isDirective(head) && code.has(head + 1, Role.IMPORT);
    // In C, only a directive imports.
    boolean keyword =
        code.has(head, Role.IMPORT) && !(code.has(Trait.MACROS) && code.has(head, Role.DIRECTIVE));
    boolean script = code.dialect.form == Form.MEMBER;
    if (!implied && !includes && !keyword && !(script && !member.scope.isType())) {
      return null;
    }
    Imports statement = new Imports(member);
    boolean read =
        script
            ? statement.readScript()
            : statement.read(implied ? head : head + (includes ? 2 : 1));
    return read ? statement : null;
  }

  /** For {@code export default name}, which is a statement, the name; else nothing. */
  static List<ImportedName> defaultExport(CodeMember member) {
    Code code = member.code;
    int name = member.head;
    boolean alone = code.isWord(name) && code.find(name, member.to, ";") == name + 1;
    return alone && member.modifiers.equals(List.of("export", "default"))
        ? List.of(new ImportedName("", code.text(name), "default", false, true, code.start(name)))
        : List.of();
  }

  private boolean read(int from) {
    int string = code.find(from, to, "" + STRING);
    Imported imported = code.dialect.imported;
    if (code.isDirective(member.head)) {
      add(string < to ? code.unquoted(string) : code.text(from, to), ALL, "", from);
    } else if (string < to && string <= from + 1) {
      readQuoted(from, string);
    } else if (code.is(member.head, "from")) {
      int keyword = code.findWord(from, to, "import");
      list = keyword + 1 < to && code.at(keyword + 1) != '*' ? keyword + 1 : -1;
      readNames(code.text(from, keyword), keyword + 1, to);
    } else if (from < to
        && code.isAny(from, "{\\" + WORD + DOUBLE_COLON)
        && code.find(from, to, "(") == to
        && (code.dialect.form != Form.ASSIGNMENT || code.has(Trait.COLON_BLOCKS))) {
      boolean qualifies = qualifies(from);
      int first = qualifies ? from + 1 : from;
      isStatic = code.is(from, "static");
      int equals = code.find(first, to, "=");
      if (equals < to) {
        // In C# this is an alias, in C++ a type, and with a type before the name a variable.
        if (equals == from + 1 && !code.has(Trait.MACROS)) {
          addPath("", equals + 1, code.endOfPath(equals + 1, to), code.text(from));
        }
      } else if (imported == Imported.CONTENTS && (!code.has(Trait.MACROS) || qualifies)) {
        add(code.text(first, to), ALL, "", first);
      } else {
        list = code.find(first, to, "{") < to ? code.find(first, to, "{") : -1;
        readNames("", first, to);
      }
    }
    return !names.isEmpty() || list >= 0;
  }

  /** Whether a word says what is imported, like {@code static} and {@code type}. */
  private boolean qualifies(int word) {
    return code.isKeyword(word) && code.isWord(word + 1) && !code.is(word + 1, "as");
  }

  private void readQuoted(int from, int string) {
    String module = code.unquoted(string);
    int as = code.findWord(string, to, "as");
    if (code.dialect.imported == Imported.MODULE && code.at(from) != '.') {
      // The path of a package in Go may end in a major version.
      String path = MAJOR_VERSION.matcher(module).replaceFirst("");
      add(
          module,
          "",
          string > from ? code.text(from) : path.substring(path.lastIndexOf('/') + 1),
          string);
    } else {
      add(module, as < to ? "" : ALL, as < to ? code.text(as + 1) : "", string);
    }
  }

  /** The imports and re-exports of JavaScript, and {@code const a = require("a")}. */
  private boolean readScript() {
    int head = member.head;
    boolean imports = code.has(head, Role.IMPORT) && !code.isAny(head + 1, "(.");
    boolean declares = code.has(head, Role.VARIABLE);
    int first = imports || declares ? head + 1 : head;
    boolean typesOnly =
        code.is(first, "type") && !code.is(first + 1, "from") && !code.isAny(first + 1, "=,");
    first += typesOnly ? 1 : 0;
    int equals = code.next(first);
    int call =
        code.at(equals) == '=' && code.is(equals + 1, "require") && code.at(equals + 3) == STRING
            ? code.next(equals + 2)
            : -1;
    boolean whole = call == to;
    boolean requires = first > head && (whole || (call + 2 == to && code.at(call) == '.'));
    boolean exports =
        member.modifiers.equals(List.of("export")) && !declares && code.isAny(first, "{*");
    if (!imports && !requires && !exports) {
      return false;
    }
    int string = requires ? equals + 3 : code.find(first, to, "" + STRING);
    String module = string < to ? code.unquoted(string) : "";
    if (string == first) {
      add(module, "", "", string);
    }
    for (Range part : code.split(first, requires ? equals : string < to ? string - 1 : to, ',')) {
      int at = part.from();
      if (code.at(at) == '{') {
        list = at;
        readNames(module, at, part.to());
      } else if (code.at(at) == '*') {
        add(module, part.to() > at + 1 ? "" : ALL, part.to() > at + 1 ? code.text(at + 2) : "", at);
      } else {
        add(module, !requires ? "default" : whole ? "" : code.text(to - 1), code.text(at), at);
      }
    }
    return true;
  }

  /** Paths with commas between them, each with an alias or a list of further paths. */
  private void readNames(String module, int from, int end) {
    for (Range part : code.split(from, end, ',')) {
      int first = part.from();
      first += first + 1 < part.to() && qualifies(first) ? 1 : 0;
      int inner = code.find(first, part.to(), "{(");
      if (inner < part.to()) {
        readNames(join(module, first, inner - 1), inner + 1, code.next(inner) - 1);
        continue;
      }
      int as =
          Math.min(
              code.findWord(first + 1, part.to(), "as"),
              code.find(first, part.to(), ":=" + FAT_ARROW));
      String alias = as + 1 < part.to() && code.at(as) != '=' ? code.text(as + 1) : "";
      if (code.dialect.imported == Imported.MODULE && !code.is(member.head, "from")) {
        add(code.text(first, as), "", alias.isEmpty() ? code.text(first) : alias, first);
      } else if (as > first) {
        addPath(module, first, as, alias);
      }
    }
  }

  private void addPath(String prefix, int first, int end, String alias) {
    String module = join(prefix, first, end - 2);
    String name = code.unquoted(end - 1);
    if (name.equals("*") || (name.equals("_") && !module.isEmpty())) {
      add(module, ALL, "", end - 1);
    } else if (name.equals("self") && module.contains("::")) {
      int last = module.lastIndexOf("::");
      name = module.substring(last + 2);
      add(module.substring(0, last), name, alias.isEmpty() ? name : alias, end - 1);
    } else {
      String own = code.has(end - 1, Role.RECEIVER) ? module : name;
      add(module, name, alias.isEmpty() ? own : alias, end - 1);
    }
  }

  /** The separator between the two is the one after the path. */
  private String join(String prefix, int from, int end) {
    return from >= end
        ? prefix
        : prefix + (prefix.isEmpty() ? "" : code.text(end)) + code.text(from, end);
  }

  private void add(String module, String name, String local, int token) {
    int offset = code.start(Math.min(token, member.to - 1));
    names.add(
        new ImportedName(module, name, local.equals("_") ? "" : local, isStatic, exported, offset));
  }

  Label label() {
    int from =
        member.annotations.isEmpty()
            ? member.from
            : member.annotations.get(member.annotations.size() - 1).to();
    String key =
        list < 0
            ? code.text(from, to)
            : code.text(from, list)
                + " {} "
                + (code.opens(list) ? code.text(code.next(list), to) : "");
    List<String> binds = new ArrayList<>();
    List<String> claims = new ArrayList<>();
    String condition = member.condition();
    boolean script = code.dialect.form == Form.MEMBER;
    Order order = Order.FREE;
    for (ImportedName name : names) {
      String local = name.local();
      // Two modules of one package share its name, and so may functions from several places.
      boolean shared =
          (name.name().isEmpty() && name.module().startsWith(local + "."))
              || (code.dialect.overloading != Overloading.NONE
                  && !local.isEmpty()
                  && Character.isLowerCase(local.charAt(0)));
      if (script && exported && !local.isEmpty()) {
        claims.add("export " + local);
      } else if (!local.isEmpty()) {
        binds.add(local);
        // The name may be that of a value or of a type.
        claims.addAll(shared ? List.of() : List.of(condition + local, "type " + condition + local));
      }
      // One is run for its effects, one may hide names, and one has to come first.
      boolean runs = script && local.isEmpty() && name.name().isEmpty();
      boolean hides = name.isWildcard() && code.dialect.ending == Dialect.Ending.INDENTATION;
      order = runs || hides || name.module().equals("__future__") ? Order.DOUBTFUL : order;
    }
    claims.addAll(
        list < 0 && !claims.contains(condition + key) ? List.of(condition + key) : List.of());
    int string = code.find(member.head + (code.isDirective(member.head) ? 1 : 0), to, "" + STRING);
    return new Label(
        Kind.IMPORT, order, condition + key, string < to ? code.text(string) : key, binds, claims);
  }
}
