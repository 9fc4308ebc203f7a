package io.gitlcs.merge;

import java.util.ArrayList;
import java.util.HashMap;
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
record ListMerge(
    Clash clash, List<Entry> base, List<Entry> ours, List<Entry> theirs, List<Entry> merged) {
  static @Nullable ListMerge of(Clash clash) {
    if (clash.ours().isEmpty() || clash.theirs().isEmpty() || clash.isOneLineEverywhere()) {
      return null;
    }
    List<Entry> ours = Entry.allIn(clash.ours(), clash.file());
    List<Entry> theirs = ours == null ? null : Entry.allIn(clash.theirs(), clash.file());
    List<Entry> base = theirs == null ? null : Entry.allIn(clash.base(), clash.file());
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
    return new ListMerge(clash, base, ours, theirs, merged);
  }

  /** Asked last, as it is the costly test and most lists fail another. */
  private boolean entriesInterfere() {
    Map<String, Entry> old = byIdentity(base);
    Map<String, Entry> a = byIdentity(ours);
    Map<String, Entry> b = byIdentity(theirs);
    return claimOneNumber(old, a, b) || missesRename(old, a, b) || missesRename(old, b, a);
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
      Entry above = Entry.of(clash.base().line(clash.base().from() - 1), clash.file());
      boolean aboveDiffers =
          above != null && above.isSiblingOf(last) && !ending(above).equals(ending(last));
      boolean needsComma =
          clash.file().extension().startsWith("json") && last.separator().isEmpty();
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
    Entry below = Entry.of(clash.base().line(clash.base().to()), clash.file());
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

  /**
   * Whether one side added an entry with a name, such as that of a package, which the other side
   * replaced in all of the several entries that had it.
   */
  private static boolean missesRename(
      Map<String, Entry> old, Map<String, Entry> adder, Map<String, Entry> renamer) {
    Map<String, Integer> before = nameCounts(old, Map.of());
    Map<String, Integer> after = nameCounts(renamer, Map.of());
    int mostNew = 0;
    for (Map.Entry<String, Integer> name : after.entrySet()) {
      mostNew = Math.max(mostNew, name.getValue() - before.getOrDefault(name.getKey(), 0));
    }
    for (String name : nameCounts(adder, old).keySet()) {
      int replaced = after.containsKey(name) ? 0 : before.getOrDefault(name, 0);
      if (replaced > 1 && mostNew > 1) {
        return true;
      }
    }
    return false;
  }

  /** How many of the entries, but for those left out, are sorted by a name with each part. */
  private static Map<String, Integer> nameCounts(
      Map<String, Entry> entries, Map<String, Entry> leftOut) {
    Map<String, Integer> counts = new HashMap<>();
    for (Entry entry : entries.values()) {
      if (!leftOut.containsKey(entry.identity())) {
        for (String name : LineText.names(entry.name())) {
          counts.merge(name, 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  /**
   * Whether each side gave the next free number, of a migration or a constant, to its own entry.
   */
  private static boolean claimOneNumber(
      Map<String, Entry> old, Map<String, Entry> a, Map<String, Entry> b) {
    Set<String> claimed = new HashSet<>();
    for (Entry entry : a.values()) {
      if (!old.containsKey(entry.identity()) && !b.containsKey(entry.identity())) {
        claimed.addAll(serialNumbers(entry));
      }
    }
    for (Entry entry : b.values()) {
      if (!old.containsKey(entry.identity()) && !a.containsKey(entry.identity())) {
        for (String number : serialNumbers(entry)) {
          if (claimed.contains(number)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static List<String> serialNumbers(Entry entry) {
    List<String> numbers = new ArrayList<>();
    if (entry.type() != Entry.Type.IMPORT) {
      for (String word : LineText.names(entry.body().replace('.', '\u00ff'))) {
        int digits = word.length() > 1 && !LineText.isDigit(word.charAt(0)) ? 1 : 0;
        int end = digits;
        while (end < word.length() && LineText.isDigit(word.charAt(end))) {
          end++;
        }
        boolean isVersion = end + 1 < word.length() && word.charAt(end) == '\u00ff';
        if (end > digits && !isVersion) {
          numbers.add(word.startsWith("0x") ? word : word.substring(0, end));
        }
      }
    }
    return numbers;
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
