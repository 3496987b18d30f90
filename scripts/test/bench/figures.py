# SPDX-License-Identifier: GPL-2.0
"""A measured figure with its target, and the table in which a part reports them."""

import os
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from rig import host

from . import page


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    most: float | None = None
    least: float | None = None

    @property
    def met(self) -> bool:
        return ((self.most is None or self.value <= self.most) and
                (self.least is None or self.value >= self.least))

    def _amount(self, value: float) -> str:
        return f"{value:,.1f}".removesuffix(".0") + f" {self.unit}".rstrip()

    def row(self) -> tuple[str, str, str]:
        target = "".join(f"{sign} {self._amount(limit)}" for sign, limit in
                         (("≤", self.most), ("≥", self.least)) if limit is not None)
        target = "0" if self.most == 0 else target
        return self.what, self._amount(self.value), target + ("" if self.met else ", missed")


def worst(figures: Sequence[Figure]) -> list[Figure]:
    """Of figures with one upper limit: all that miss it, or else the one that comes nearest."""
    return ([figure for figure in figures if not figure.met] or
            sorted(figures, key=lambda figure: figure.value)[-1:])


def paragraph(text: str) -> str:
    return textwrap.fill(text, 80, break_on_hyphens=False)


def load() -> list[str]:
    """A warning for a part that measures time, if it has not had the machine to itself."""
    average = os.getloadavg()[0]
    return [f"The load average was {average:.1f}, so the times are inflated."] * (
        average > host.JOBS)


def publish(name: str, figures: Sequence[Figure], before: Sequence[str] = (),
            after: Sequence[str] = ()) -> bool:
    """Fill a part's place on the page. Returns whether every target was met."""
    table = page.table([("Figure", "Measured", "Target"), *map(Figure.row, figures)])
    page.fill(name, "\n\n".join([*before, table, *after]))
    return all(figure.met for figure in figures)
