package io.gitlcs.cli.resolve;

/** What a user can answer. */
enum Choice {
  OURS('o', "take ours"),
  THEIRS('t', "take theirs"),
  BOTH('b', "take both, ours first"),
  REVERSED('r', "take both, theirs first"),
  PROPOSAL('p', "take the proposal"),
  YES('y', "yes"),
  NO('n', "no"),
  EDIT('e', "edit the file"),
  SKIP('s', "skip this one"),
  BACK('k', "go back, and take that choice back"),
  QUIT('q', "quit; every choice so far is saved");

  final char key;
  final String meaning;

  Choice(char key, String meaning) {
    this.key = key;
    this.meaning = meaning;
  }
}
