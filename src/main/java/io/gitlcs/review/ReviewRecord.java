package io.gitlcs.review;

import io.gitlcs.git.Stage;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.ConflictMarkers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of one file that was merged beyond git: enough to show each place, and to bring the
 * conflict back. Places are kept as line numbers and rules by name, since a later release may merge
 * the same versions differently.
 *
 * @param options the path, its language and the ways of comparing and marking; not the level or the
 *     rules
 * @param texts the base, ours, theirs and the result, in the form that git stores
 * @param before set if the file was changed together with others, with which it is also undone
 */
public record ReviewRecord(
    MergeOptions options,
    ConflictMarkers markers,
    List<String> rules,
    List<Place> places,
    List<StoredText> texts,
    @Nullable Before before) {

  /** Stands among the rules for the project's formatter. */
  public static final String FORMAT = "format";

  /** Stands among the rules for an edit that went after its code to another file. */
  public static final String MOVED_CODE = "moved-code";

  /** Stands among the rules for a use that got the name or the place which the other side chose. */
  public static final String NEW_NAME = "new-name";

  public static final String FORMAT_SUMMARY = "all three versions went through the formatter";

  /**
   * One resolved place, at a line of the result counted from 1; 0 stands for the whole file.
   *
   * @param excerpts its lines in the base, ours, theirs and the result
   * @param note what happened there; may be empty. It is stored, so it must not quote the file
   */
  public record Place(String rule, int line, List<Excerpt> excerpts, String note) {}

  /** The lines of a text from {@code from} up to {@code to}. */
  public record Excerpt(StoredText text, int from, int to) {
    public Excerpt(StoredText text, Span lines) {
      this(text, lines.from(), lines.to());
    }

    public static Excerpt whole(StoredText text) {
      return new Excerpt(text, 0, Integer.MAX_VALUE);
    }
  }

  /** A file as git's merge left it, and its entries in the index. */
  public record Before(StoredText text, Map<Integer, Stage> stages) {}

  public String path() {
    return options.path();
  }

  public StoredText ours() {
    return texts.get(1);
  }

  public StoredText theirs() {
    return texts.get(2);
  }

  public StoredText merged() {
    return texts.get(3);
  }

  /** Whether each resolution can be made, or taken back, without the others. */
  public boolean isInPlace() {
    return Stream.of(Rule.values())
        .filter(rule -> rule.kind() != Rule.Kind.ACROSS_FILE)
        .map(Rule::id)
        .toList()
        .containsAll(rules);
  }

  /** The content that git must have for this record to be of use. */
  public List<byte[]> contents() {
    return allTexts().stream().map(StoredText::held).filter(Objects::nonNull).toList();
  }

  Set<StoredText> allTexts() {
    Set<StoredText> all = new LinkedHashSet<>(texts);
    places.forEach(place -> place.excerpts().forEach(excerpt -> all.add(excerpt.text())));
    if (before != null) {
      all.add(before.text());
    }
    return all;
  }
}
