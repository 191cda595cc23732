"""Print the path of the newest Python 3 on the search path or among pyenv's versions."""

import os
import re
import subprocess
import sys
from pathlib import Path

_ASK_VERSION = "import sys; print(*sys.version_info[:3], sys.version_info.releaselevel)"


def _version(program: Path) -> tuple[int, ...]:
    """Empty for a pre-release, and for a pyenv shim whose version is not selected."""
    done = subprocess.run([program, "-c", _ASK_VERSION], capture_output=True, text=True)
    *numbers, level = done.stdout.split() or [""]
    return tuple(map(int, numbers)) if level == "final" else ()


def newest_python() -> Path:
    """This Python wins a tie."""
    versions = Path(os.environ.get("PYENV_ROOT") or Path.home() / ".pyenv", "versions")
    folders = [*map(Path, os.get_exec_path()), *versions.glob("3.*/bin")]
    found = [
        program
        for folder in folders
        for program in folder.glob("python3.*")
        if re.fullmatch(r"python3\.\d\d+", program.name) and os.access(program, os.X_OK)
    ]
    return max([Path(sys.executable), *found], key=_version)


if __name__ == "__main__":
    print(newest_python())
