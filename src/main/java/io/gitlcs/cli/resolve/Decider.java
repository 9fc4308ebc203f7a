package io.gitlcs.cli.resolve;

import io.gitlcs.cli.explain.Explanation;
import io.gitlcs.cli.explain.TextReport;
import io.gitlcs.cli.explain.WholePath;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.text.Lines;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Asks about each conflict in turn. Every choice is written at once and the file is read anew for
 * every question, so the work tree is the only state that matters, and the user may edit it too.
 */
final class Decider {
  /** A question: about a file, after so many of its conflicts were skipped. */
  private record Position(int file, int skipped) {
    Position nextFile() {
      return new Position(file + 1, 0);
    }
  }

  /** An answer, with the file before and after it. The two are the same for an edit by hand. */
  private record Step(Position position, MarkedText before, MarkedText after) {}

  private final WorkTree tree;
  private final List<UnmergedFile> files;
  private final TextReport report;
  private final Dialogue dialogue;
  private final Deque<Step> steps = new ArrayDeque<>();

  /** How many conflicts each file had at first, so that the counter keeps its total. */
  private final int[] counts;

  private Position position = new Position(0, 0);
  private int summarized = -1;

  Decider(WorkTree tree, List<UnmergedFile> files, TextReport report, Dialogue dialogue) {
    this.tree = tree;
    this.files = files;
    this.report = report;
    this.dialogue = dialogue;
    counts = files.stream().mapToInt(Decider::conflictCount).toArray();
  }

  private static int conflictCount(UnmergedFile file) {
    return file.hasText() ? file.read().text.conflicts().size() : 0;
  }

  /** Such as "(3/14) ", over all files. */
  private String counter(MarkedText text) {
    int file = position.file();
    counts[file] = Math.max(counts[file], text.conflicts().size());
    int ahead = text.conflicts().size() - position.skipped() - 1;
    return "("
        + (Arrays.stream(counts, 0, file + 1).sum() - ahead)
        + "/"
        + Arrays.stream(counts).sum()
        + ") ";
  }

  void run() throws IOException {
    while (position.file() < files.size()) {
      try {
        visit(files.get(position.file()));
      } catch (Declined e) {
        dialogue.say(String.valueOf(e.getMessage()));
      }
    }
  }

  private void visit(UnmergedFile file) throws IOException {
    if (!isUnmerged(file)) {
      position = position.nextFile();
      return;
    }
    WholePath obstacle = file.obstacle();
    if (obstacle != null) {
      report.add(obstacle);
      position = position.nextFile();
      return;
    }
    WorkFile copy = file.read();
    List<Conflict> conflicts = copy.text.conflicts();
    if (copy.text.malformed()) {
      dialogue.say(file.path() + ": its conflict markers no longer add up.");
      move(dialogue.ask("Edit it again", withMoves()), file, copy, 1);
    } else if (conflicts.isEmpty()) {
      offerToStage(file, copy);
    } else if (position.skipped() < conflicts.size()) {
      decide(file, copy, conflicts.get(position.skipped()));
    } else {
      position = position.nextFile();
    }
  }

  private boolean isUnmerged(UnmergedFile file) {
    return tree.stages(file.path()).equals(file.stages());
  }

  private void decide(UnmergedFile file, WorkFile copy, Conflict conflict) throws IOException {
    MarkedText text = copy.text;
    WholePath lockFile = summarized == position.file() ? null : file.asLockFile(text);
    if (lockFile != null) {
      summarized = position.file();
      report.add(lockFile);
    }
    Explanation explanation = file.explain(text, conflict::equals).get(0);
    report.add(explanation);
    if (!text.section(conflict, Section.OURS).sameButForSpace(explanation.ours().lines())
        || !text.section(conflict, Section.THEIRS).sameButForSpace(explanation.theirs().lines())) {
      Span marked = new Span(text.lines(), conflict.open(), conflict.close() + 1);
      dialogue.show("the choice is between these lines", file.path(), marked);
    }
    Set<Choice> choices = withMoves(Choice.OURS, Choice.THEIRS, Choice.BOTH, Choice.REVERSED);
    List<Conflict> rest = text.conflicts().subList(position.skipped(), text.conflicts().size());
    if (rest.size() > 1) {
      choices.addAll(List.of(Choice.ALL_OURS, Choice.ALL_THEIRS));
    }
    byte[] proposal = explanation.remedy() == null ? null : file.proposal(copy, conflict);
    if (proposal != null) {
      choices.add(Choice.PROPOSAL);
      dialogue.show("the proposal", file.path(), changedLines(text.lines(), Lines.of(proposal)));
    }
    Choice choice = dialogue.ask(counter(text) + "Your choice", choices);
    if (withMoves().contains(choice)) {
      move(choice, file, copy, conflict.open() + 1);
    } else if (proposal != null && choice == Choice.PROPOSAL) {
      take(file, copy, proposal);
    } else {
      boolean forAll = choice == Choice.ALL_OURS || choice == Choice.ALL_THEIRS;
      List<Conflict> decided = forAll ? rest : List.of(conflict);
      take(file, copy, Sections.choose(text, decided, choice, file.versions()));
    }
  }

  private static Span changedLines(Lines before, Lines after) {
    List<Edit> edits = Differ.DEFAULT.diff(before, after).edits();
    return new Span(after, edits.get(0).newStart(), edits.get(edits.size() - 1).newEnd());
  }

  private void take(UnmergedFile file, WorkFile copy, byte[] chosen) throws IOException {
    MarkedText after = copy.parse(chosen);
    String objection = file.objection(after);
    if (!objection.isEmpty()) {
      dialogue.say("Warning: " + objection + ".");
      Choice choice =
          dialogue.ask("Take it anyway", EnumSet.of(Choice.YES, Choice.NO, Choice.QUIT));
      if (choice != Choice.YES) {
        move(choice, file, copy, 1);
        return;
      }
    }
    requireUnchanged(file, copy);
    copy.write(chosen);
    steps.push(new Step(position, copy.text, after));
    // What does not parse is staged only after a second look, at which it can be edited.
    if (objection.isEmpty()) {
      stageIfFinished(file, after);
    }
  }

  private void offerToStage(UnmergedFile file, WorkFile copy) throws IOException {
    String objection = file.objection(copy.text);
    String caveat = objection.isEmpty() ? "" : ", but " + objection;
    if (Stage.modesConflict(file.stages())) {
      caveat += "; the sides gave it different modes, and it keeps the one that it has";
    }
    dialogue.say(file.path() + " has no conflict markers" + caveat + ".");
    Set<Choice> choices = withMoves(Choice.YES, Choice.NO);
    choices.remove(Choice.SKIP);
    Choice choice = dialogue.ask("Stage it", choices);
    if (choice == Choice.YES) {
      requireUnchanged(file, copy);
      steps.push(new Step(position, copy.text, copy.text));
      stage(file);
    } else {
      move(choice == Choice.NO ? Choice.SKIP : choice, file, copy, 1);
    }
  }

  private void requireUnchanged(UnmergedFile file, WorkFile copy) {
    if (!isUnmerged(file) || !Arrays.equals(file.read().bytes(), copy.bytes())) {
      throw new Declined(file.path() + " has changed meanwhile, so that answer was not used.");
    }
  }

  private Set<Choice> withMoves(Choice... others) {
    Set<Choice> choices = EnumSet.of(Choice.EDIT, Choice.SKIP, Choice.QUIT);
    choices.addAll(List.of(others));
    if (!steps.isEmpty()) {
      choices.add(Choice.BACK);
    }
    return choices;
  }

  private void move(Choice choice, UnmergedFile file, WorkFile copy, int line) throws IOException {
    MarkedText text = copy.text;
    switch (choice) {
      case EDIT -> {
        dialogue.edit(file.path(), line);
        MarkedText edited = file.read().text;
        if (!Arrays.equals(edited.lines().bytes(), copy.bytes())) {
          steps.push(new Step(position, edited, edited));
          if (file.objection(edited).isEmpty()) {
            stageIfFinished(file, edited);
          }
        }
      }
      case SKIP -> {
        steps.push(new Step(position, text, text));
        boolean isLast = text.malformed() || position.skipped() + 1 >= text.conflicts().size();
        position =
            isLast ? position.nextFile() : new Position(position.file(), position.skipped() + 1);
      }
      case BACK -> takeBack(steps.pop());
      case QUIT -> position = new Position(files.size(), 0);
      default -> {}
    }
  }

  private void takeBack(Step step) throws IOException {
    position = step.position();
    UnmergedFile file = files.get(position.file());
    WorkFile copy = file.read();
    EditKeeper.Outcome back =
        new EditKeeper(step.after(), step.before()).carry(copy.bytes(), false);
    FileChange.applyAll(tree, List.of(copy.change(back.text(), file.stages())));
    if (!back.skipped().isEmpty()) {
      dialogue.say("You have edited those lines since, so they stay as they are.");
    }
  }

  private void stageIfFinished(UnmergedFile file, MarkedText text) throws IOException {
    if (text.conflicts().isEmpty() && !text.malformed() && !Stage.modesConflict(file.stages())) {
      stage(file);
    }
  }

  private void stage(UnmergedFile file) throws IOException {
    dialogue.say(file.path() + ": " + file.stage());
    position = position.nextFile();
  }
}
