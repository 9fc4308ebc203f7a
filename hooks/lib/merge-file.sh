# shellcheck shell=sh disable=SC2034,SC2154
# Takes the place of merge.sh under Git for Windows: `git lcs merge-file` in a JVM of its own.

lcs_play() {
  "$@" || lcs_why='cannot write the result' lcs_status=
}

[ "$GIT_LCS" != 0 ] || { lcs_why=; return; }
lcs_replace=
# shellcheck source=/dev/null
command . "$lcs_home/hooks/lib/call.sh" && command . "$lcs_home/hooks/lib/jvm.sh" &&
  lcs_find_run_directory && lcs_measure_terminal &&
  lcs_run_once merge-file -p --as-driver --path="$5" --marker-size="$4" \
    -L "$lcs_ours" -L "$lcs_base" -L "$lcs_theirs" -- "$2" "$1" "$3"
# The command has told its trouble.
[ "$lcs_status" != 255 ] || lcs_status='' lcs_why=
