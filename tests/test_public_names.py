"""The public interface is small at its door, documented, and gives one name to one thing."""

import ast
import dataclasses
import inspect
import math
import re
import subprocess
import sys
from collections import defaultdict
from contextlib import suppress
from importlib import import_module

import pytest

import replication
from replication.base.parameters import Parameters
from replication.carbon import cycle_names, get_cycle
from tests.release.surface import public_modules

PUBLIC = {
    f"{module}.{name}": getattr(import_module(module), name)
    for module in public_modules()
    for name in import_module(module).__all__
}
PRESENT = {
    path: thing
    for path, thing in PUBLIC.items()
    if path.endswith(f".{getattr(thing, '__name__', '')}")
}
FUNCTIONS = {
    path: thing for path, thing in PRESENT.items() if inspect.isfunction(inspect.unwrap(thing))
}
FACES = [module for module in public_modules() if module.startswith("replication.economy.")]


def test_the_front_door_loads_nothing_until_it_is_used(root):
    script = (
        "import sys, replication; assert 'numpy' not in sys.modules; "
        "assert 'budget' in dir(replication); "
        "replication.pulse_response; assert 'numpy' in sys.modules"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=root).returncode == 0


def test_an_unknown_name_is_an_attribute_error():
    with pytest.raises(AttributeError, match="no attribute 'pulse'"):
        replication.pulse  # noqa: B018


@pytest.mark.parametrize("path", FUNCTIONS)
def test_a_public_function_documents_its_parameters_and_its_result(path):
    text = inspect.getdoc(FUNCTIONS[path])
    section = text.partition("Parameters\n----------\n")[2].partition("\n\nReturns\n")[0]
    headings = " ".join(line.partition(":")[0] for line in section.splitlines() if line[:1] != " ")
    assert set(inspect.signature(FUNCTIONS[path]).parameters) <= set(re.findall(r"\w+", headings))
    assert "Returns\n-------\n" in text


@pytest.mark.parametrize("path", [p for p in FUNCTIONS if p.count(".") == 1])
def test_each_function_of_the_front_door_has_an_example(path):
    assert ">>> " in FUNCTIONS[path].__doc__


@pytest.mark.parametrize("face", FACES)
def test_each_economy_has_an_example(face):
    texts = [import_module(face).__doc__, *(f.__doc__ for p, f in FUNCTIONS.items() if face in p)]
    assert any(">>> " in text for text in texts)


def test_no_two_public_things_share_a_name():
    owners = defaultdict(dict)
    for path, thing in PRESENT.items():
        # The economies' functions for one role share a name on purpose.
        if not (path in FUNCTIONS and path.rpartition(".")[0] in FACES):
            owners[thing.__name__][id(thing)] = path
    assert [list(paths.values()) for paths in owners.values() if len(paths) > 1] == []


def test_no_two_classes_of_the_library_share_a_name(root):
    places = defaultdict(list)
    for path in (root / "replication").rglob("*.py"):
        for node in ast.parse(path.read_text("utf-8")).body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                places[node.name].append(path.relative_to(root).as_posix())
    assert {name: paths for name, paths in places.items() if len(paths) > 1} == {}


def configurable_objects():
    """Each bundled cycle, and each public class of parameters that has defaults for all."""
    yield from (pytest.param(get_cycle(name), id=name) for name in cycle_names())
    for path, kind in PRESENT.items():
        if inspect.isclass(kind) and issubclass(kind, Parameters):
            needed = inspect.signature(kind).parameters.values()
            if all(argument.default is not argument.empty for argument in needed):
                yield pytest.param(kind(), id=path)


@pytest.mark.parametrize("thing", list(configurable_objects()))
def test_every_number_of_a_cycle_or_parameter_class_refuses_nan(thing):
    accepted = []
    for field in dataclasses.fields(thing):
        if field.init and type(getattr(thing, field.name)) in (int, float):
            with suppress(replication.InputError):
                changed = dataclasses.replace(thing, **{field.name: math.nan})
                accepted += [field.name] * math.isnan(getattr(changed, field.name))
    assert accepted == []
