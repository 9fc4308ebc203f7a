# shellcheck shell=sh disable=SC2034,SC2154
# `git lcs pager`. Needs call.sh. The stream runs through two FIFOs in a private folder:
#
#   git | cat > in     in > JVM > out     less < out
#
# A second shell waits for the JVM and holds both FIFOs, so it can carry on alone if Java fails.

# Sets lcs_pager to the user's own, or to nothing.
lcs_find_inner_pager() {
  lcs_pager=$({ git config lcs.pager || git config lcs.displacedPager; } 2>/dev/null) || lcs_pager=${PAGER-less}
  case $lcs_pager in *lcs*' pager'*) lcs_pager=less ;; esac
  case ${lcs_pager%% *} in
    cat) lcs_pager= ;;
    *[!A-Za-z0-9_./-]*) ;;
    *) command -v "${lcs_pager%% *}" >/dev/null || lcs_pager= ;;
  esac
}

# Saves the terminal's answer for TerminalBackground.java. Every terminal answers the second
# question, so one that passes over the first costs no wait.
lcs_ask_for_background() {
  case $TERM:$COLORTERM in dumb:*) return ;; *256color* | *-direct:* | *:truecolor | *:24bit) ;; *) return ;; esac
  case $(git config lcs.theme) in '' | [Aa][Uu][Tt][Oo]) ;; *) return ;; esac
  lcs_modes=$(stty -g) && stty -icanon -echo min 0 time "$([ -n "$SSH_TTY" ] && echo 10 || echo 2)" || return
  printf '\033]11;?\033\\\033[c' >/dev/tty
  lcs_answer=
  while lcs_part=$(dd bs=256 count=1) && [ -n "$lcs_part" ]; do
    lcs_answer=$lcs_answer$lcs_part
    case $lcs_answer in *'[?'*c*) break ;; esac
  done
  stty "$lcs_modes"
  printf %s "$lcs_answer" >"$lcs_pipes/background"
}

# In less, n and N repeat the latest search of its history. A search given as an option would jump
# past the first commit's message at once.
lcs_teach_less_files() {
  for lcs_history in "$LESSHISTFILE" "${XDG_STATE_HOME:-$HOME/.local/state}/lesshst" "$HOME/.lesshst" ''; do
    [ ! -s "$lcs_history" ] || break
  done
  {
    if [ -n "$lcs_history" ]; then cat "$lcs_history"; else echo .less-history-file:; fi
    printf '.search\n"^[| ]{0,20}diff -\n'
  } >"$lcs_pipes/history" && export LESSHISTFILE="$lcs_pipes/history"
}

lcs_show() {
  [ -n "$lcs_pager" ] || { cat; return; }
  # Less passes on the sequence that fills a row only if told to. Ctrl-C is the pager's to handle.
  LESS=${LESS-FRX} LESSANSIENDCHARS=${LESSANSIENDCHARS-mK} LV=${LV--c} sh -c "trap : INT; $lcs_pager"
  return 0
}

# What the JVM read and did not show, as SavedBacklog.java left it.
lcs_print_backlog() {
  set -- "$lcs_pipes"/held.*
  [ -f "$1" ] || return 0
  read -r lcs_shown lcs_writing <"$lcs_pipes/shown" ||
    { printf '\ngit-lcs: lines may be missing here, as %s could not be written\n' "$lcs_pipes"; return; }
  [ -z "$lcs_writing" ] || printf '\ngit-lcs: cut off here; the last lines may follow again\n'
  cat "$@" | tail -c "+$((lcs_shown - ${1##*.} + 1))"
}

# The second shell. Its standard output is still the user's, for the sake of the terminal's width.
lcs_render() {
  lcs_pipes=${2#--pipes=}
  exec 5<"$lcs_pipes/in" 6>"$lcs_pipes/out"
  lcs_call "$@"
  case $lcs_status in 0 | 141) exit 0 ;; esac
  [ -n "$lcs_status" ] || printf "git-lcs: %s; showing git's own output\n" "$lcs_why" >&2
  { lcs_print_backlog && cat <&5; } >&6 2>/dev/null
  exit "${lcs_status:-0}"
}

lcs_page() {
  case $2 in --pipes=*) lcs_render "$@" ;; esac
  shift
  lcs_pages=1 lcs_asks=1
  for lcs_argument; do
    case $lcs_argument in
      -h | --h*) return ;;
      --no-p*) lcs_pages= ;;
      --color-*) lcs_pages= ;;
      --t*) lcs_asks= ;;
    esac
  done
  [ ! -t 0 ] || lcs_die 'pager shows what is piped to it, as in: git show | git lcs pager'
  [ -t 1 ] && [ -n "$lcs_pages" ] && lcs_find_inner_pager
  [ "$GIT_LCS" != 0 ] || { lcs_show; exit; }
  lcs_pipes=$(mktemp -d "${TMPDIR:-/tmp}/git-lcs-pager.XXXXXX") || { lcs_show; exit; }
  lcs_pump=''
  trap '[ -z "$lcs_pump" ] || kill "$lcs_pump" 2>/dev/null; rm -rf "$lcs_pipes"' EXIT
  trap 'exit 129' HUP TERM
  trap : INT
  mkfifo "$lcs_pipes/in" "$lcs_pipes/out" || { lcs_show; exit; }
  # Only a terminal that shows the result is asked: the filter's output goes there by way of git.
  if [ -n "$lcs_asks" ] && { [ -t 1 ] || { [ -z "$lcs_pages" ] && [ -t 2 ]; }; }; then
    { lcs_ask_for_background </dev/tty; } 2>/dev/null
  fi
  [ -z "$lcs_pager" ] || lcs_teach_less_files
  exec 4<&0 </dev/null
  cat <&4 >"$lcs_pipes/in" 4<&- &
  lcs_pump=$!
  exec 4<&-
  # A pager would draw over the messages, so they wait for its end.
  [ -z "$lcs_pager" ] || exec 4>&2 2>"$lcs_pipes/messages"
  sh "$lcs_self" pager "--pipes=$lcs_pipes" "$@" 4>&- &
  lcs_renderer=$!
  [ -z "$lcs_pager" ] || exec 2>&4 4>&-
  lcs_show <"$lcs_pipes/out"
  lcs_shown=$?
  # If the reader has left early, this ends git by its next write, and Java by its next read.
  kill "$lcs_pump" 2>/dev/null
  lcs_pump=
  wait "$lcs_renderer"
  lcs_status=$?
  [ ! -s "$lcs_pipes/messages" ] || cat "$lcs_pipes/messages" >&2
  [ "$lcs_shown" != 1 ] || lcs_die 'cannot write to standard output'
  exit "$lcs_status"
}
