# shellcheck shell=sh disable=SC2034,SC2154
# The merge driver proper. hooks/merge-driver states the contract.

lcs_printed=

lcs_play() {
  lcs_printed=1
  "$@" || lcs_why='cannot write the result' lcs_status=
}

# Under -Xours or -Xtheirs git takes one side of a binary file, which `git merge-file` refuses.
lcs_take_favoured_side() {
  lcs_side=
  for lcs_flag in $lcs_flags; do
    case $lcs_flag in --ours) lcs_side=$2 ;; --theirs) lcs_side=$3 ;; esac
  done
  [ -n "$lcs_side" ] && [ -z "$lcs_printed" ] || return
  LC_ALL=C git merge-file -p -- "$2" "$1" "$3" 2>&1 >/dev/null | grep -q 'Cannot merge binary' || return
  cat -- "$lcs_side" || return
  [ -z "$lcs_why" ] || printf "git-lcs: %s; using git's own merge\n" "$lcs_why" >&2
  lcs_status=0
}

# shellcheck source=hooks/lib/call.sh
command . "$lcs_home/hooks/lib/call.sh" || return
lcs_find_run_directory
lcs_drive merge "$@"
[ -n "$lcs_status" ] || lcs_take_favoured_side "$@"
