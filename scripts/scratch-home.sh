# shellcheck shell=sh disable=SC2154
# Enters an empty repository in a scratch HOME, with the checkout at $top installed. All goes on exit.

scratch=$(mktemp -d)
mkdir "$scratch/home" "$scratch/run" "$scratch/repo"
unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME GIT_CONFIG_GLOBAL GIT_DIR GIT_WORK_TREE
export HOME="$scratch/home" XDG_RUNTIME_DIR="$scratch/run" GIT_CONFIG_NOSYSTEM=1
PATH=$HOME/.local/bin:$PATH
trap 'git lcs daemon stop >/dev/null; rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM
cd "$scratch/repo" || exit
git init -q -b main
git config user.name Test
git config user.email test@example.com
"$top/bin/git-lcs" install --global >/dev/null
