"""Start a paper from the template: ``python -m scripts.new_paper KEY``.

KEY is the first author and the year. The copy is a working draft, which is pinned and checked.
"""

import argparse
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_TEMPLATE = Path(__file__).with_name("template")
_KEY = re.compile(r"([a-z]+)([0-9]{4})")


def files_for(key: str) -> dict[Path, str]:
    """The template's files under the new paper's names."""
    author, year = key[:-4].capitalize(), key[-4:]
    names = {
        "example0000": key, "Example0000": author + year, "Example (0000)": f"{author} ({year})",
    }  # fmt: skip

    def renamed(text: str) -> str:
        return re.sub("|".join(map(re.escape, names)), lambda found: names[found[0]], text)

    return {
        ROOT / renamed(path.relative_to(_TEMPLATE).as_posix()): renamed(path.read_text("utf-8"))
        for path in sorted(_TEMPLATE.rglob("*"))
        if path.suffix in (".py", ".toml", ".csv", ".md")
    }


def main() -> None:
    """Nothing is written unless every file is new."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("key")
    key = parser.parse_args().key
    if not _KEY.fullmatch(key):
        parser.error(f"{key!r} is not a surname in lower case and a year, such as tol2009.")
    files = files_for(key)
    if taken := [path for path in files if path.exists()]:
        parser.error(f"{taken[0].relative_to(ROOT)} is there already, and is left as it is.")
    for path, text in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="")
        print(f"Wrote {path.relative_to(ROOT)}")
    pin = [sys.executable, "-m", "scripts.pin", key, "--causes"]
    subprocess.run(pin, cwd=ROOT, check=True, stdout=subprocess.DEVNULL)
    print(f"Now try: replication check {key}")


if __name__ == "__main__":
    main()
