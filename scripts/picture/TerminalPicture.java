import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws coloured terminal output as an SVG, one window for each TITLE FILE pair of arguments. */
final class TerminalPicture {
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 18;
  private static final int PADDING = 14;
  private static final int TITLE_HEIGHT = 34;
  private static final String BACKGROUND = "#15181d";
  private static final String FOREGROUND = "#d5dae1";
  private static final List<String> COLORS =
      List.of(
          "#15181d", "#f47874", "#6fd086", "#e3bd62", "#74a9f5", "#cf93f2", "#5fcbdc", "#d5dae1");
  private static final Pattern ESCAPE_OR_TEXT = Pattern.compile("\033\\[([0-9;]*)m|[^\033]+");

  private final StringBuilder svg = new StringBuilder();
  private String color = FOREGROUND;
  private String background = BACKGROUND;
  private boolean bold;
  private boolean reverse;

  public static void main(String[] arguments) throws IOException {
    List<List<String>> windows = new ArrayList<>();
    int columns = 0;
    int rows = 0;
    for (int i = 1; i < arguments.length; i += 2) {
      List<String> lines = Files.readAllLines(Path.of(arguments[i]));
      windows.add(lines);
      rows = Math.max(rows, lines.size());
      for (String line : lines) {
        columns = Math.max(columns, line.replaceAll("\033\\[[0-9;]*m", "").length());
      }
    }
    int width = columns * CELL_WIDTH + 2 * PADDING;
    int height = TITLE_HEIGHT + rows * CELL_HEIGHT + 2 * PADDING;
    TerminalPicture picture = new TerminalPicture();
    picture.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
            + " font-family='Menlo, Consolas, DejaVu Sans Mono, monospace' font-size='13.3'>",
        windows.size() * (width + PADDING) - PADDING, height);
    for (int i = 0; i < windows.size(); i++) {
      picture.add("<g transform='translate(%d)'>", i * (width + PADDING));
      picture.drawWindow(arguments[2 * i], windows.get(i), width, height);
      picture.add("</g>");
    }
    picture.add("</svg>");
    System.out.write(picture.svg.toString().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  private void drawWindow(String title, List<String> lines, int width, int height) {
    add("<rect width='%d' height='%d' rx='8' fill='%s'/>", width, height, BACKGROUND);
    add("<path d='M0 %dh%d' stroke='#343b46'/>", TITLE_HEIGHT, width);
    add(
        "<text x='%d' y='22' fill='%s' font-weight='bold' text-anchor='middle'>%s</text>",
        width / 2, FOREGROUND, escape(title));
    for (int row = 0; row < lines.size(); row++) {
      int column = 0;
      for (Matcher piece = ESCAPE_OR_TEXT.matcher(lines.get(row)); piece.find(); ) {
        if (piece.group(1) == null) {
          drawText(piece.group(), column, row);
          column += piece.group().length();
        } else {
          List.of(piece.group(1).split(";", -1)).forEach(this::apply);
        }
      }
    }
  }

  /** Each word is pinned to its cells, so the picture holds in any font. */
  private void drawText(String text, int column, int row) {
    int x = PADDING + column * CELL_WIDTH;
    int y = TITLE_HEIGHT + PADDING + row * CELL_HEIGHT;
    String fill = reverse ? color : background;
    if (!fill.equals(BACKGROUND)) {
      add(
          "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
          x, y, text.length() * CELL_WIDTH, CELL_HEIGHT - 1, fill);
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

  private void apply(String parameter) {
    int code = parameter.isEmpty() ? 0 : Integer.parseInt(parameter);
    bold = code == 1 || (bold && code != 0);
    reverse = code == 7 || (reverse && code != 0);
    color = code >= 30 && code <= 37 ? COLORS.get(code - 30) : code == 0 ? FOREGROUND : color;
    background =
        code >= 40 && code <= 47 ? COLORS.get(code - 40) : code == 0 ? BACKGROUND : background;
  }

  private void add(String format, Object... values) {
    svg.append(format.formatted(values)).append('\n');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
