package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Reading;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guards a lock file against a new reference to a package or version that is no longer in it. */
public final class RemovedPackage extends ResultGuard {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\"':,(){}\\[\\]]++");

  /** A node longer than this holds references, and is none itself. */
  private static final int LONGEST_REFERENCE = 300;

  public RemovedPackage() {
    super(Rule.REMOVED_NAME);
  }

  @Override
  boolean suspects(Draft draft) {
    return draft.language().isLockFile();
  }

  @Override
  List<Fault> faults(Draft draft, Rendering result) {
    Reading merged = result.reading();
    if (merged.outline().root() == null) {
      return List.of();
    }
    Set<String> gone = packages(draft.reading(draft.texts().base()));
    gone.removeAll(packages(merged));
    List<Fault> faults = new ArrayList<>();
    for (boolean us : gone.isEmpty() ? new boolean[0] : new boolean[] {true, false}) {
      Set<String> relied = packages(draft.reading(draft.texts().side(us).newLines()));
      relied.retainAll(gone);
      for (int hunk = 0; !relied.isEmpty() && hunk < draft.size(); hunk++) {
        if (Hunks.isMergedFrom(draft, hunk, us)) {
          for (Node node : merged.nodesIn(result.start(hunk), result.end(hunk))) {
            String stale = reference(merged, node, relied);
            if (stale != null) {
              String note = "one side removed " + stale + ", to which the other now refers";
              faults.add(new Fault(note, Set.of(hunk)));
            }
          }
        }
      }
    }
    return faults;
  }

  /** Each package's name, and that with each version. */
  private static Set<String> packages(Reading text) {
    Set<String> packages = new HashSet<>();
    for (Node node : text.nodesIn(0, text.bytes().length)) {
      packages.addAll(node.label().binds());
    }
    return packages;
  }

  private static @Nullable String reference(Reading text, Node node, Set<String> packages) {
    if (node.kind() == Kind.PACKAGE || node.end() - node.body() > LONGEST_REFERENCE) {
      return null;
    }
    String name = node.label().name();
    for (String word : BETWEEN_WORDS.split(text.text(node.body(), node.end()), -1)) {
      if (packages.contains(name + " " + word)) {
        return name + " " + word;
      }
    }
    return packages.contains(name) ? name : null;
  }
}
