package io.gitlcs.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** Nested keys in an order, with random edits and the merge that they should have. */
record Document(Map<String, Object> keys) {
  static Document random(Random random, int depth) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (int i = 1 + random.nextInt(5); i > 0; i--) {
      keys.put(word(random), value(random, depth));
    }
    return new Document(keys);
  }

  private static Object value(Random random, int depth) {
    return depth > 0 && random.nextInt(3) == 0
        ? random(random, depth - 1)
        : word(random) + word(random);
  }

  private static String word(Random random) {
    return "k"
        + random.ints(4, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
  }

  /** With one key added, removed, changed or moved, at any depth. */
  Document edited(Random random, int depth) {
    List<Map.Entry<String, Object>> entries = new ArrayList<>(keys.entrySet());
    int at = random.nextInt(entries.size() + 1);
    int step = at == entries.size() ? 0 : random.nextInt(8);
    if (step < 3) {
      // Now and then both sides choose one name.
      boolean shared = random.nextInt(10) == 0;
      entries.add(
          at, Map.entry(shared ? "shared" : word(random), value(random, shared ? 0 : depth)));
    } else if (step == 3) {
      entries.remove(at);
    } else if (step == 4) {
      Map.Entry<String, Object> moved = entries.remove(at);
      entries.add(random.nextInt(entries.size() + 1), moved);
    } else {
      Object value =
          entries.get(at).getValue() instanceof Document inner
              ? inner.edited(random, depth - 1)
              : value(random, 0);
      entries.set(at, Map.entry(entries.get(at).getKey(), value));
    }
    Map<String, Object> edited = new LinkedHashMap<>();
    entries.forEach(entry -> edited.putIfAbsent(entry.getKey(), entry.getValue()));
    return new Document(edited);
  }

  /** Exactly both sides' changes, or null if they contradict each other. */
  static Document merged(Document base, Document ours, Document theirs) {
    Map<String, Object> merged = new HashMap<>();
    Set<String> names = new HashSet<>(ours.keys.keySet());
    names.addAll(theirs.keys.keySet());
    for (String name : names) {
      Object old = base.keys.get(name);
      Object a = ours.keys.get(name);
      Object b = theirs.keys.get(name);
      Object value = Objects.equals(a, old) ? b : a;
      if (!Objects.equals(a, old) && !Objects.equals(b, old) && !Objects.equals(a, b)) {
        value =
            old instanceof Document x && a instanceof Document y && b instanceof Document z
                ? merged(x, y, z)
                : null;
        if (value == null) {
          return null;
        }
      }
      if (value != null) {
        merged.put(name, value);
      }
    }
    return new Document(merged);
  }
}
