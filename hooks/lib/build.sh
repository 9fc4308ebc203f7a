# shellcheck shell=sh disable=SC2154,SC2015
# Builds a checkout's jar when it is missing or older than the sources.

lcs_is_built() {
  [ -f "$lcs_home/target/git-lcs-cli.jar" ] &&
    [ -z "$(find "$lcs_home/pom.xml" "$lcs_home/src/main" -newer "$lcs_home/target/git-lcs-cli.jar")" ]
}

# Runs in a subshell. Callers that arrive during a build wait for it.
lcs_build() {
  cd "$lcs_home" && mkdir -p target || lcs_die "cannot build in $lcs_home"
  # A file, since under Git for Windows `ln -s` copies. Its holder gets a second to write its id.
  until (set -C && echo $$ >target/build.lock) 2>/dev/null; do
    [ -e target/build.lock ] || (: >>target/build.log) 2>/dev/null || lcs_die "cannot build in $lcs_home"
    sleep 1
    { kill -0 "$(cat target/build.lock)" || rm -f target/build.lock; } 2>/dev/null ||
      lcs_die "cannot build in $lcs_home"
  done
  trap 'rm -f target/build.lock' EXIT
  lcs_is_built && exit
  command -v mvn >/dev/null || lcs_die 'building needs Maven, and mvn is not on PATH'
  echo "git-lcs: building in $lcs_home" >&2
  mvn -B -q -Dcli.only package >target/build.log 2>&1 </dev/null ||
    lcs_die "the build failed: see $lcs_home/target/build.log"
  touch target/git-lcs-cli.jar
}

{ [ ! -e "$lcs_home/target/build.lock" ] && lcs_is_built; } || (lcs_build) || exit
