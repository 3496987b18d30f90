# SPDX-License-Identifier: GPL-2.0
"""Displays that many tests use. Tests that boot the same ones share a guest."""

from typing import Any

BPP420 = "seetron,bpp-420"
LCD4041 = "matrix-orbital,lcd4041"
PAIR = (BPP420, LCD4041)
# Only the first display has /dev/lcd.
EACH_FIRST = {"bpp-420": PAIR, "lcd4041": PAIR[::-1]}


def rows(*texts: str) -> list[str]:
    """A screen of four rows that starts with these."""
    return [*texts, *[""] * (4 - len(texts))]


def cursor_shown(state: dict[str, Any]) -> tuple[int, int] | None:
    """The column and row of the cursor, if it can be seen."""
    cursor = state["cursor"]
    visible = any(cursor[style] for style in ("underline", "block", "reverse", "blink"))
    return (cursor["col"], cursor["row"]) if visible else None
