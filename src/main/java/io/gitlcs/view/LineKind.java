package io.gitlcs.view;

/** What became of a line. */
public enum LineKind {
  CONTEXT(" "),
  OLD("-"),
  NEW("+");

  final String sign;

  LineKind(String sign) {
    this.sign = sign;
  }
}
