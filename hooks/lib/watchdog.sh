# shellcheck shell=sh
# Kills a resident JVM that is stopped or stuck, so that its callers read end-of-file and go on.
# A shell cannot read with a time limit, and a timer for each call would cost more than the call.
# usage: sh watchdog.sh PID FOLDER
#
# While a caller holds a slot, this makes the file `ping`, which a sound JVM removes within a second
# however long its work takes. One that is silent but busy, as in a long collection, gets more time.

jvm=$1 folder=$2
# What stops the JVM's process group must not stop this.
[ $# = 3 ] || ! command -v setsid >/dev/null || exec setsid /bin/sh "$0" "$jvm" "$folder" detached

# Sets used to the JVM's processor time in about hundredths of a second. Fails if it has ended.
look() {
  if read -r stat <"/proc/$jvm/stat"; then
    # shellcheck disable=SC2086
    set -- ${stat##*) }
    used=$((${12} + ${13}))
    [ "$1" != Z ]
  else
    [ ! -e "$folder/ping" ] || used=1$(ps -o time= -p "$jvm" | tr -cd 0-9)
    kill -0 "$jvm"
  fi
}

has_caller() {
  set -- "$folder"/*.lock
  [ -e "$1" ]
}

used=0 silent=0 idle=0
while before=$used && sleep 1 && [ -d "$folder" ] && look; do
  if [ -e "$folder/ping" ]; then
    silent=$((silent + 1)) idle=$((used - before < 5 ? idle + 1 : 0))
    [ $idle -lt 5 ] && [ $silent -lt 120 ] && continue
    kill -s KILL "$jvm"
    exit
  fi
  silent=0 idle=0
  ! has_caller || true >"$folder/ping"
done
