package io.gitlcs.it;

/** Shell functions and a history that the merge scenarios share. */
final class MergeFixture {
  /**
   * Makes the branches {@code main} and {@code topic} from the tag {@code base}. Git conflicts on
   * both files: {@code easy} is for the rule neighbours, and {@code clash} for no rule.
   */
  static final String DIVERGED =
      """
      save() { git add -A && git commit -q -m "$1"; }
      versions() { printf 'click==%s\\njinja2==%s\\n' "$1" "$2" >easy; printf 'a\\nv=%s\\nz\\n' "$3" >clash; }
      diverge() {
        versions 8.1.3 3.1.2 1 && "${1-:}" base && save base && git tag base &&
        git checkout -q -b topic && versions 8.1.3 3.1.4 3 && "${1-:}" theirs && save 'Their change' &&
        git checkout -q main && versions 8.1.7 3.1.2 2 && "${1-:}" ours && save 'Our change' || exit 99
      }
      """;

  static final String EASY_MERGED = "click==8.1.7\njinja2==3.1.4\n";

  private MergeFixture() {}
}
