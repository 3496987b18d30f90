# SPDX-License-Identifier: GPL-2.0
"""Draws the byte counts as an SVG bar chart."""

from collections.abc import Mapping, Sequence

WIDTH = 760
LEFT = 190
RIGHT = 120
TOP = 70
BAR = 12
GAP = 9
# The last contender is ours.
COLOURS = ("#c9ccd1", "#9aa0a8", "#666d77", "#0b6fd6")


def _text(x: float, y: float, words: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {attributes}>{words}</text>'


def _box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return (f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.1f}" height="{height:.0f}" '
            f'fill="{colour}"/>')


def draw(title: str, contenders: Sequence[str], counts: Mapping[str, Mapping[str, int]]) -> str:
    """counts[model][contender] is a number of bytes. A contender may be missing."""
    colours = dict(zip(contenders, COLOURS, strict=True))
    scale = (WIDTH - LEFT - RIGHT) / max(max(row.values()) for row in counts.values())
    parts = [_text(LEFT, 24, title, 'font-size="15" font-weight="bold"')]
    for index, (contender, colour) in enumerate(colours.items()):
        x = LEFT + index * (WIDTH - LEFT - RIGHT) / len(colours)
        parts += [_box(x, 39, BAR, BAR, colour), _text(x + BAR + 5, 50, contender)]
    y = TOP
    for model, row in counts.items():
        parts.append(_text(LEFT - 10, y + len(row) * BAR / 2 + 4, model, 'text-anchor="end"'))
        for contender, count in row.items():
            parts += [_box(LEFT, y, count * scale, BAR - 1, colours[contender]),
                      _text(LEFT + count * scale + 5, y + BAR - 2, f"{count:,} {contender}",
                            'font-size="10"')]
            y += BAR
        y += GAP
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y}" '
            'font-family="sans-serif" font-size="13" fill="#222">\n' +
            "\n".join([_box(0, 0, WIDTH, y, "white"), *parts]) + "\n</svg>\n")
