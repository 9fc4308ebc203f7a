package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Renames;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A clash whose lines are all entries of one list, merged as a set. Its order is left to a rule.
 *
 * @param merged our entries, then those that only they added
 */
record EntryMerge(
    Clash clash, List<Entry> base, List<Entry> ours, List<Entry> theirs, List<Entry> merged) {
  static @Nullable EntryMerge of(Clash clash) {
    if (clash.ours().isEmpty() || clash.theirs().isEmpty() || clash.isOneLineEverywhere()) {
      return null;
    }
    List<Entry> ours = Entry.allIn(clash.ours(), clash.language());
    List<Entry> theirs = ours == null ? null : Entry.allIn(clash.theirs(), clash.language());
    List<Entry> base = theirs == null ? null : Entry.allIn(clash.base(), clash.language());
    if (base == null || ours == null || theirs == null) {
      return null;
    }
    if (!ours.get(0).isSiblingOf(theirs.get(0))
        || (!base.isEmpty() && !base.get(0).isSiblingOf(ours.get(0)))) {
      return null;
    }
    Map<String, Entry> old = byIdentity(base);
    Map<String, Entry> a = byIdentity(ours);
    Map<String, Entry> b = byIdentity(theirs);
    if (old.size() < base.size() || a.size() < ours.size() || b.size() < theirs.size()) {
      return null;
    }
    Map<String, Entry> all = new LinkedHashMap<>(a);
    all.putAll(b);
    List<Entry> merged = new ArrayList<>();
    for (String identity : all.keySet()) {
      String was = bodyOf(old.get(identity));
      String mine = bodyOf(a.get(identity));
      String yours = bodyOf(b.get(identity));
      if (!mine.equals(was) && !yours.equals(was) && !mine.equals(yours)) {
        return null;
      }
      Entry entry = (mine.equals(was) ? b : a).get(identity);
      if (entry != null) {
        merged.add(entry);
      }
    }
    // An entry that both sides dropped may live on under two different names.
    boolean bothDropped = !all.keySet().containsAll(old.keySet());
    if ((bothDropped && ours.get(0).type() != Entry.Type.IMPORT) || merged.isEmpty()) {
      return null;
    }
    return new EntryMerge(clash, base, ours, theirs, merged);
  }

  /** Asked last, as it is the costly test and most lists fail another. */
  private boolean entriesInterfere() {
    Map<String, Entry> old = byIdentity(base);
    Map<String, Entry> a = byIdentity(ours);
    Map<String, Entry> b = byIdentity(theirs);
    return Renames.misses(names(old), names(a), names(b));
  }

  Entry.Type type() {
    return ours.get(0).type();
  }

  /** The entries as lines, in the form that both sides use, or null if they cannot be joined. */
  @Nullable Span write(List<Entry> entries) {
    Entry last = ours.get(ours.size() - 1);
    if (!ending(last).equals(ending(theirs.get(theirs.size() - 1))) || entriesInterfere()) {
      return null;
    }
    Set<String> between = new HashSet<>();
    for (List<Entry> side : List.of(ours, theirs)) {
      for (Entry entry : side.subList(0, side.size() - 1)) {
        between.add(ending(entry));
      }
    }
    if (between.isEmpty()) {
      Entry above = Entry.of(clash.base().line(clash.base().from() - 1), clash.language());
      boolean aboveDiffers =
          above != null && above.isSiblingOf(last) && !ending(above).equals(ending(last));
      boolean needsComma =
          clash.language().has(Trait.FREE_SPACES)
              && clash.language().family() == Family.SETTINGS
              && !last.body().contains("=")
              && last.separator().isEmpty();
      boolean known =
          type() == Entry.Type.IMPORT
              || !last.separator().isEmpty()
              || (above != null && above.isSiblingOf(last))
              || hasSiblingBelow(last);
      if (aboveDiffers || needsComma || !known) {
        return null;
      }
      between.add(ending(last));
    }
    String separator = between.iterator().next();
    if (between.size() > 1 || !separator.endsWith("\n")) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < entries.size(); i++) {
      text.append(last.indent()).append(entries.get(i).body());
      text.append(i + 1 < entries.size() ? separator : ending(last));
    }
    return Span.of(text);
  }

  private boolean hasSiblingBelow(Entry entry) {
    Entry below = Entry.of(clash.base().line(clash.base().to()), clash.language());
    return below != null && below.isSiblingOf(entry);
  }

  /** Whether a deeper line follows, which belongs to whichever entry comes last. */
  boolean hasChildBelow() {
    String below = clash.base().line(clash.base().to());
    return !below.isBlank() && LineText.indent(below).length() > ours.get(0).indent().length();
  }

  private static String ending(Entry entry) {
    return entry.separator() + entry.lineEnd();
  }

  private static List<String> names(Map<String, Entry> entries) {
    return entries.values().stream().map(Entry::name).toList();
  }

  private static Map<String, Entry> byIdentity(List<Entry> entries) {
    Map<String, Entry> map = new LinkedHashMap<>();
    for (Entry entry : entries) {
      map.put(entry.identity(), entry);
    }
    return map;
  }

  private static String bodyOf(@Nullable Entry entry) {
    return entry == null ? "" : entry.body();
  }
}
