# shellcheck shell=sh disable=SC2034,SC2154
# What a one-shot JVM leaves running: `serve DIRECTORY` or `archive FILE`. Java starts this rather
# than the hook, because it closes the descriptors that would keep the caller's pipes open.

lcs_home=$GIT_LCS_HOME
# shellcheck source=hooks/lib/call.sh
. "$lcs_home/hooks/lib/call.sh"
# shellcheck source=hooks/lib/jvm.sh
. "$lcs_home/hooks/lib/jvm.sh"
lcs_find_run_directory
lcs_measure_terminal
lcs_find_java || exit
cd / || exit
# Ctrl-C and Ctrl-Z are meant for the git that happened to start this.
trap '' HUP INT QUIT TSTP

case $1 in
  serve)
    ! command -v setsid >/dev/null || lcs_detach=setsid
    GIT_LCS_LIMITS=$(lcs_print_limits)
    export GIT_LCS_LIMITS
    # What the parser and the compiler have freed goes back to the system, where Java can do that.
    export MALLOC_ARENA_MAX=2
    # With less room, collecting garbage takes a third of the time of a large check.
    lcs_sizes='-Xmn32m -Xms48m'
    # With less inlining the compiler takes half as much time from the git that is waiting.
    lcs_exec_java -XX:+IgnoreUnrecognizedVMOptions -XX:TrimNativeHeapInterval=15000 \
      -XX:MaxInlineLevel=2 -XX:InlineSmallCode=300 -XX:FreqInlineSize=50 -XX:LoopUnrollLimit=0 \
      -jar "$lcs_jar" --serve "$2"
    ;;
  archive)
    lcs_sharing=
    lcs_detach='nice'
    lcs_work=$2.$$
    mkdir "$lcs_work" || exit
    (lcs_exec_java -XX:DumpLoadedClassList="$lcs_work/classes" -jar "$lcs_jar" --train "$lcs_work") &&
      (lcs_exec_java -Xshare:dump -XX:SharedClassListFile="$lcs_work/classes" \
        -XX:SharedArchiveFile="$lcs_work/archive") &&
      mv -f "$lcs_work/archive" "$2"
    rm -rf "$lcs_work"
    ;;
esac
