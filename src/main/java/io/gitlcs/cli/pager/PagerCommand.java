package io.gitlcs.cli.pager;

import io.gitlcs.cli.command.ReadingOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.driver.diff.DiffFlag;
import io.gitlcs.driver.diff.DiffFlags;
import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.driver.diff.DiffSettings;
import io.gitlcs.driver.diff.ViewSettings;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.view.Links;
import io.gitlcs.view.Listing;
import io.gitlcs.view.Page;
import io.gitlcs.view.PagedPatch;
import io.gitlcs.view.PagedPatch.Options;
import io.gitlcs.view.Style;
import io.gitlcs.view.Style.Feature;
import io.gitlcs.view.Style.WordMode;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pager",
    header = "Show what git pipes to it, with syntax colours, changed words and moves.",
    description = {
      "It reads what git log, show, diff and their like print, and pages it on a terminal.",
      "Piped, and with no colour or view asked for, it copies its input.",
      "git lcs install --pager makes git use it."
    },
    sortOptions = false)
public final class PagerCommand implements Subcommand {
  private static final int CHUNK_BYTES = 1 << 16;

  /** The commands of git that take the flags of a diff. */
  public static final List<String> PRINTERS_OF_DIFFS =
      List.of("diff", "log", "show", "stash", "reflog", "range-diff");

  /** These also print messages and files, which may quote a patch. */
  private static final List<String> PRINTERS_OF_TEXT =
      List.of("log", "show", "whatchanged", "reflog", "notes", "tag", "rev-list", "format-patch");

  @Option(
      names = "--color-only",
      description = "Keep the text line for line, and always colour: for interactive.diffFilter.")
  boolean colorOnly;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      arity = "0..1",
      fallbackValue = "always",
      description = "always, never or auto.")
  @Nullable String color;

  @Option(
      names = "--theme",
      paramLabel = "NAME",
      description = "auto (default), dark, light, basic for 16 colours, or off for git's.")
  @Nullable String theme;

  /** The shell starts the pager, and reads this flag itself. */
  @Option(names = "--no-pager", description = "Do not start less, even on a terminal.")
  boolean noPager;

  @Option(names = "--pipes", hidden = true)
  @Nullable String pipes;

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  public int run(Invocation call) throws IOException {
    if (colorOnly && (reading.sideBySide || reading.isAsked())) {
      throw new Trouble(
          "--color-only keeps each line as it is, and cannot be combined with -y, --ignore-layout,"
              + " --line-numbers or --hyperlinks");
    }
    reading.checkWidth();
    try (StoredFiles files = new StoredFiles(call)) {
      BiFunction<byte[], OutputStream, Page> pages = pages(call, files);
      if (pipes == null) {
        show(call.in(), pages, call.out());
      } else {
        showThroughFifos(call.path(pipes), pages);
      }
    }
    return 0;
  }

  /**
   * The script hooks/lib/pager.sh streams through two FIFOs. Each is held both ways while it is
   * opened, as that would wait for ever if its other end had left already.
   */
  @SuppressWarnings("try") // The holds end early on purpose.
  private static void showThroughFifos(
      Path folder, @Nullable BiFunction<byte[], OutputStream, Page> pages) throws IOException {
    try (RandomAccessFile heldIn = hold(folder.resolve("in"));
        RandomAccessFile heldOut = hold(folder.resolve("out"));
        InputStream in = new FileInputStream(folder.resolve("in").toFile());
        OutputStream out = new FileOutputStream(folder.resolve("out").toFile())) {
      heldIn.close();
      heldOut.close();
      // From here on, the shell can no longer fall back to the whole of git's output.
      Files.createFile(folder.resolve("started"));
      show(in, pages, out);
    }
  }

  private static RandomAccessFile hold(Path fifo) throws IOException {
    if (!Files.exists(fifo) || Files.isRegularFile(fifo)) {
      throw new IOException(fifo + " is not a FIFO");
    }
    return new RandomAccessFile(fifo.toFile(), "rw");
  }

  private static void show(
      InputStream in, @Nullable BiFunction<byte[], OutputStream, Page> pages, OutputStream target)
      throws IOException {
    byte[] buffer = new byte[CHUNK_BYTES];
    if (pages == null) {
      for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
        target.write(buffer, 0, length);
        target.flush();
      }
      return;
    }
    byte[] start = chunk(in, buffer).orElse(new byte[0]);
    Page page = pages.apply(start, new BufferedOutputStream(target, CHUNK_BYTES));
    page.feed(start);
    ReadAhead.forEach(() -> chunk(in, buffer), chunk -> chunk.length, page::feed, page::pause);
    page.finish();
  }

  private static Optional<byte[]> chunk(InputStream in, byte[] buffer) throws IOException {
    int length = in.read(buffer);
    return length <= 0 ? Optional.empty() : Optional.of(Arrays.copyOf(buffer, length));
  }

  /**
   * Reads all settings at once, so that a bad one is named before any input is taken. The result
   * makes the page for a stream from its first chunk, and is null if the stream is to be copied.
   */
  private @Nullable BiFunction<byte[], OutputStream, Page> pages(
      Invocation call, StoredFiles files) {
    GitConfig config = GitConfig.of(call);
    boolean toPerson = call.outIsTerminal();
    CallingGit git = toPerson ? CallingGit.of(call) : null;
    String command = git == null ? "" : git.command();
    List<String> arguments = git == null ? List.of() : git.arguments();
    DiffFlags flags = flags(command, arguments);
    Style plain = new ViewSettings(flags.uses, theme).resolve(config, call, toPerson);
    // The setting is for the reader at a terminal, and must not change what a pipe gets.
    boolean columns =
        reading.sideBySide || (toPerson && config.getBoolean("lcs.sideBySide", false));
    // A word diff has no signs, so its lines would only be misread.
    if (!(plain.forPerson() || columns || reading.isAsked()) || plain.wordMode() != WordMode.NONE) {
      return null;
    }
    if (colorOnly || showsStoredFile(command, arguments)) {
      // Git hands the filter's output to the terminal that its errors go to.
      boolean fills = colorOnly && call.errIsTerminal();
      Style style = plain.with(fills ? Set.of(Feature.FILLED_ROWS) : Set.of(), Links.NONE);
      return (start, out) -> new PagedPatch(style, new Options(null, false, 0, files), out);
    }
    Style style = reading.apply(plain, call, config, toPerson, true);
    boolean colored = style.palette().isColored();
    Options options =
        new Options(
            new DiffSettings(config, flags, "").differ,
            PRINTERS_OF_TEXT.contains(command) && colored && config.getBoolean("color.pager", true),
            columns ? reading.width(call, ReadingOptions.PIPED_COLUMNS) : 0,
            files);
    return (start, out) -> {
      String printer =
          command.isEmpty() || command.equals("lcs") ? Listing.command(start) : command;
      if (!colored || !(printer.equals("blame") || printer.equals("grep"))) {
        return new PagedPatch(style, options, out);
      }
      // These name their files from where the command was typed.
      String folder = call.directory() + "/" + call.env("GIT_PREFIX");
      Style linked = style.with(Set.of(), new Links(style.links().format(), folder));
      return new Listing(linked, printer.equals("blame"), blamedFile(call, arguments), out);
    };
  }

  private static boolean showsStoredFile(String command, List<String> arguments) {
    return command.equals("cat-file")
        || (command.equals("show")
            && arguments.stream()
                .takeWhile(word -> !word.equals("--"))
                .anyMatch(word -> word.matches("(?s)(?!-|:/)[^{]*(\\{[^}]*}[^{]*)?:[^}]+")));
  }

  /** The path may stand before the revision or after it. */
  private static String blamedFile(Invocation call, List<String> arguments) {
    String last = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1);
    return arguments.stream()
        .filter(word -> Files.isRegularFile(call.path(call.env("GIT_PREFIX") + word)))
        .reduce((earlier, later) -> later)
        .orElse(last);
  }

  /**
   * Those of a git that has started this as its pager, as in {@code git log -p --no-color}, and
   * ours.
   */
  private DiffFlags flags(String command, List<String> arguments) {
    List<Use> uses = new ArrayList<>();
    if (PRINTERS_OF_DIFFS.contains(command)) {
      uses.addAll(new DiffFlags(command, arguments).uses);
    }
    if (colorOnly || color != null) {
      uses.add(new Use(DiffFlag.COLOR, colorOnly ? "always" : color, false));
    }
    return new DiffFlags(uses, List.of(), null);
  }
}
