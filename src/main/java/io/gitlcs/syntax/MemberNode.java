package io.gitlcs.syntax;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement or a member of code. Its heading is read only when somebody asks about it. */
final class MemberNode extends Node {
  private final Outliner outliner;
  private final CodeMember member;
  private final @Nullable Imports imports;
  private boolean isRead;

  MemberNode(Outliner outliner, CodeMember member) {
    super(
        Kind.STATEMENT,
        member.code.start(member.from),
        outliner.endOfBlock(member.from, member.to),
        List::of);
    this.outliner = outliner;
    this.member = member;
    imports = Imports.of(member);
    isRead = imports != null;
  }

  @Override
  public List<Declaration> declarations() {
    if (!isRead) {
      isRead = true;
      new Headings(member.code, member).read();
    }
    return Collections.unmodifiableList(member.declarations);
  }

  @Override
  public List<ImportedName> imports() {
    return imports == null ? Imports.defaultExport(member) : List.copyOf(imports.names);
  }

  @Override
  Label readLabel() {
    return imports != null
        ? imports.label()
        : new Labels(member.code, member).label(declarations());
  }

  @Override
  public Kind roughKind() {
    return imports != null
        ? Kind.IMPORT
        : member.code.has(member.head, Role.PACKAGE) ? kind() : Kind.STATEMENT;
  }

  @Override
  List<Group> readGroups() {
    return member.scope.isDeepest() || member.isMacro()
        ? List.of()
        : new Lists(outliner, member).read(label(), imports);
  }
}
