package io.gitlcs.patch;

import io.gitlcs.text.Words;

/**
 * What a declaration looks like in each family of languages. The tests are written out because
 * compiling regular expressions would slow every cold start of the diff driver.
 */
enum Declarations {
  C(" struct union enum class namespace "),
  JAVA(" class interface enum record struct namespace mixin extension "),
  JAVASCRIPT(" class function interface enum namespace "),
  PYTHON(" def class "),
  RUBY(" def class module describe context it defmodule defp defmacro defimpl test "),
  /** Go, Rust, Swift, Kotlin, Scala, PHP, Perl, Lua and others that declare with a keyword. */
  KEYWORDS(
      " func fn fun def function sub class struct enum union trait impl interface protocol"
          + " extension object mod module type init macro_rules message service "),
  SHELL(" function "),
  /** YAML and JSON. */
  DATA(""),
  MARKUP(""),
  STYLE_SHEET(""),
  /** Makefiles, Lisp and others whose definitions all start in the first column. */
  FIRST_COLUMN("");

  private static final String STATEMENTS =
      " if else for foreach while do switch case catch try return throw new await yield assert"
          + " using lock synchronized with when match let var val elif elsif unless echo ";

  private final String keywords;

  Declarations(String keywords) {
    this.keywords = keywords;
  }

  /** Whether a line, given without the white space around it, starts a declaration. */
  boolean declares(String text, boolean firstColumn) {
    return switch (this) {
      case C -> isSignature(text, firstColumn) || (hasKeyword(text) && !has(text, "(=;,"));
      case JAVA -> isSignature(text, false) || hasKeyword(text);
      case JAVASCRIPT -> isSignature(text, false) || hasKeyword(text) || namesFunction(text);
      case PYTHON, RUBY -> isIn(keywords, firstWord(text)) || text.startsWith("async def ");
      case KEYWORDS -> hasKeyword(text);
      case SHELL -> hasKeyword(text) || text.replace(" ", "").startsWith(firstWord(text) + "()");
      case DATA -> text.endsWith(":") || (text.contains(":") && has(last(text), "{[|>"));
      case MARKUP -> text.startsWith("<") && !text.startsWith("</") && !text.startsWith("<!");
      case STYLE_SHEET -> text.endsWith("{") && text.length() > 1;
      case FIRST_COLUMN -> firstColumn && !has(text.substring(0, 1), ";)}%");
    };
  }

  boolean hasBraces() {
    return this == C || this == JAVA || this == JAVASCRIPT || this == KEYWORDS || this == SHELL;
  }

  /** A keyword with only modifiers before it, as in {@code pub(crate) async fn}. */
  private boolean hasKeyword(String text) {
    String rest = text.startsWith("pub(") ? text.substring(text.indexOf(')') + 1).strip() : text;
    while (!rest.isEmpty() && !text.endsWith(";")) {
      String word = firstWord(rest);
      String after = rest.substring(word.length());
      if (word.isEmpty() || isIn(STATEMENTS, word)) {
        return false;
      }
      if (isIn(keywords, word)) {
        return isNameNext(word, after);
      }
      if (!after.startsWith(" ")) {
        return false;
      }
      rest = after.strip();
    }
    return false;
  }

  /** Tells {@code type Point struct} from {@code type = 3} and {@code record.save(}. */
  private static boolean isNameNext(String keyword, String after) {
    if (keyword.equals("init") || (keyword.equals("func") && after.startsWith(" ("))) {
      return true;
    }
    String name = after.strip();
    return !name.isEmpty() && (has(name.substring(0, 1), "<*!`{") || !firstWord(name).isEmpty());
  }

  /** A name and an opening parenthesis that are neither a call nor a statement. */
  private boolean isSignature(String text, boolean mayLackType) {
    int parenthesis = text.indexOf('(');
    String before = text.substring(0, Math.max(0, parenthesis)).strip();
    if (before.isEmpty() || text.endsWith(";")) {
      return false;
    }
    String first = firstWord(before);
    int nameStart = before.lastIndexOf(' ') + 1;
    boolean typed = nameStart > 0 && !before.substring(0, nameStart).endsWith(", ");
    boolean statement = isIn(STATEMENTS, first) && !(typed && first.equals("synchronized"));
    boolean opensBody = text.endsWith("{") && text.contains(")") && !has(text, "\"'");
    boolean loopMacro = this == C && Character.isLowerCase(text.charAt(0));
    boolean callback = text.contains("> {") || text.contains("function");
    return !(first.isEmpty() && !has(before.substring(0, 1), "<~"))
        && !statement
        && !has(before, "=\"'+|!")
        && !before.contains("->")
        && !before.contains(" new ")
        && !has(before.substring(nameStart), ".")
        && Words.isWordByte((byte) before.charAt(before.length() - 1))
        && (typed || mayLackType || (opensBody && !callback && !loopMacro));
  }

  /** A function bound to a name, or a test's description. */
  private static boolean namesFunction(String text) {
    int arrow = text.indexOf("=>");
    int binding = text.indexOf(" = ");
    boolean bindsArrow =
        binding > 0
            && binding < arrow
            && (text.startsWith("(", binding + 3) || text.startsWith("async", binding + 3));
    return bindsArrow
        || text.contains("= function")
        || text.contains("= async function")
        || text.contains(": function")
        || (isIn(" describe it test ", firstWord(text)) && text.endsWith("{"));
  }

  private static String firstWord(String text) {
    int end = 0;
    while (end < text.length() && Words.isWordByte((byte) text.charAt(end))) {
      end++;
    }
    return text.substring(0, end);
  }

  private static String last(String text) {
    return text.substring(text.length() - 1);
  }

  private static boolean isIn(String words, String word) {
    return words.contains(" " + word + " ");
  }

  private static boolean has(String text, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (text.indexOf(characters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
