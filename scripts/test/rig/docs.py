# SPDX-License-Identifier: GPL-2.0
"""Checks that the manual reads properly both on a git host and in Sphinx.

scripts/kernel-tree/rst-for-sphinx says how to write a link or a table of contents for both.
"""

import html
import re
import shutil
import textwrap
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote, urlsplit

from . import host

MANUAL = host.ROOT / "Documentation"
# The rendered pages stay here, to be looked at.
OUTPUT = host.WORK / "docs"


class Page(NamedTuple):
    links: list[str]
    anchors: set[str]


def _html_page(file: Path) -> Page:
    text = file.read_text()
    links = re.findall(r'<(?:a|img)\b[^>]*? (?:href|src)="([^"]*)"', text)
    return Page([html.unescape(link) for link in links],
                set(re.findall(r'<\w[^>]*? id="([^"]*)"', text)))


def _markdown_page(file: Path) -> Page:
    text = re.sub(r"^```.*?^```", "", file.read_text(), flags=re.M | re.S)
    links = re.findall(r"\]\(([^)\s]+)", text) + re.findall(r"^\[.+\]: +(\S+)", text, re.M)
    return Page(links, {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
                        for title in re.findall(r"^#+ (.*)", text, re.M)})


def _dead_links(pages: Mapping[Path, Page], root: Path) -> Iterator[str]:
    for file, page in pages.items():
        for link in page.links:
            url = urlsplit(link)
            if url.scheme or url.netloc:
                continue
            target = (file.parent / unquote(url.path)).resolve() if url.path else file
            if not (target.exists() and target.is_relative_to(root)):
                yield f"{file}: {link} leads to no file"
            elif url.fragment and not (target in pages and url.fragment in pages[target].anchors):
                yield f"{file}: {link} leads to no section"


def _on_a_git_host() -> Iterator[str]:
    """It renders each page alone, with plain docutils, and reads no other file for it."""
    readme = host.ROOT / "README.md"
    pages = {readme: _markdown_page(readme)}
    for source in sorted(MANUAL.rglob("*.rst")):
        output = OUTPUT / "docutils" / source.relative_to(MANUAL).with_suffix(".html")
        output.parent.mkdir(parents=True, exist_ok=True)
        if warnings := host.run("/usr/bin/python3", "-m", "docutils", "--writer=html5",
                                "--no-file-insertion", "--no-raw", "--halt=none", source, output):
            yield warnings.rstrip()
        pages[source] = _html_page(output)
    yield from _dead_links(pages, host.ROOT)


def _in_sphinx() -> Iterator[str]:
    output = (OUTPUT / "sphinx").resolve()
    if warnings := host.run("/usr/bin/python3", "-m", "sphinx", "-q", "-b", "html", MANUAL, output):
        yield warnings.rstrip()
    yield from _dead_links({file: _html_page(file) for file in output.rglob("*.html")}, output)


def _stale_recipes() -> Iterator[str]:
    """A page has a copy of each file, since a git host includes nothing."""
    pages = [MANUAL / "recipes.rst", MANUAL / "lcdproc.rst"]
    shown = {name: textwrap.dedent(block).strip() for name, block in re.findall(
        r"``recipes/([^`]+)``::\n((?:\n|  .*\n)+)", "".join(map(Path.read_text, pages)))}
    files = {file.name: re.sub(r".*SPDX-License.*\n", "", file.read_text()).expandtabs().strip()
             for file in (MANUAL / "recipes").iterdir()}
    for name in sorted(shown.keys() | files.keys()):
        if shown.get(name) != files.get(name):
            yield (f"{pages[0]} or {pages[1].name}: the block after ``recipes/{name}``:: "
                   "must be that file, with tabs expanded and no SPDX line")


def check() -> None:
    host.install("python3-docutils", "python3-sphinx")
    # A page left from an earlier run would hide a dead link.
    shutil.rmtree(OUTPUT, ignore_errors=True)
    if problems := [*_on_a_git_host(), *_in_sphinx(), *_stale_recipes()]:
        raise host.RigError("\n".join(problems).replace(f"{host.ROOT}/", ""))
