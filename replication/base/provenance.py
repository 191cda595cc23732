"""Which code produced a result: the archive's version and commit, and its libraries'."""

import json
import platform
import subprocess
from importlib import metadata
from pathlib import Path
from typing import Any

from replication import __version__

_DISTRIBUTION = "carbon-cycle-replication"
_LIBRARIES = ("matplotlib", "numpy", "pandas", "scipy", "sympy")


def describe_software() -> dict[str, Any]:
    """Versions and the commit. The commit is None where it cannot be known, as in a wheel."""
    commit, modified = _checkout_commit() or (_archived_commit() or _installed_commit(), None)
    versions = {_DISTRIBUTION: __version__, "python": platform.python_version()}
    return {
        "versions": versions | {name: metadata.version(name) for name in _LIBRARIES},
        "commit": commit,
        "uncommitted_changes": modified,
    }


def _checkout_commit() -> tuple[str, bool] | None:
    root = Path(__file__).resolve().parents[2]
    # Without this, a package installed inside someone's project would report that project's commit.
    if not (root / ".git").exists():
        return None

    def git(*arguments: str) -> str:
        done = subprocess.run(["git", *arguments], cwd=root, check=True, capture_output=True)
        return done.stdout.decode(errors="replace").strip()

    try:
        return git("rev-parse", "HEAD"), bool(git("status", "--porcelain", "replication", "data"))
    except (OSError, subprocess.CalledProcessError):
        return None


def _archived_commit() -> str | None:
    """The commit that git wrote into a source zip."""
    text = Path(__file__).with_name("commit.txt").read_text(encoding="utf-8").strip()
    return text if text.isalnum() else None


def _installed_commit() -> str | None:
    """The commit that pip recorded when it installed from a git address."""
    try:
        origin = metadata.distribution(_DISTRIBUTION).read_text("direct_url.json")
    except metadata.PackageNotFoundError:
        return None
    commit: str | None = json.loads(origin or "{}").get("vcs_info", {}).get("commit_id")
    return commit
