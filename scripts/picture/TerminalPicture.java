import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Draws coloured terminal output as an SVG. Arguments: how many windows stand in a row, and then for
 * each its title, {@code dark} or {@code light}, and a file.
 */
final class TerminalPicture {
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 18;
  private static final int PADDING = 14;
  private static final int TITLE_HEIGHT = 34;
  private static final String ESCAPE = "\033\\[([0-9;]*)([mK])";
  private static final Pattern ESCAPE_OR_TEXT = Pattern.compile(ESCAPE + "|\t|[^\033\t]+");

  /** A terminal's first eight colours, with its background first and its text last. */
  private static final List<String> DARK =
      List.of(
          "#15181d", "#f47874", "#6fd086", "#e3bd62", "#74a9f5", "#cf93f2", "#5fcbdc", "#d5dae1");

  private static final List<String> LIGHT =
      List.of(
          "#ffffff", "#c4262e", "#1a7f37", "#946200", "#0f5fd0", "#8a3fd1", "#0d7a8a", "#1e232a");

  private final StringBuilder svg = new StringBuilder();
  private final int columns;
  private List<String> colors = DARK;
  private String color = "";
  private String background = "";
  private boolean bold;
  private boolean reverse;

  private TerminalPicture(int columns) {
    this.columns = columns;
  }

  public static void main(String[] arguments) throws IOException {
    int across = Integer.parseInt(arguments[0]);
    List<List<String>> windows = new ArrayList<>();
    int columns = 0;
    int rows = 0;
    for (int i = 3; i < arguments.length; i += 3) {
      List<String> lines = Files.readAllLines(Path.of(arguments[i]));
      windows.add(lines);
      rows = Math.max(rows, lines.size());
      for (String line : lines) {
        columns = Math.max(columns, line.replaceAll(ESCAPE, "").length());
      }
    }
    int width = columns * CELL_WIDTH + 3 * PADDING;
    int height = TITLE_HEIGHT + rows * CELL_HEIGHT + 3 * PADDING;
    TerminalPicture picture = new TerminalPicture(columns);
    picture.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
            + " font-family='Menlo, Consolas, DejaVu Sans Mono, monospace' font-size='13.3'>",
        across * width - PADDING, (windows.size() + across - 1) / across * height - PADDING);
    for (int i = 0; i < windows.size(); i++) {
      picture.add("<g transform='translate(%d %d)'>", i % across * width, i / across * height);
      picture.colors = arguments[3 * i + 2].equals("light") ? LIGHT : DARK;
      picture.drawWindow(arguments[3 * i + 1], windows.get(i), width - PADDING, height - PADDING);
      picture.add("</g>");
    }
    picture.add("</svg>");
    System.out.write(picture.svg.toString().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  private void drawWindow(String title, List<String> lines, int width, int height) {
    apply("");
    add("<rect width='%d' height='%d' rx='8' fill='%s' stroke='#8886'/>", width, height, background);
    add("<path d='M0 %dh%d' stroke='#8886'/>", TITLE_HEIGHT, width);
    add(
        "<text x='%d' y='22' fill='%s' font-weight='bold' text-anchor='middle'>%s</text>",
        width / 2, color, escape(title));
    for (int row = 0; row < lines.size(); row++) {
      int column = 0;
      for (Matcher piece = ESCAPE_OR_TEXT.matcher(lines.get(row)); piece.find(); ) {
        if (piece.group(1) == null) {
          String text = piece.group().replace("\t", " ".repeat(8 - column % 8));
          drawText(text, column, row);
          column += text.length();
        } else if (piece.group(2).equals("K")) {
          drawText(" ".repeat(Math.max(0, columns - column)), column, row);
        } else {
          apply(piece.group(1));
        }
      }
    }
  }

  /** Each word is pinned to its cells, so the picture holds in any font. */
  private void drawText(String text, int column, int row) {
    int x = PADDING + column * CELL_WIDTH;
    int y = TITLE_HEIGHT + PADDING + row * CELL_HEIGHT;
    String fill = reverse ? color : background;
    if (!fill.equals(colors.get(0))) {
      add(
          "<rect x='%d' y='%d' width='%d' height='%d' fill='%s' shape-rendering='crispEdges'/>",
          x, y, text.length() * CELL_WIDTH, CELL_HEIGHT, fill);
    }
    for (Matcher words = Pattern.compile("\\S+( \\S+)*").matcher(text); words.find(); ) {
      add(
          "<text x='%d' y='%d' textLength='%d' fill='%s'%s>%s</text>",
          x + words.start() * CELL_WIDTH,
          y + 13,
          words.group().length() * CELL_WIDTH,
          reverse ? background : color,
          bold ? " font-weight='bold'" : "",
          escape(words.group()));
    }
  }

  private void apply(String parameters) {
    Iterator<Integer> codes =
        Arrays.stream(parameters.split(";", -1)).map(code -> Integer.valueOf("0" + code)).iterator();
    while (codes.hasNext()) {
      int code = codes.next();
      bold = code == 1 || (bold && code != 0);
      reverse = code == 7 || (reverse && code != 0);
      if (code == 0) {
        color = colors.get(7);
        background = colors.get(0);
      } else if (code / 10 == 3 || code / 10 == 9) {
        color = color(code % 10, codes, colors.get(7));
      } else if (code / 10 == 4) {
        background = color(code % 10, codes, colors.get(0));
      }
    }
  }

  private String color(int digit, Iterator<Integer> codes, String usual) {
    if (digit != 8) {
      return digit == 9 ? usual : colors.get(digit);
    }
    if (codes.next() == 2) {
      return "#%02x%02x%02x".formatted(codes.next(), codes.next(), codes.next());
    }
    int index = codes.next();
    if (index < 16 || index >= 232) {
      return index < 16 ? colors.get(index % 8) : "#%1$02x%1$02x%1$02x".formatted(10 * index - 2312);
    }
    int cube = index - 16;
    return "#%02x%02x%02x".formatted(level(cube / 36), level(cube / 6 % 6), level(cube % 6));
  }

  private static int level(int step) {
    return step == 0 ? 0 : 55 + 40 * step;
  }

  private void add(String format, Object... values) {
    svg.append(format.formatted(values)).append('\n');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
