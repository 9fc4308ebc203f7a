# shellcheck shell=sh disable=SC2034,SC2154
# When Java has failed, finds the calling git's commonest flags for the fallback to pass on.

lcs_caller_words() {
  if [ -r "/proc/$PPID/cmdline" ]; then
    tr '\0\n' '\n?' <"/proc/$PPID/cmdline"
  else
    ps -o args= -p "$PPID" | tr ' ' '\n'
  fi
}

# A rebase or cherry-pick that has stopped once keeps its -X options in a file.
lcs_saved_words() {
  tr -d "\"'" <"$(git rev-parse --git-path rebase-merge/strategy_opts)" | tr ' ' '\n' | sed 's/^-*/-X/'
  git config --file "$(git rev-parse --git-path sequencer/opts)" --get-all options.strategy-option |
    sed 's/^/-X/'
}

lcs_diff_flags() {
  lcs_caller_words | sed '/^--$/,$d' | grep -E -x -e '-[wbWa]|-U[0-9]+' \
    -e '--(unified|inter-hunk-context|abbrev|diff-algorithm|(src|dst)-prefix)=[A-Za-z0-9/._-]*' \
    -e '--ignore-(all-space|space-change|space-at-eol|blank-lines|cr-at-eol)' \
    -e '--(no-)?color|--color=[a-z]+|--color-words|--word-diff(=[a-z]+)?' \
    -e '--(binary|text|full-index|no-prefix|function-context|minimal|patience|histogram)'
}

lcs_merge_flags() {
  { lcs_saved_words; lcs_caller_words; } | awk '
    $0 == "--" { exit }
    $0 == "-X" || $0 == "--strategy-option" { prefix = "-X"; next }
    { $0 = prefix $0; prefix = ""; sub(/^--strategy-option=/, "-X") }
    /^-X(ours|theirs)$/ { print "--" substr($0, 3) }
    /^--conflict=z?diff3$/ { print "--" substr($0, 12) }'
}

# Adds to lcs_flags, which is split at white space: so only plain words are let through.
lcs_recover_flags() {
  lcs_flags="$lcs_flags $("lcs_$1_flags" 2>/dev/null)"
  [ "$GIT_LCS" != 0 ] || lcs_why=
}
