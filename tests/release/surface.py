"""Describe the surface that a release promises to keep.

``python tests/release/surface.py > tests/release/<commit>.json`` records it for a new release.
"""

import ast
import dataclasses
import inspect
import json
import re
from importlib import import_module
from pathlib import Path

import click

from replication.carbon import cycle_names
from replication.cli import main
from replication.papers import get_paper, paper_keys
from replication.presentation import Gallery

ROOT = Path(__file__).resolve().parents[2]


def recorded(name):
    """One of the JSON files here, by its name without the suffix."""
    return json.loads(Path(__file__).with_name(f"{name}.json").read_text(encoding="utf-8"))


def arguments(function):
    """Each argument as ``name:kind``, with ``=`` at the end if it is optional."""
    try:
        found = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    return [f"{p.name}:{p.kind.name.lower()}{'' if p.default is p.empty else '='}" for p in found]


def members(kind):
    """A class's public fields, properties and methods."""
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    found = {field.name: None for field in fields}
    for name, member in inspect.getmembers(kind):
        if inspect.isroutine(member) and getattr(member, "__module__", None):
            found[name] = arguments(member)
        else:
            found.setdefault(name, None)
    return {name: found[name] for name in sorted(found) if not name.startswith("_")}


def describe(module, name):
    """What ``from module import name`` gives."""
    holder = import_module(module)
    value = getattr(holder, name) if hasattr(holder, name) else import_module(f"{module}.{name}")
    if inspect.isclass(value):
        return {"arguments": arguments(value), "members": members(value)}
    return {"arguments": arguments(value)} if inspect.isroutine(value) else {}


def flags(command, path="replication"):
    """The options and arguments of a command and of those below it."""
    found = {path: [word for p in command.params for word in (*p.opts, *p.secondary_opts)]}
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            found |= flags(command.get_command(context, name), f"{path} {name}")
    return found


def pages():
    book = ROOT / "book"
    return sorted([*book.glob("*.md"), *book.glob("[!_]*/*.md")])


def public_modules():
    """The modules on the pages of the Python reference."""
    text = "".join(page.read_text("utf-8") for page in sorted(ROOT.glob("book/manual/api*.md")))
    return re.findall(r"automodule:: (\S+)", text)


def imported_names():
    """The names on the reference page, and those that the book's code imports."""
    names = {(m, name) for m in public_modules() for name in import_module(m).__all__}
    for page in pages():
        text = page.read_text(encoding="utf-8")
        for line in re.findall(r"^from replication\S* import (?:\([^)]*\)|.*)", text, re.MULTILINE):
            (statement,) = ast.parse(line).body
            for alias in statement.names:
                names.add((statement.module, alias.name))
                if not describe(statement.module, alias.name):
                    module = f"{statement.module}.{alias.name}"
                    used = re.findall(rf"(?<![\w./]){alias.name}\.(\w+)", text)
                    holder = getattr(import_module(statement.module), alias.name, None)
                    if inspect.ismodule(holder):
                        names |= {(module, name) for name in used if hasattr(holder, name)}
    return sorted(names)


def ids():
    """Every name that a user types or cites, by its kind."""
    found = {"cycles": cycle_names(), "papers": paper_keys()}
    for key in paper_keys():
        paper = get_paper(key)
        claims = (ROOT / "data" / "published" / f"{key}.csv").read_text(encoding="utf-8")
        found[f"{key} claims"] = [line.partition(",")[0] for line in claims.splitlines()[1:]]
        found[f"{key} symbols"] = list(paper.defaults.describe()["symbol"])
        found[f"{key} conclusions"] = [conclusion.id for conclusion in paper.main_conclusions]
        found[f"{key} economies"] = [economy.name for economy in paper.economies]
    for key in (*paper_keys(), "comparison"):
        found[f"{key} exhibits"] = [exhibit.id for exhibit in Gallery(key)._exhibits]
    return found


if __name__ == "__main__":
    surface = {
        "names": {f"{module}:{name}": describe(module, name) for module, name in imported_names()},
        "commands": flags(main),
        "ids": ids(),
        "pages": [page.relative_to(ROOT / "book").with_suffix("").as_posix() for page in pages()],
    }
    print(json.dumps(surface, indent=1))
