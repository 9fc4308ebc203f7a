package io.gitlcs.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HunkHeadersTest {
  private static String title(HunkHeaders headers, String before, String after) {
    Diff diff = Differ.DEFAULT.diff(before.getBytes(UTF_8), after.getBytes(UTF_8));
    Edit edit = diff.edits().get(0);
    HunkHeaders.Finder finder =
        headers.in(
            diff.oldLines(), diff.newLines(), diff.edits().get(diff.edits().size() - 1).oldEnd());
    return new String(finder.title(edit.oldStart(), edit), UTF_8);
  }

  /** In each text, ¶ ends a line and the line with HERE is changed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
          A.java § class A {¶  int f(int x) {¶    if (x) {¶      HERE § int f(int x) {
          A.java § class A {¶  void f() {¶  }¶  int HERE; § class A {
          A.java § class A {¶  A(int x) {¶    run(a,¶      HERE § A(int x) {
          A.java § class A {¶  <T> T f(¶      int x) {¶    list.add(() -> {¶      HERE § <T> T f(
          A.java § class A {¶  @Test(x = 1) void g() {}¶  synchronized void f() {¶    HERE § synchronized void f() {
          A.java § class A {¶  void f() {¶    record.save(a,¶      HERE § void f() {
          A.java § class A {¶  void f() {¶    Map<A, B> m = new Map<>(¶      HERE § void f() {
          A.java § class A {¶  record P(int x) {¶    HERE § record P(int x) {
          A.java § class A {¶  void f() {¶    try {¶    } catch (E e) {¶      HERE § void f() {
          A.cs § namespace N¶{¶  class A¶  {¶    void F()¶    {¶      HERE § void F()
          A.cs § class A¶{¶  public T F<T>(T x)¶  {¶    HERE § public T F<T>(T x)
          A.java § class A {¶  void f() {¶    g(a,¶b.c());¶    HERE § void f() {
          a.ts § class A {¶  union<U>(b: Set<U>): Set<U> {¶    HERE § union<U>(b: Set<U>): Set<U> {
          a.js § var a = {¶  run: function (b) {¶    if (b) {¶      HERE § run: function (b) {
          a.js § (function () {¶  A.prototype.run = function () {¶    HERE § A.prototype.run = function () {
          a.rb § describe A do¶  describe :clear do¶    HERE § describe :clear do
          a.lua § do¶  local function f(a)¶    HERE § local function f(a)
          a.pl § {¶  sub f {¶    HERE § sub f {
          a.scala § object A {¶  def f(a: Int): Int =¶    HERE § def f(a: Int): Int =
          a.swift § extension A {¶  init(b: Int) {¶    HERE § init(b: Int) {
          a.dart § class A {¶  Future<void> f() async {¶    HERE § Future<void> f() async {
          a.ex § defmodule A do¶  defp f(a) do¶    HERE § defp f(a) do
          a.proto § message A {¶  message B {¶    HERE § message B {
          A.kt § class A {¶  companion object {¶    HERE § companion object {
          a.c § static int¶main(void)¶{¶#if X¶out:¶  HERE § main(void)
          a.c § int f()¶{¶  for_each(a, b) {¶    HERE § int f()
          a.c § int f()¶{¶}¶static struct x all[] = {¶  HERE § static struct x all[] = {
          a.c § int f()¶{¶}¶int HERE; § ¬¬
          a.c § int f()¶{¶  \f(a,¶    HERE § int f()
          a.cpp § class A {¶public:¶  void A::f() const {¶    HERE § void A::f() const {
          a.py § class A:¶  async def f(¶    x,¶  ):¶    with y:¶      HERE § async def f(
          a.py § def f():¶  s = \"""¶text¶\"""¶# note¶  HERE § def f():
          a.py § def f():¶  s = '''¶text \"""¶'''¶  HERE § def f():
          a.py § a = '\"""'¶def f():¶  pass # '''¶def g():¶  HERE § def g():
          a.go § func f() {¶  s := `¶host: x¶`¶  HERE § func f() {
          a.go § func f() {¶  s := `¶HERE¶`¶} § func f() {
          a.go § func f() {¶loop:¶  for {¶    HERE § func f() {
          a.go § func f() {¶}¶var all = list{¶  HERE § var all = list{
          a.sh § f() {¶  cat <<EOF¶usage: f¶EOF¶  HERE § f() {
          a.sh § cat <<EOF¶data {¶EOF¶check 'it' '¶  HERE § check 'it' '
          a.php § use A;¶/**¶ * HERE § ¬¬
          a.cpp § namespace n {¶void f() {¶  HERE § void f() {
          a.rb § module M¶  # A long comment¶  # HERE § module M
          a.js § class A {¶  get(x) {¶    each(x, function (y) {¶      HERE § get(x) {
          a.ts § export const f = async (x) => {¶  HERE § export const f = async (x) => {
          a.js § describe('a', () => {¶  it('b', () => {¶    HERE § it('b', () => {
          a.go § func (s *S) Run() {¶  go func() {¶    HERE § func (s *S) Run() {
          a.rs § impl A {¶  pub(crate) fn f<T>()¶  where¶    T: X,¶  {¶    HERE § pub(crate) fn f<T>()
          A.kt § class A {¶  override fun f() {¶    val type = g {¶      HERE § override fun f() {
          a.rb § module M¶  def f¶    x.each do¶      HERE § def f
          a.php § class A {¶  public function f()¶  {¶    HERE § public function f()
          a.sh § if x; then¶  build () {¶    HERE § build () {
          a.yml § jobs:¶  test:¶    name: x¶    HERE § test:
          a.json § {¶  "deps": {¶    HERE § "deps": {
          a.xml § <a>¶  <b>¶  </b>¶  <c id="1">¶    HERE § <c id="1">
          a.css § #top a {¶  HERE § #top a {
          Makefile § all: x¶  HERE § all: x
          a.md § ¬# One¶## Two¶```¶# comment¶```¶HERE¬ § ## Two
          a.rst § One¶===¶¶Two¶---¶text¶HERE § Two
          a.toml § [a]¶x = 1¶[b.c]¶HERE § [b.c]
          a.tex § \\section{A}¶text¶HERE § \\section{A}
          notes § first¶second¶  third¶HERE § second
          """)
  void namesWhatHoldsTheChange(String path, String text, String expected) {
    String before = text.replace('¶', '\n') + "\n";
    assertThat(title(HunkHeaders.forPath(path), before, before.replace("HERE", "THERE")))
        .isEqualTo(expected);
  }

  @Test
  void aLineAddedAtTheEndOfAFunctionBelongsToIt() {
    String before = "class A:\n  def f():\n    a\n  def g():\n    b\n";
    assertThat(title(HunkHeaders.forPath("a.py"), before, before.replace(" a\n", " a\n    c\n")))
        .isEqualTo("def f():");
  }

  @Test
  void cutsALongTitleBetweenCharacters() {
    String heading = "x" + "字".repeat(40) + "\n";
    assertThat(title(HunkHeaders.GIT, heading + "a\n", heading + "b\n"))
        .isEqualTo("x" + "字".repeat(26));
  }

  @Test
  void xfuncnameTakesTheFirstGroupAndHonoursNegation() {
    String head = "rule one:\nrule skip:\n";
    assertThat(title(HunkHeaders.xfuncname("!skip\n^rule ([a-z]+)"), head + "a\n", head + "b\n"))
        .isEqualTo("one");
    assertThatIllegalArgumentException().isThrownBy(() -> HunkHeaders.xfuncname("a\n!b"));
  }
}
