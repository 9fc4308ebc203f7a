package io.gitlcs.check;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.names.Mentions;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what the merge alone did to a file's imports and declarations, and some compilers reject:
 * an import that each side still used is unused, a name is used above its declaration, or each side
 * removed another import of one name.
 */
final class TopLevel {
  private TopLevel() {}

  static List<Doubt> doubts(Text result, List<Text> ofSides) {
    Set<String> imported = new TreeSet<>();
    Set<String> declared = new TreeSet<>();
    Deque<Member> waiting = new ArrayDeque<>(result.root().members());
    while (!waiting.isEmpty()) {
      Member member = waiting.pop();
      member.node().imports().forEach(name -> imported.add(name.local()));
      if (member.kind() != Kind.METHOD) {
        member.node().declarations().forEach(name -> declared.add(name.name()));
      }
      if (member.kind() == Kind.BLOCK || member.kind() == Kind.TYPE) {
        waiting.addAll(member.members());
      }
    }
    Set<String> names = new HashSet<>(imported);
    names.addAll(declared);
    Mentions merged = Mentions.of(result, names);
    imported.removeIf(name -> merged.of(name).size() != 1);
    declared.removeIf(merged::startsWithDeclaration);
    names.removeIf(name -> !imported.contains(name) && !declared.contains(name));
    List<Mentions> sides = ofSides.stream().map(side -> Mentions.of(side, names)).toList();
    Stream<String> unused =
        imported.stream()
            .filter(name -> sides.stream().allMatch(side -> side.of(name).size() > 1))
            .map(name -> "nothing would use the import of '" + name + "'");
    Stream<String> early =
        declared.stream()
            .filter(name -> sides.stream().allMatch(side -> side.startsWithDeclaration(name)))
            .map(name -> "'" + name + "' would be used above its declaration");
    return Stream.of(unused, early, lostImports(result, ofSides))
        .flatMap(notes -> notes)
        .map(note -> new Doubt(true, note, Version.RESULT, List.of()))
        .toList();
  }

  private static Stream<String> lostImports(Text result, List<Text> ofSides) {
    Set<String> names = imports(ofSides.stream());
    names.removeAll(imports(Stream.of(result)));
    Mentions merged = Mentions.of(result, names);
    List<Mentions> sides = ofSides.stream().map(side -> Mentions.of(side, names)).toList();
    return names.stream()
        .filter(name -> !merged.of(name).isEmpty() && !merged.declares(name))
        .filter(name -> sides.stream().allMatch(side -> side.declares(name)))
        .map(name -> "nothing would import '" + name + "'");
  }

  private static Set<String> imports(Stream<Text> texts) {
    return texts
        .flatMap(text -> text.outline().imports().stream())
        .flatMap(node -> node.imports().stream())
        .map(ImportedName::local)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
