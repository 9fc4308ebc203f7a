package io.gitlcs.merge;

import static io.gitlcs.merge.Merges.merge;
import static io.gitlcs.merge.Merges.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule on cases of its kind. In the tables a ~ is a line end. */
class RulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '´',
      textBlock =
          """
          NEIGHBOURS § a.c § int a = 1;~int b = 1;~ § int a = 2;~int b = 1;~ § int a = 1;~int b = 3;~ § int a = 2;~int b = 3;~
          NEIGHBOURS § a.c § f();~alpha();~beta(2);~ § f();~beta(2);~ § f();~alpha();~ § f();~
          NEIGHBOURS § a.js § red: 10,~blue: 20,~ § red: 11,~blue: 20,~ § red: 10,~blue: 21,~ § red: 11,~blue: 21,~
          LAYOUT § a.c § if (x) {~  go(1);~}~ § if (x) {~    go(1);~}~ § if (x) {~  go(2);~  stop();~}~ § if (x) {~    go(2);~    stop();~}~
          LAYOUT § a.c § f(one, two);~ § f(one,~  two);~ § f(one, three);~ § f(one,~  three);~
          LAYOUT § a.py § x=f(one,two)~ § x = f(one, two)~ § x=f(one,three)~ § x = f(one, three)~
          CONTAINED § a.txt § a~b~c~d~ § a~c~d~ § a~d~ § a~d~
          SORTED_LIST § p.json § {~  "a": "1"~}~ § {~  "a": "1",~  "c": "1"~}~ § {~  "a": "1",~  "b": "2"~}~ § {~  "a": "1",~  "b": "2",~  "c": "1"~}~
          SORTED_LIST § requirements.txt § attrs==1.0~zipp==3.0~ § attrs==1.0~six==1.1~zipp==3.0~ § attrs==1.0~Flask==2.0~zipp==3.0~ § attrs==1.0~Flask==2.0~six==1.1~zipp==3.0~
          MOVED_BLOCK § a.txt § one~two~three~a~b~c~d~ § a~b~c~d~one~two~three~ § one~2~three~a~b~c~d~ § a~b~c~d~one~2~three~
          MOVED_BLOCK § a.txt § one~two~three~a~b~c~d~ § a~b~c~d~one~two~three~ § one~two~new~three~a~b~c~d~ § a~b~c~d~one~two~new~three~
          ADJOINING § a.c § open(path);~ § open(path, mode);~ § open(path);~count++;~ § open(path, mode);~count++;~
          ADJOINING § a.c § free(tree->buf);~tree->buf = 0;~ § free_buf(tree);~ § free(tree->buf);~tree->buf = 0;~parsed--;~ § free_buf(tree);~parsed--;~
          ADJOINING § A.java § x = builder()~  .size(1);~ § x = builder(pool)~  .size(1);~ § x = builder()~  .size(2);~ § x = builder(pool)~  .size(2);~
          ADJOINING § a.py § copy(first,~  length)~ § copy(first + 1,~  length)~ § copy(first,~  length - 1)~ § copy(first + 1,~  length - 1)~
          WORDS § a.c § send(host, port);~ § send(server, port);~ § send(host, service);~ § send(server, service);~
          WORDS § a.md § The quick fox jumps over the dog.~ § The slow fox jumps over the dog.~ § The quick fox jumps over the cat.~ § The slow fox jumps over the cat.~
          CONTAINED_WORDS § a.c § run(old);~ § run(fresh);~ § run(fresh, flags);~ § run(fresh, flags);~
          CHANGELOG § CHANGES.md § ´# Log~~## 1.0~´ § ´# Log~~## 1.0.1~- Fix~~## 1.0~´ § ´# Log~~## 1.1~- Add~~## 1.0~´ § ´# Log~~## 1.1~- Add~~## 1.0.1~- Fix~~## 1.0~´
          """)
  void resolves(Rule rule, String path, String base, String ours, String theirs, String expected) {
    MergeOptions options = MergeOptions.DEFAULT.withPath(path).withLevel(rule.level());
    MergeResult result = run(options, base, ours, theirs);

    assertThat(text(result)).isEqualTo(lines(expected));
    assertThat(result.resolvers()).containsExactly(rule);
    assertThat(result.needsReview()).isEqualTo(rule.level() == Level.EAGER);
    assertThat(text(run(options, base, theirs, ours))).isEqualTo(lines(expected));
    assertThat(run(options.withDisabledRules(Set.of(rule)), base, ours, theirs).resolvers())
        .doesNotContain(rule);
    Level below = rule.level() == Level.EAGER ? Level.SAFE : Level.LINES;
    assertThat(run(options.withLevel(below), base, ours, theirs).isClean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          UNSORTED_LIST § a.py § import os~import abc~ § import os~import abc~import sys~ § import os~import abc~import re~ § import os~import abc~import sys~import re~
          CHANGELOG § NEWS § 1.0~- Old~ § 1.0~- Ours~- Old~ § 1.0~- Theirs~- Old~ § 1.0~- Ours~- Theirs~- Old~
          """)
  void keepsBothWithOursFirst(
      Rule rule, String path, String base, String ours, String theirs, String expected) {
    MergeResult result =
        run(MergeOptions.DEFAULT.withPath(path).withLevel(Level.EAGER), base, ours, theirs);

    assertThat(text(result)).isEqualTo(lines(expected));
    assertThat(result.resolvers()).containsExactly(rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          AMBIGUOUS_PLACE § a.c § a();~lock();~z();~ § a();~lock();~b();~lock();~z();~ § a();~c();~lock();~z();~
          MOVED_AND_DELETED § a.sql § drop a;~one;~two;~three;~ § one;~two;~three;~ § one;~two;~three;~drop a;~
          LAST_COPY § a.c § free(p);~a();~b();~free(p);~ § a();~b();~free(p);~ § free(p);~a();~b();~
          DUPLICATE_LINES § a.c § a();~b();~c();~ § free(p);~a();~b();~c();~ § a();~b();~c();~free(p);~
          DUPLICATE_KEY § a.yml § db:~  a: 1~  b: 2~  c: 3~ § db:~  port: 1~  a: 1~  b: 2~  c: 3~ § db:~  a: 1~  b: 2~  c: 3~  port: 2~
          DUPLICATE_KEY § a.py § a()~b()~c()~ § def f():~  one()~a()~b()~c()~ § a()~b()~c()~def f(x):~  two()~
          """)
  void guards(Rule rule, String path, String base, String ours, String theirs) {
    MergeOptions options = MergeOptions.DEFAULT.withPath(path);
    MergeResult classic = run(options.withLevel(Level.LINES), base, ours, theirs);

    assertThat(classic.isClean()).isTrue();
    assertThat(run(options, base, ours, theirs).guards()).containsExactly(rule);
    assertThat(run(options, base, theirs, ours).guards()).containsExactly(rule);
    assertThat(run(options.withDisabledRules(EnumSet.of(rule)), base, ours, theirs).isClean())
        .isTrue();
    assertThat(text(run(options.withFavor(Favor.OURS), base, ours, theirs)))
        .isEqualTo(text(classic));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          one key in two sections § a.ini § [a]~x=1~[b]~y=1~ § [a]~on=1~x=1~[b]~y=1~ § [a]~x=1~[b]~y=1~on=1~
          one call in two functions § a.c § f() {~ a();~}~g() {~ b();~}~ § f() {~ log();~ a();~}~g() {~ b();~}~ § f() {~ a();~}~g() {~ log();~ b();~}~
          each changed another copy § a.txt § same~a~b~c~same~ § first~a~b~c~same~ § same~a~b~c~last~
          a statement, and a function after it § a.c § f() {~ a();~}~ § f() {~ a();~ b();~}~ § f() {~ a();~}~~g() {~ b();~}~
          """)
  void guardsLeaveAlone(String name, String path, String base, String ours, String theirs) {
    assertThat(run(MergeOptions.DEFAULT.withPath(path), base, ours, theirs).isClean())
        .as(name)
        .isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '´',
      textBlock =
          """
          deleted and changed § a.txt § a~two~c~ § a~c~ § a~2~c~
          deleted and edited § a.c § f();~int n = 1;~ § f();~ § f();~int n = 2;~
          each kept what the other deleted § a.txt § a~b~c~d~e~ § a~c~e~ § b~d~
          added inside a deleted block § a.c § f();~a();~b();~ § f();~ § f();~a();~x();~b();~
          package renamed and newly imported § A.java § import com.old.A;~import com.old.C;~ § import com.fresh.A;~import com.fresh.C;~ § import com.old.A;~import com.old.B;~import com.old.C;~
          annotated and deleted § A.java § int a;~void f() {}~int b;~ § int a;~int b;~ § int a;~@Deprecated~void f() {}~int b;~
          body added to a deleted header § a.py § go()~if x:~  a()~ § go()~ § go()~if x:~  a()~  b()~
          a line added to a dedented block § a.py § if x:~  a()~  b()~ § if x:~  a()~b()~ § if x:~  a()~  b()~  c()~
          renamed and newly used § a.c § int size = 0;~ § int count = 0;~ § int size = 0;~size++;~
          edited under a new comment § a.c § n = parse(text);~ § n = parse(text, 10);~ § // Any radix will do.~n = parse(text);~
          added beside an edited sentence § a.md § It works on Linux.~ § It never works on Linux.~ § It works on Linux.~Try that first.~
          added beside a reworked block § a.c § a(one);~b(one);~c(one);~open(path);~ § a(one, 1);~b(one, 1);~c(one, 1);~open(path, mode);~ § a(one);~b(one);~c(one);~open(path);~count++;~
          two drafts of new lines § a.c § f();~ § f();~go(a, b);~ § f();~// Why.~go(a, b, c);~
          two versions § VERSION § 1.2.3~ § 1.3.3~ § 1.2.4~
          two fixes for one range § a.py § range(0, n + 1)~ § range(1, n + 1)~ § range(0, n)~
          one expression § a.c § area = w * h;~ § area = width * h;~ § area = w * height;~
          a space in a string § a.c § sep = " ";~ § sep = "  ";~ § sep = "";~
          wrapped and commented out § a.c § f(a, b);~ § f(a,~  b);~ § // f(a, b);~
          spaces in data § a.csv § a,b c~ § a,b  c~ § x,b c~
          two cells of a row § a.csv § 1,ann,30~ § 1,bob,30~ § 1,ann,31~
          two statements § a.sql § begin;~commit;~ § begin;~delete from t;~commit;~ § begin;~insert into t values (1);~commit;~
          an array in its own order § a.json § [~ "a",~ "z"~]~ § [~ "a",~ "m",~ "z"~]~ § [~ "a",~ "c",~ "z"~]~
          one migration number § list § 01_a~02_b~03_c~04_d~05_e~ § 01_a~02_b~03_c~04_d~05_e~06_x~ § 01_a~02_b~03_c~04_d~05_e~06_y~
          one dependency in two versions § requirements.txt § a==1~z==1~ § a==1~m==1~z==1~ § a==1~m==2~z==1~
          one class from two packages § A.java § import a.A;~ § import a.A;~import b.List;~ § import a.A;~import c.List;~
          an entry and a release § NEWS § 1.0~ § 1.1~- Add~1.0~ § - Fix~1.0~
          moved a little and deleted § a.py § a()~b()~c()~ § b()~a()~c()~ § b()~c()~
          halves of a conflict in the base § a.c § <<<<<<<<< x~a~=========~b~>>>>>>>>> y~ § a~ § b~
          """)
  void staysAConflict(String name, String path, String base, String ours, String theirs) {
    for (Level level : EnumSet.of(Level.SAFE, Level.EAGER)) {
      MergeOptions options = MergeOptions.DEFAULT.withPath(path).withLevel(level);
      assertThat(text(run(options, base, ours, theirs)))
          .as("%s at %s", name, level)
          .contains("<<<<<<< ours");
      assertThat(text(run(options, base, theirs, ours))).as("swapped").contains("<<<<<<< ours");
    }
  }

  @Test
  void namesLineEndsWhenTheSidesDifferInNothingElse() {
    MergeResult result = merge(MergeOptions.DEFAULT, "a\r\n", "a\nb\n", "a\r\nb\r\n");

    assertThat(text(result)).isEqualTo("a\nb\n");
    assertThat(result.resolvers()).containsExactly(Rule.LINE_ENDS);
  }

  private static MergeResult run(MergeOptions options, String base, String ours, String theirs) {
    return merge(options, lines(base), lines(ours), lines(theirs));
  }

  private static String lines(String text) {
    return text.replace('~', '\n');
  }
}
