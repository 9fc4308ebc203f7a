package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.eclipse.jgit.diff.DiffAlgorithm.SupportedAlgorithm.HISTOGRAM;

import io.gitlcs.diff.AlgorithmNames;
import io.gitlcs.diff.Edit;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.patch.Hunk;
import io.gitlcs.patch.HunkHeaders;
import io.gitlcs.text.Lines;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.DiffDriver;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.patch.FileHeader;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.jspecify.annotations.Nullable;

/**
 * JGit's formatter, with the edits and hunk titles of the git-lcs diff driver for each path that
 * has the attribute {@code diff=lcs}. Other paths get the algorithm that JGit would use, or the one
 * given to {@link #setDiffAlgorithm}. Like its base class, it serves one thread.
 */
public class LcsDiffFormatter extends DiffFormatter {
  private final @Nullable Algorithm chosen;
  private DiffAlgorithm lcs = new LcsDiffAlgorithm();
  private @Nullable String xfuncname;
  private DiffAlgorithm otherwise = DiffAlgorithm.getAlgorithm(HISTOGRAM);

  /** Without a repository JGit reads no attributes, so the trees are searched for them. */
  private @Nullable ObjectReader readerWithoutRepository;

  private @Nullable Repository repository;
  private final Set<DiffEntry> markedInTrees = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable String markedPath;

  /** While a marked file is written: what finds its hunks' titles, and its edits by first line. */
  private HunkHeaders.@Nullable Finder titles;

  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  /** A formatter that takes its algorithm for marked paths from {@code lcs.diff.algorithm}. */
  public LcsDiffFormatter(OutputStream out) {
    super(out);
    this.chosen = null;
  }

  /** A formatter that uses this algorithm for marked paths. */
  public LcsDiffFormatter(OutputStream out, Algorithm algorithm) {
    super(out);
    this.chosen = algorithm;
    this.lcs = new LcsDiffAlgorithm(algorithm);
  }

  @Override
  public void setRepository(Repository repository) {
    super.setRepository(repository);
    this.repository = repository;
    readerWithoutRepository = null;
    configure(repository.getConfig());
  }

  @Override
  public void setReader(ObjectReader reader, Config config) {
    super.setReader(reader, config);
    repository = null;
    readerWithoutRepository = reader;
    configure(config);
  }

  private void configure(Config config) {
    otherwise = DiffAlgorithm.getAlgorithm(config.getEnum("diff", null, "algorithm", HISTOGRAM));
    xfuncname = config.getString("diff", LcsMergeStrategy.NAME, "xfuncname");
    Algorithm algorithm = chosen;
    if (algorithm == null) {
      String name = config.getString("lcs", "diff", "algorithm");
      algorithm = name == null ? Algorithm.AUTO : AlgorithmNames.ours(name);
    }
    lcs = new LcsDiffAlgorithm(algorithm);
    if (!config.getBoolean("diff", "indentHeuristic", true)) {
      lcs = new Lowered(lcs);
    }
  }

  /** Sets the algorithm for the paths without {@code diff=lcs}. */
  @Override
  public void setDiffAlgorithm(DiffAlgorithm algorithm) {
    otherwise = algorithm;
  }

  @Override
  public List<DiffEntry> scan(AbstractTreeIterator a, AbstractTreeIterator b) throws IOException {
    List<DiffEntry> entries = super.scan(a, b);
    TreeAttributes users = TreeAttributes.withUsersFile(repository);
    if (entries.isEmpty() || (readerWithoutRepository == null && users == null)) {
      return entries;
    }
    try (TreeWalk walk =
        repository == null ? new TreeWalk(readerWithoutRepository) : new TreeWalk(repository)) {
      TreeAttributes.enable(walk, users);
      a.reset();
      b.reset();
      walk.addTree(a);
      walk.addTree(b);
      walk.setRecursive(true);
      var byPath = entries.stream().collect(Collectors.groupingBy(LcsDiffFormatter::pathOf));
      walk.setFilter(PathFilterGroup.createFromStrings(byPath.keySet()));
      while (walk.next()) {
        if (TreeAttributes.namesLcs(walk.getAttributes().get("diff"))) {
          markedInTrees.addAll(byPath.getOrDefault(walk.getPathString(), List.of()));
        }
      }
    }
    return entries;
  }

  @Override
  public FileHeader toFileHeader(DiffEntry entry) throws IOException {
    super.setDiffAlgorithm(isMarked(entry) ? lcs : otherwise);
    return super.toFileHeader(entry);
  }

  @Override
  public void format(DiffEntry entry) throws IOException {
    markedPath = isMarked(entry) ? pathOf(entry) : null;
    super.setDiffAlgorithm(markedPath != null ? lcs : otherwise);
    try {
      super.format(entry);
    } finally {
      markedPath = null;
    }
  }

  @Override
  public void format(EditList list, RawText a, RawText b, @Nullable DiffDriver driver)
      throws IOException {
    titles = markedPath == null ? null : titlesIn(markedPath, a, b);
    for (var edit : list) {
      edits.putIfAbsent(
          edit.getBeginA(),
          new Edit(edit.getBeginA(), edit.getEndA(), edit.getBeginB(), edit.getEndB()));
    }
    try {
      super.format(list, a, b, driver);
    } finally {
      titles = null;
      edits.clear();
    }
  }

  @Override
  protected void writeHunkHeader(
      int oldStart, int oldEnd, int newStart, int newEnd, @Nullable String function)
      throws IOException {
    if (titles == null) {
      super.writeHunkHeader(oldStart, oldEnd, newStart, newEnd, function);
      return;
    }
    // JGit would write the title in the platform's charset.
    byte[] title = titles.title(oldStart, edits.ceilingEntry(oldStart).getValue());
    String ranges = new Hunk(oldStart, oldEnd, newStart, newEnd, List.of(), "").ranges();
    getOutputStream().write((title.length == 0 ? ranges : ranges + " ").getBytes(US_ASCII));
    getOutputStream().write(title);
    getOutputStream().write('\n');
  }

  private HunkHeaders.@Nullable Finder titlesIn(String path, RawText oldText, RawText newText) {
    HunkHeaders headers =
        xfuncname == null ? HunkHeaders.forPath(path) : HunkHeaders.xfuncname(xfuncname);
    try {
      Lines oldLines = Lines.of(oldText.getRawContent());
      return headers.in(oldLines, Lines.of(newText.getRawContent()), oldLines.count());
    } catch (TextTooLargeException leftToJGit) {
      return null;
    }
  }

  private boolean isMarked(DiffEntry entry) {
    return TreeAttributes.namesLcs(entry.getDiffAttribute()) || markedInTrees.contains(entry);
  }

  private static String pathOf(DiffEntry entry) {
    boolean deleted = entry.getChangeType() == DiffEntry.ChangeType.DELETE;
    return deleted ? entry.getOldPath() : entry.getNewPath();
  }

  /** JGit slides down the edits of any algorithm that leaves {@code diff} to the base class. */
  private static final class Lowered extends DiffAlgorithm {
    private final DiffAlgorithm placing;

    Lowered(DiffAlgorithm placing) {
      this.placing = placing;
    }

    @Override
    public <S extends Sequence> EditList diffNonCommon(
        SequenceComparator<? super S> comparator, S a, S b) {
      return placing.diffNonCommon(comparator, a, b);
    }
  }
}
