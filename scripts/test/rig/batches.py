# SPDX-License-Identifier: GPL-2.0
"""A pytest plugin that sorts the tests into batches, each for a process of its own.

Tests that can share a guest go together, so that it boots once. The others go by file, and one
that is marked long goes alone. A test in the wrong batch costs a boot, and nothing else.
"""

import inspect
import json
import re
from pathlib import Path

import pytest

HOST = "host"
# A shared guest, by a name that its tests or their fixtures use.
SHARED = {"boot_four": "four displays", "boot_ports": "ports", "ASSORTED": "assorted",
          "PAIR": "pair", "EACH_FIRST": "pair", "boot_pc": "pc", "boot_sizes": "sizes"}


def _names_used(test: pytest.Function) -> set[str]:
    """The words of the test and of its own module's fixtures, decorators included."""
    functions = [test.function, *(getattr(getattr(test.module, name, None), "__wrapped__", None)
                                  for name in test.fixturenames)]
    source = "".join(inspect.getsource(function) for function in functions if function)
    return set(re.findall(r"\w+", source))


def batch_of(test: pytest.Item) -> str:
    place = next((arch for arch in ("arm64", "amd64") if test.get_closest_marker(arch)), HOST)
    if test.get_closest_marker("long"):
        return f"{place}: {test.name}"
    if isinstance(test, pytest.Function) and "boot" in test.fixturenames:
        used = _names_used(test)
        for name, guest in SHARED.items():
            if name in used:
                return f"{place}: {guest}"
    return f"{place}: {test.path.name}"


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--batch", help="run only this batch")
    parser.addoption("--list-batches", type=Path, help="write the file of each batch's tests here")


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    if wanted := config.getoption("batch"):
        items[:] = [test for test in items if batch_of(test) == wanted]
    if listing := config.getoption("list_batches"):
        files: dict[str, list[str]] = {}
        for test in items:
            files.setdefault(batch_of(test), []).append(str(test.path))
        listing.write_text(json.dumps(files))
