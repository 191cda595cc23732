"""Bundle the committed source, the built site, all results and their checksums for a deposit.

``make archive`` runs this; with ``--check`` it only tests that the checkout is clean.
"""

import hashlib
import io
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from replication import __version__
from replication.base.files import replacing
from replication.base.progress import showing_progress
from replication.export import export_results

ROOT = Path(__file__).resolve().parents[1]


def _git(*arguments: str) -> bytes:
    try:
        return subprocess.run(["git", *arguments], cwd=ROOT, check=True, capture_output=True).stdout
    except (OSError, subprocess.CalledProcessError):
        sys.exit("A deposit is tied to a commit, so it needs git and a git checkout.")


def _files_under(folder: Path, prefix: str) -> dict[str, bytes]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return {f"{prefix}/{path.relative_to(folder).as_posix()}": path.read_bytes() for path in paths}


def write_bundle(target: Path, files: dict[str, bytes]) -> None:
    """Zip the files into one folder, with a list that ``sha256sum -c`` verifies."""
    sums = "".join(f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in files.items())
    with replacing(target) as draft, zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as bundle:
        for name, data in (files | {"SHA256SUMS": sums.encode()}).items():
            bundle.writestr(f"{target.stem}/{name}", data)


def main() -> None:
    """Refuse uncommitted changes, since the bundled source would not be the one that ran."""
    if changes := _git("status", "--porcelain").decode():
        sys.exit(
            f"Commit or remove these first, so that the deposit matches its source:\n{changes}"
        )
    if "--check" in sys.argv:
        return
    with zipfile.ZipFile(io.BytesIO(_git("archive", "--format=zip", "HEAD"))) as source:
        files = {
            f"source/{i.filename}": source.read(i) for i in source.infolist() if not i.is_dir()
        }
    files |= _files_under(ROOT / "book" / "_build" / "html", "site")
    with tempfile.TemporaryDirectory() as results, showing_progress():
        export_results(results)
        files |= _files_under(Path(results), "results")
    target = ROOT / "dist" / f"carbon-cycle-replication-{__version__}.zip"
    target.parent.mkdir(exist_ok=True)
    write_bundle(target, files)
    print(f"Wrote {target.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
