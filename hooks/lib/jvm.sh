# shellcheck shell=sh disable=SC2034,SC2154,SC3013,SC3067
# Finds Java and starts a JVM. Needs call.sh.

lcs_detach='' lcs_sizes='-Xmn16m -Xms32m' lcs_newline='
'
lcs_mark="$lcs_newline#git-lcs"

lcs_find_java() {
  lcs_jar=$lcs_home/lib/git-lcs-cli.jar
  [ -f "$lcs_jar" ] || lcs_jar=$lcs_home/target/git-lcs-cli.jar
  [ -f "$lcs_jar" ] || { lcs_why="git-lcs-cli.jar is missing from $lcs_home"; return 1; }
  lcs_java=$GIT_LCS_JAVA
  [ -n "$lcs_java" ] || [ ! -x "$JAVA_HOME/bin/java" ] || lcs_java=${JAVA_HOME:+$JAVA_HOME/bin/java}
  command -v "${lcs_java:=java}" >/dev/null ||
    { lcs_why="cannot find $lcs_java: install Java 17 or newer, or set JAVA_HOME"; return 1; }
  lcs_archive=$lcs_cache/classes/$lcs_key.jsa
  lcs_sharing='' lcs_grammars=''
  # Native code is kept only in a folder that this user owns.
  [ ! -O "$lcs_cache" ] || [ -h "$lcs_cache" ] || lcs_grammars=$lcs_cache/classes/$lcs_key.grammars
  if [ -O "$lcs_archive" ] && [ "$lcs_archive" -nt "$lcs_jar" ]; then
    lcs_sharing=-XX:SharedArchiveFile=$lcs_archive
  fi
}

# Replaces this shell with a JVM. The options that all JVMs read are meant for the user's own
# programs, and may open a debug port or print into a patch, so only their caps on memory are kept.
# Java needs a UTF-8 locale to open a jar under /home/josé; Main gives children the caller's.
lcs_exec_java() {
  set -f
  lcs_options=
  for lcs_option in $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS; do
    case $lcs_option in -Xmx* | -XX:MaxRAM*) lcs_options="$lcs_options $lcs_option" ;; esac
  done
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  # The heap is to follow the work, up and down. The JVM's own choice follows the machine's size.
  lcs_heap='-XX:+UseSerialGC -XX:InitialRAMPercentage=0 -XX:MinHeapFreeRatio=20 -XX:-ShrinkHeapInSteps'
  case $lcs_options$GIT_LCS_JAVA_OPTS in
    *+Use*GC*) lcs_heap= ;;
    *-Xm* | *RAM* | *Size=*) ;;
    *) lcs_heap="$lcs_heap $lcs_sizes" ;;
  esac
  export GIT_LCS_HOME="$lcs_home" GIT_LCS_RUN="$lcs_run" GIT_LCS_DIRECTORY="$PWD" \
    GIT_LCS_PARENT_PID="$PPID" GIT_LCS_COLUMNS="$lcs_columns" \
    GIT_LCS_ERR_IS_TERMINAL="$lcs_err_is_terminal" GIT_LCS_LC_ALL="$LC_ALL" LC_ALL=C.UTF-8
  # shellcheck disable=SC2086
  exec $lcs_detach "$lcs_java" -Xlog:disable -XX:-UsePerfData -XX:+SuppressFatalErrorMessage \
    -XX:-CreateCoredumpOnCrash ${lcs_sharing:+"$lcs_sharing"} -Dlcs.grammarCache="$lcs_grammars" \
    $lcs_heap $lcs_options $GIT_LCS_JAVA_OPTS -cp "$lcs_jar" "$@"
}

# Whether this user owns the directory or the one that it would be made in. Under sudo they may not.
lcs_may_create() {
  while [ ! -e "$1" ]; do
    case $1 in /?*) set -- "${1%/*}" ;; *) return 1 ;; esac
  done
  [ -d "$1" ] && [ -O "$1" ] && [ ! -h "${1%/git-lcs}/git-lcs" ]
}

lcs_exec_once() {
  [ -n "$lcs_replace" ] && lcs_may_create "$lcs_private" && export GIT_LCS_REPLACE="$lcs_replace"
  [ "$1" != probe ] && lcs_may_create "$lcs_cache" && export GIT_LCS_ARCHIVE="$lcs_archive"
  export GIT_LCS_SHARING="$lcs_sharing" GIT_LCS_SPOOL="$lcs_spool"
  case $1 in
    *-driver) lcs_exec_java -Dlcs.oneShot=true -XX:TieredStopAtLevel=1 -jar "$lcs_jar" --reply "$@" ;;
  esac
  lcs_exec_java -jar "$lcs_jar" --reply "$@"
}

lcs_capture() {
  case $1 in
    # A shell starts git sooner than a cold JVM can.
    *-driver) git config -z --list 2>/dev/null | { export GIT_LCS_CONFIG=-; lcs_exec_once "$@"; } ;;
    *) lcs_exec_once "$@" ;;
  esac
}

lcs_explain_failure() {
  lcs_version=$(unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; "$lcs_java" -version 2>&1 </dev/null)
  lcs_version=${lcs_version#* version \"}
  lcs_version=${lcs_version#1.}
  lcs_version=${lcs_version%%[!0-9]*}
  lcs_reply=${lcs_reply%%"$lcs_mark "*}
  lcs_reply=${lcs_reply#Error occurred during initialization of VM"$lcs_newline"}
  lcs_reply=${lcs_reply%%"$lcs_newline"*}
  if [ "${lcs_version:-17}" -lt 17 ]; then
    lcs_why="$lcs_java is Java $lcs_version: install 17 or newer, or set JAVA_HOME"
  elif [ "$1" -gt 128 ]; then
    lcs_why="Java was ended by signal $(($1 - 128))"
  else
    lcs_why="Java failed: ${lcs_reply:-exit status $1}"
  fi
}

# As lcs_call, and may set lcs_cannot_start. Such a JVM prints on standard output and exits 1, like
# a conflict, so nothing counts but a marked answer from a JVM that exited 0.
lcs_run_once() {
  lcs_find_java || { lcs_cannot_start=1; return 1; }
  lcs_spool=${TMPDIR:-/tmp}/git-lcs-output.$$
  { lcs_reply=$(lcs_capture "$@" 2>&1); } 2>/dev/null
  lcs_exit=$?
  case $lcs_exit:$lcs_reply in
    0:*"${lcs_newline}lcs_print_spool") ;;
    *) [ ! -O "$lcs_spool" ] || rm -f -- "$lcs_spool" ;;
  esac
  case $lcs_exit:$lcs_reply in
    0:*"$lcs_mark done "*)
      lcs_reply=${lcs_reply#*"$lcs_mark done "}
      lcs_status=${lcs_reply%%[!0-9]*}
      lcs_play eval "# $lcs_reply"
      return 0
      ;;
    0:*"$lcs_mark failed "*)
      lcs_why=${lcs_reply#*"$lcs_mark failed "}
      lcs_why=${lcs_why%%"$lcs_newline"*}
      return 1
      ;;
    *"$lcs_mark started"*) ;;
    *)
      # A damaged class archive crashes the JVM before any work is done.
      [ -n "$lcs_sharing" ] && rm -f -- "$lcs_archive" "$lcs_archive.tried" && { lcs_run_once "$@"; return; }
      [ "$lcs_exit" -gt 128 ] || lcs_cannot_start=1
      ;;
  esac
  lcs_explain_failure "$lcs_exit" 2>/dev/null
  return 1
}
