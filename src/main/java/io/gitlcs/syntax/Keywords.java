package io.gitlcs.syntax;

/** The reserved words of the rows of {@link Language}. */
final class Keywords {
  private static final String FLOW =
      "if else for while do switch case default break continue return true false ";
  private static final String OBJECTS =
      FLOW + "class new this try catch finally throw null public private protected static enum ";
  private static final String NUMBERS = "void char short int long float double ";

  static final String JAVA =
      OBJECTS
          + NUMBERS
          + "abstract assert boolean byte extends final implements import instanceof interface"
          + " native package permits record sealed super synchronized throws transient var"
          + " volatile yield";
  static final String GROOVY = JAVA + " def in as trait";
  static final String KOTLIN =
      OBJECTS
          + "abstract as by companion const constructor data fun import in init inline interface"
          + " internal is lateinit object open override package sealed super suspend typealias val"
          + " var when";
  static final String SCALA =
      OBJECTS
          + "abstract def extends final given implicit import lazy match object override package"
          + " sealed super trait type using val var with yield";
  static final String C =
      FLOW
          + NUMBERS
          + "auto bool const define elif endif enum extern goto ifdef ifndef include inline pragma"
          + " register restrict signed sizeof static struct typedef undef union unsigned volatile"
          + " NULL ";
  static final String CPP =
      C
          + OBJECTS
          + "constexpr decltype delete explicit final friend mutable namespace noexcept nullptr"
          + " operator override template typename using virtual";
  static final String OBJECTIVE_C =
      C + "end id implementation import interface nil property protocol self super YES NO";
  static final String C_SHARP =
      OBJECTS
          + NUMBERS
          + "abstract as async await base bool byte const decimal delegate event foreach get global"
          + " in init interface internal is lock namespace object operator out override params"
          + " partial readonly record ref sealed set string struct typeof uint ulong using var"
          + " virtual where yield";
  static final String GO =
      "break case chan const continue default defer else fallthrough false for func go goto if"
          + " import interface iota map nil package range return select struct switch true type var";
  static final String RUST =
      "as async await break const continue crate dyn else enum extern false fn for if impl in let"
          + " loop match mod move mut pub ref return self Self static struct super trait true type"
          + " unsafe use where while";
  static final String PYTHON =
      "and as assert async await break class continue def del elif else except False finally for"
          + " from global if import in is lambda None nonlocal not or pass raise return True try"
          + " while with yield";
  static final String JAVASCRIPT =
      OBJECTS
          + "as async await const delete export extends from function import in instanceof let of"
          + " super typeof undefined var void yield ";
  static final String TYPESCRIPT =
      JAVASCRIPT
          + "abstract any boolean declare implements interface keyof namespace never number"
          + " readonly satisfies string type unknown";
  static final String RUBY =
      "alias and begin break case class def do else elsif end ensure false for if in module next"
          + " nil not or raise require require_relative rescue retry return self super then true"
          + " unless until when while yield";
  static final String PHP =
      OBJECTS
          + "abstract array as const echo elseif extends final fn foreach function implements"
          + " instanceof interface match namespace readonly self trait use yield";
  static final String SWIFT =
      OBJECTS
          + "as async await defer extension func guard import in init internal is let nil override"
          + " protocol self struct super throws typealias var where";
  static final String DART =
      OBJECTS
          + "abstract as async await const extends final implements import in is late mixin"
          + " required super var void with";
  static final String SHELL =
      "break case continue do done elif else esac exit export fi for function if in local return"
          + " then until while";
  static final String PERL =
      "die do else elsif for foreach if last local my next our package require return sub unless"
          + " until use while";
  static final String LUA =
      "and break do else elseif end false for function if in local nil not or repeat return then"
          + " true until while";
  static final String ELIXIR =
      "alias case cond def defmacro defmodule defp do else end false fn if import nil require true"
          + " unless use when with";
  static final String HASKELL =
      "case class data deriving do else if import in instance let module newtype of qualified then"
          + " type where";
  static final String SQL =
      "ALTER AND AS BY CREATE DELETE DROP FROM GROUP HAVING IN INDEX INSERT INTO IS JOIN KEY LEFT"
          + " NOT NULL ON OR ORDER PRIMARY SELECT SET TABLE UPDATE VALUES WHERE alter and as by"
          + " create delete drop from group having in insert into is join left not null on or order"
          + " select set table update values where";
  static final String PROTO =
      "enum import message oneof option optional package repeated reserved returns rpc service"
          + " stream syntax";
  static final String DOCKERFILE =
      "ADD ARG AS CMD COPY ENTRYPOINT ENV EXPOSE FROM LABEL RUN USER VOLUME WORKDIR";
  static final String MAKE = "define else endef endif export ifdef ifeq ifndef ifneq include";
  static final String DATA = "true false null";

  /** For a language with no list of its own: words that are reserved nearly everywhere. */
  static final String COMMON = FLOW + "const end fn function import let then var";

  private Keywords() {}
}
