"""The repositories and files that scripts/bench-commands and scripts/stress work on."""

import random
import subprocess
from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple


class Triple(NamedTuple):
    path: str
    base: bytes
    ours: bytes
    theirs: bytes


def git(folder: Path, *arguments: object, given: bytes = b"") -> bytes:
    command = ["git", "-C", str(folder), *map(str, arguments)]
    return subprocess.run(command, input=given, stdout=subprocess.PIPE, check=True).stdout


def million_lines() -> Iterator[tuple[str, Triple]]:
    """Files of unique rows, in which ours changes every so many."""
    rng = random.Random(1)
    rows = [b"row %d,%x,%d\n" % (i, rng.getrandbits(48), rng.randrange(10_000)) for i in range(1_000_000)]

    def changed(step: int, first: int) -> bytes:
        return b"".join(b"new " + row if i % step == first else row for i, row in enumerate(rows))

    base, theirs = b"".join(rows), changed(1000, 501)
    for shape, step in ("few edits", 1000), ("half changed", 2):
        yield shape, Triple("rows.txt", base, changed(step, 0), theirs)


class Workloads:
    """Makes each from the history of a clone, when it is first asked for."""

    def __init__(self, clone: Path, scratch: Path):
        self.clone, self.scratch = clone, scratch

    @cached_property
    def changed_tree(self) -> tuple[Path, str, int]:
        """A clone, a range of commits that changes about 650 files, and their number."""
        folder = self.scratch / "tree"
        git(self.scratch, "clone", "-q", "--shared", "--no-checkout", self.clone, folder)
        # The project's own attributes may name other drivers.
        (folder / ".git/info").mkdir(exist_ok=True)
        (folder / ".git/info/attributes").write_text("* diff=lcs\n")
        commits = git(folder, "rev-list", "--first-parent", "-1000", "HEAD").decode().split()

        def count(commit: str) -> int:
            return git(folder, "diff", "--name-only", "-M100%", commit, "HEAD").count(b"\n")

        span = commits[bisect_left(commits, 650, hi=len(commits) - 1, key=count)] + "..HEAD"
        return folder, span, git(folder, "diff", "--name-only", span).count(b"\n")

    @cached_property
    def merges(self) -> tuple[list[Triple], list[Triple]]:
        """300 that git merges and 500 on which it conflicts: ours undoes a real change, theirs makes the next."""
        clean, conflicted = [], []
        reader = subprocess.Popen(["git", "-C", self.clone, "cat-file", "--batch"], stdin=-1, stdout=-1)
        with reader:
            for number, (path, ids) in enumerate(self._versions()):
                triple = Triple(f"{number}/{Path(path).name}", *(_read_blob(reader, blob) for blob in ids))
                (clean if self._merges_cleanly(triple) else conflicted).append(triple)
                if len(clean) >= 300 and len(conflicted) >= 500:
                    return clean[:300], conflicted[:500]
        raise SystemExit("the clone has too few changes to Java files")

    @cached_property
    def conflicts(self) -> Path:
        return self.diverged("conflicts", self.merges[1])

    @cached_property
    def history(self) -> tuple[Path, list[str]]:
        """A clone with a work tree, and its newest merges."""
        folder = self.scratch / "history"
        git(self.scratch, "clone", "-q", "--shared", "--no-checkout", self.clone, folder)
        # A clone may have been stripped of its largest files.
        git(folder, "sparse-checkout", "set", "--no-cone", "*.java", "*.xml", "*.MF")
        git(folder, "checkout", "-q")
        return folder, git(folder, "rev-list", "--min-parents=2", "--max-parents=2", "-200", "HEAD").decode().split()

    def wide_merge(self, files: int) -> tuple[str, int]:
        """The newest real merge whose sides changed this many files, and the true number."""
        for merge in git(self.clone, "rev-list", "--min-parents=2", "--max-parents=2", "HEAD").decode().split():
            spans = f"{merge}^1...{merge}^2", f"{merge}^2...{merge}^1"
            counts = [git(self.clone, "diff", "--name-only", "--no-renames", span).count(b"\n") for span in spans]
            # A clone may have been stripped of its largest files, and then git's diff stops early.
            diffs = (subprocess.run(["git", "-C", self.clone, "diff", span], capture_output=True) for span in spans)
            if min(counts) >= 20 and sum(counts) >= files and all(diff.returncode == 0 for diff in diffs):
                return merge, sum(counts)
        raise SystemExit("the clone has no such merge")

    def split_change(self, folder: Path, files: int) -> tuple[str, int]:
        """A merge whose sides each made half of the project's latest changes, and the number of those."""
        commits = git(self.clone, "rev-list", "--first-parent", "-3000", "HEAD").decode().split()

        def changes(commit: str) -> list[bytes]:
            return git(folder, "diff-tree", "-r", commit, commits[0]).splitlines()

        base = commits[bisect_left(commits, files, hi=len(commits) - 1, key=lambda commit: len(changes(commit)))]
        lines, parents = changes(base), []
        for half in lines[: len(lines) // 2], lines[len(lines) // 2 :]:
            git(folder, "read-tree", base)
            entries = b"".join(b"%s %s\t%s\n" % (*line.split()[1:4:2], line.partition(b"\t")[2]) for line in half)
            git(folder, "update-index", "--index-info", given=entries)
            tree = git(folder, "write-tree", "--missing-ok").decode().strip()
            parents += ["-p", git(folder, "commit-tree", "-m", "Half", "-p", base, tree).decode().strip()]
        merge = git(folder, "commit-tree", "-m", "Merge", *parents, commits[0] + "^{tree}").decode().strip()
        git(folder, "read-tree", "--reset", "HEAD")
        return merge, len(lines)

    def diverged(self, name: str, triples: list[Triple], commits: int = 1) -> Path:
        """A repository with ours on main, and theirs spread over some commits on a branch of that name."""

        def commit(branch: str, version: str, files: list[Triple], parent: bytes = b"") -> bytes:
            head = f"commit refs/heads/{branch}\ncommitter T <t@example.com> 0 +0000\ndata 0\n".encode() + parent
            contents = [(file.path.encode(), getattr(file, version)) for file in files]
            return head + b"".join(b"M 644 inline %s\ndata %d\n%s\n" % (path, len(text), text) for path, text in contents)

        stream = commit("main", "base", triples)
        for number in range(commits):
            stream += commit("theirs", "theirs", triples[number::commits], b"" if number else b"from refs/heads/main\n")
        folder = self.scratch / name
        git(self.scratch, "init", "-q", "-b", "main", folder)
        git(folder, "fast-import", "--quiet", given=stream + commit("main", "ours", triples))
        git(folder, "reset", "-q", "--hard")
        return folder

    def _versions(self) -> Iterator[tuple[str, tuple[str, str, str]]]:
        """For two changes in a row to a Java file, the blobs between, before and after them."""
        log = git(self.clone, "log", "--first-parent", "-3000", "--raw", "--no-renames", "--no-abbrev", "--format=")
        later: dict[str, tuple[str, str]] = {}
        for line in log.decode(errors="replace").splitlines():
            fields, _, path = line.partition("\t")
            if fields.endswith("M") and path.endswith(".java"):
                old, new = fields.split()[2:4]
                if path in later and later[path][0] == new and later[path][1] != old:
                    yield path, (new, old, later[path][1])
                later[path] = old, new

    def _merges_cleanly(self, triple: Triple) -> bool:
        for name in ("base", "ours", "theirs"):
            (self.scratch / name).write_bytes(getattr(triple, name))
        command = ["git", "merge-file", "-p", "ours", "base", "theirs"]
        return subprocess.run(command, cwd=self.scratch, stdout=subprocess.DEVNULL).returncode == 0


def _read_blob(reader: subprocess.Popen, blob: str) -> bytes:
    reader.stdin.write(blob.encode() + b"\n")
    reader.stdin.flush()
    return reader.stdout.read(int(reader.stdout.readline().split()[2]) + 1)[:-1]
