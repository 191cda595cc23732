"""The project's own files agree with each other and with its design."""

import ast
import hashlib
import re
import shutil
import subprocess
import sys
import tomllib
import zipfile
from functools import partial

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import replication
from scripts.build_book import clear_stale, fingerprint
from scripts.check_latex import missing_packages
from scripts.deposit import write_bundle

# A module may import its own layer or an earlier one.
LAYERS = [
    "base", "datasets", "exhibits", "ledger", "carbon", "climate", "emissions", "scenarios",
    "economy", "papers", "comparison", "export", "presentation", "cli",
]  # fmt: skip
MODELS = ("carbon", "climate", "economy")


def pins_of(lock):
    text = lock.read_text(encoding="utf-8")
    return re.findall(r"^([\w.-]+)==(\S+).*\n\s+--hash=sha256:", text, re.MULTILINE)


@pytest.fixture(scope="module")
def project(root):
    return tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]


@pytest.mark.parametrize(
    ("name", "extras"),
    [
        ("requirements.lock", ["notebooks", "book"]),
        ("requirements-dev.lock", ["notebooks", "book", "dev"]),
        ("requirements-minimums.lock", []),
    ],
)
def test_a_lock_is_hashed_names_no_address_and_satisfies_the_project(root, project, name, extras):
    lock = (root / name).read_text(encoding="utf-8")
    assert "://" not in lock
    pins = pins_of(root / name)
    assert len(pins) == len(re.findall(r"^\w", lock, re.MULTILINE))
    optional = [line for extra in extras for line in project["optional-dependencies"][extra]]
    for wanted in map(Requirement, project["dependencies"] + optional):
        if wanted.name != project["name"]:
            versions = [version for name, version in pins if name == canonicalize_name(wanted.name)]
            assert versions, wanted
            assert all(version in wanted.specifier for version in versions), wanted


def test_readers_and_developers_get_the_same_versions_but_readers_get_no_tools(root):
    readers, developers = (set(pins_of(root / f"requirements{n}.lock")) for n in ("", "-dev"))
    assert readers < developers
    assert not {"pytest", "mypy", "ruff", "playwright"} & {name for name, _ in readers}


def test_the_oldest_lock_holds_the_declared_minimums(root, project):
    pins = dict(pins_of(root / "requirements-minimums.lock"))
    for wanted in map(Requirement, project["dependencies"]):
        (floor,) = wanted.specifier
        assert pins[wanted.name].startswith(floor.version), wanted


def test_the_book_is_reused_only_while_library_data_and_locks_are_unchanged(tmp_path):
    build = tmp_path / "book" / "_build"
    assert not clear_stale(build, fingerprint(tmp_path), reuse=True)
    library = "replication/a/b.py", "replication/papers/a/text.toml"
    for name in (*library, "data/published/c.csv", "requirements.lock", "book/d.md"):
        (build / "results" / "table").touch()
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("changed")
        clear_stale(build, fingerprint(tmp_path), reuse=True)
        assert (build / "results" / "table").exists() == name.endswith(".md")
    assert not clear_stale(build, fingerprint(tmp_path), reuse=False)


def test_the_conda_environment_is_the_lock_on_the_oldest_python(root, project):
    environment = yaml.safe_load((root / "environment.yml").read_text(encoding="utf-8"))
    python, _, from_pip = environment["dependencies"]
    assert python.removeprefix("python=") == project["requires-python"].removeprefix(">=")
    assert from_pip == {"pip": ["-r requirements.lock"]}


@pytest.mark.parametrize(
    ("schema", "name"),
    [("citation-file-format", "CITATION.cff"), ("github-workflows", ".github/workflows/pages.yml")],
)
def test_the_file_is_valid_by_its_published_schema(root, schema, name):
    validator = [sys.executable, "-m", "check_jsonschema", "--default-filetype", "yaml"]
    done = subprocess.run(
        [*validator, "--builtin-schema", f"vendor.{schema}", root / name], capture_output=True
    )
    assert done.returncode == 0, done.stdout


def test_the_citation_has_the_package_s_version(root):
    citation = yaml.safe_load((root / "CITATION.cff").read_text(encoding="utf-8"))
    assert citation["version"] == replication.__version__


def test_imports_point_one_way_and_no_paper_imports_another(root):
    for path in (root / "replication").rglob("*.py"):
        own = path.relative_to(root / "replication").with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if not (isinstance(node, ast.ImportFrom) and node.module.startswith("replication")):
                continue
            for alias in node.names:
                imported = [*node.module.split(".")[1:], alias.name]
                if own[0] in LAYERS and imported[0] in LAYERS:
                    assert LAYERS.index(imported[0]) <= LAYERS.index(own[0]), path
                if own[0] in MODELS:
                    assert imported[0] not in ("exhibits", "ledger", "emissions"), path
                if own[0] == imported[0] == "papers" and len(own) > 2:
                    assert imported[1] in (own[1], "paper"), path


def test_a_source_zip_knows_its_commit(root, tmp_path):
    if not (root / ".git").exists():
        pytest.skip("needs a git checkout")
    git = partial(subprocess.check_output, cwd=root, text=True)
    git(["git", "archive", "--output", tmp_path / "source.zip", "HEAD", "replication"])
    shutil.unpack_archive(tmp_path / "source.zip", tmp_path)
    ask = "from replication.provenance import describe_software as d; print(d()['commit'])"
    found = subprocess.check_output([sys.executable, "-c", ask], cwd=tmp_path, text=True)
    assert found == git(["git", "rev-parse", "HEAD"])


def test_without_tex_every_package_for_the_pdf_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert {"latexmk", "texlive-xetex", "fonts-freefont-otf"} <= set(missing_packages())


def test_a_deposit_lists_the_checksum_of_each_file(tmp_path):
    write_bundle(tmp_path / "deposit.zip", {"site/index.html": b"page"})
    with zipfile.ZipFile(tmp_path / "deposit.zip") as bundle:
        assert bundle.read("deposit/site/index.html") == b"page"
        expected = f"{hashlib.sha256(b'page').hexdigest()}  site/index.html\n"
        assert bundle.read("deposit/SHA256SUMS").decode() == expected
