package io.gitlcs.cli.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.git.Git;
import io.gitlcs.merge.Span;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ShellCommand;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette;
import io.gitlcs.view.Palette.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Asks a line at a time, as {@code git add -p} does, so the terminal's modes are never changed. */
final class Dialogue {
  /** Those that take {@code +LINE} before a file. */
  private static final Pattern GOES_TO_LINE =
      Pattern.compile("(\\S*/)?(vi|g?vim|nvim|nano|emacs|emacsclient|micro|kak|joe)( .*)?");

  private final Invocation call;
  private final Palette palette;
  private final BufferedReader answers;

  Dialogue(Invocation call, Palette palette) {
    this.call = call;
    this.palette = palette;
    this.answers = new BufferedReader(new InputStreamReader(call.in(), UTF_8));
  }

  /** The end of input, as from a closed terminal, counts as quitting. */
  Choice ask(String question, Set<Choice> choices) throws IOException {
    StringJoiner keys = new StringJoiner(",", " [", ",?]? ");
    choices.forEach(choice -> keys.add(String.valueOf(choice.key)));
    while (true) {
      call.print(palette.paint(Part.META, Printable.of(question) + keys));
      call.out().flush();
      String answer = answers.readLine();
      if (answer == null) {
        call.print("\n");
        return Choice.QUIT;
      }
      for (Choice choice : choices) {
        if (answer.strip().equalsIgnoreCase(String.valueOf(choice.key))) {
          return choice;
        }
      }
      for (Choice choice : choices) {
        say(choice.key + " - " + choice.meaning);
      }
    }
  }

  void say(String line) throws IOException {
    call.print(palette.paint(Part.NOTE, Printable.of(line)) + "\n");
  }

  void show(String title, Span lines) throws IOException {
    call.print(
        palette.paint(Part.RANGE, "  " + title + (lines.isEmpty() ? ": no lines" : "")) + "\n");
    Lines text = lines.lines();
    for (int line = lines.from(); line < lines.to(); line++) {
      String content = RawStrings.decode(text.bytes(), text.start(line), text.contentEnd(line));
      call.print("    |" + Printable.keepingTabs(content) + "\n");
    }
  }

  /** Opens the file itself in git's editor, so that what is saved there is never lost. */
  void edit(String path, int line) throws IOException {
    Git.Result editor = new Git(call).run("var", "GIT_EDITOR");
    if (editor.status() != 0) {
      say("No editor is set: set core.editor, or edit the file elsewhere.");
      return;
    }
    call.out().flush();
    String jump = GOES_TO_LINE.matcher(editor.text()).matches() ? " +" + line : "";
    int status =
        new ShellCommand(call, editor.text() + jump + " \"$1\"", "./" + path).runInTerminal();
    if (status != 0) {
      throw new Declined("The editor exited with " + status + "; what it saved is kept.");
    }
  }
}
