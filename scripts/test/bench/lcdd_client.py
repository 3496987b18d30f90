# SPDX-License-Identifier: GPL-2.0
"""What a client says to LCDd to show whole screens of text."""


def greeting(rows: int) -> str:
    return ("hello\nscreen_add s\nscreen_set s -heartbeat off -priority foreground\n" +
            "".join(f"widget_add s r{y} string\n" for y in range(rows)))


def update(old: list[str], new: list[str]) -> str:
    """Only the rows that differ, which is the least work for LCDd."""
    return "".join(f'widget_set s r{y} 1 {y + 1} "{row}"\n' for y, row in enumerate(new)
                   if old[y:y + 1] != [row])
