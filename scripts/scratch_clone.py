"""A throwaway clone with this checkout installed in a scratch HOME, for the scripts that measure merges."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "bin/git-lcs"


def run(*command: str, check: bool = True) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, check=check, capture_output=True, text=True, errors="replace")


def git(*arguments: str) -> list[str]:
    return run("git", *arguments).stdout.splitlines()


def apply(*arguments: str) -> list[str]:
    """Runs a git command that merges, and returns the paths that it leaves unmerged."""
    merged = run("git", *arguments, check=False)
    unmerged = git("diff-files", "--name-only", "--diff-filter=U")
    if merged.returncode and not unmerged or "git's own" in merged.stderr:
        raise SystemExit(f"git {' '.join(arguments)}: {merged.stderr}")
    return unmerged


@contextmanager
def scratch_home() -> Iterator[Path]:
    """Enters a scratch HOME, with this checkout installed for all its repositories."""
    run(str(LAUNCHER), "--version")
    with tempfile.TemporaryDirectory() as scratch:
        for name in [name for name in os.environ if name.startswith(("XDG_", "GIT_"))]:
            del os.environ[name]
        os.environ.update(HOME=scratch, XDG_RUNTIME_DIR=scratch, GIT_CONFIG_NOSYSTEM="1", GIT_EDITOR="true")
        os.environ["PATH"] = f"{scratch}/.local/bin:{os.environ['PATH']}"
        os.chdir(scratch)
        git("config", "--global", "user.name", "Test")
        git("config", "--global", "user.email", "test@example.com")
        run(str(LAUNCHER), "install", "--global")
        try:
            yield Path(scratch)
        finally:
            run("git", "lcs", "daemon", "stop", check=False)


@contextmanager
def scratch_clone(clone: str, *revisions: str) -> Iterator[list[str]]:
    """Enters the clone at the first revision, and yields the ids of all."""
    ids = git("-C", clone, "rev-parse", *(name + "^{commit}" for name in revisions))
    source = os.path.abspath(clone)
    with scratch_home():
        git("clone", "-q", "--shared", "--no-checkout", source, "clone")
        os.chdir("clone")
        git("checkout", "-q", "--detach", ids[0])
        yield ids
