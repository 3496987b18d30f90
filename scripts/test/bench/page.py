# SPDX-License-Identifier: GPL-2.0
"""Puts results into the manual's performance page."""

import re
from collections.abc import Sequence
from pathlib import Path

from rig import host

PAGE = host.ROOT / "Documentation/performance.rst"
CHART = host.ROOT / "Documentation/images/bytes.svg"

# A run of only some models prints its results, and leaves the manual alone.
keep = False


def table(rows: Sequence[Sequence[str]]) -> str:
    """A reStructuredText table. The first row is its head."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rule = ["=" * width for width in widths]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip()
                     for row in (rule, rows[0], rule, *rows[1:], rule))


def save(path: Path, text: str) -> None:
    if not keep:
        path.write_text(text)


def fill(name: str, text: str) -> None:
    """Replace what stands between a pair of the page's comments, and print it."""
    print(f"\n{text}", flush=True)
    page, found = re.subn(rf"(?<=^\.\. make bench: {name}\n).*?(?=^\.\. end\n)",
                          lambda _: f"\n{text}\n\n", PAGE.read_text(), flags=re.M | re.S)
    if found != 1:
        raise host.RigError(f"{PAGE} has no place for {name}")
    save(PAGE, page)
