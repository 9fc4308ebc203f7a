# shellcheck shell=sh disable=SC2034,SC2154
# The merge driver proper. hooks/merge-driver states the contract.

lcs_play() {
  "$@" || lcs_why='cannot write the result' lcs_status=
}

# shellcheck source=hooks/lib/call.sh
command . "$lcs_home/hooks/lib/call.sh" && lcs_call merge-driver "$@"
# shellcheck source=hooks/lib/flags.sh
[ -n "$lcs_status" ] || { command . "$lcs_home/hooks/lib/flags.sh" && lcs_recover_flags merge; }
