# SPDX-License-Identifier: GPL-2.0
"""lcdctl big picks digits that fit."""

import pytest

from ports import refusal
from sizes import attach, boot_sizes, emulator

SEGMENTS = {"abcdef": "0", "bc": "1", "abdeg": "2", "abcdg": "3", "bcfg": "4", "acdfg": "5",
            "acdefg": "6", "abc": "7", "abcf": "7", "abcdefg": "8", "abcdfg": "9"}
# The display, a pattern of text, a digit's columns and rows, and where each character starts.
CASES = [("16x2", "##:##", 3, 2, [0, 4, 7, 8, 12]),
         ("16x2", "##:##:##", 1, 2, [0, 2, 4, 6, 8, 10, 12, 14]),
         ("20x4", "##:##:##", 2, 4, [1, 4, 6, 7, 10, 12, 13, 16]),
         ("20x4", "#####", 3, 4, [0, 4, 8, 12, 16]),
         ("8x2", "##:##:##", 1, 2, range(8)),
         ("7 dots", "#####", 3, 2, [0, 4, 8, 12, 16]),
         ("7 dots", "##:##:##", 1, 2, [2, 4, 6, 8, 10, 12, 14, 16])]


def read_digit(state, column, columns, rows):
    """By one dot of each segment."""
    width, height = 5 * columns, 8 * rows
    spots = {"a": (width // 2, 0), "b": (width - 1, height // 4), "c": (width - 1, height * 3 // 4),
             "d": (width // 2, height - 2), "e": (0, height * 3 // 4), "f": (0, height // 4),
             "g": (width // 2, height // 2 - 2)}
    lit = "".join(name for name, (x, y) in spots.items()
                  if state["dots"][y // 8][column + x // 5][y % 8] & 0x10 >> x % 5)
    return SEGMENTS.get(lit, "?")


def read_colon(state, column):
    return ":" if "".join(row[column] for row in state["text"]).strip() == ".." else "?"


@pytest.mark.amd64
def test_every_digit_of_every_font_can_be_read(boot):
    guest = boot_sizes(boot)
    nodes = attach(guest, *{case[0] for case in CASES})
    for kind, pattern, columns, rows, starts in CASES:
        for digits in ("1234", "5678", "9012") if pattern == "##:##" else ("123456", "678901"):
            text = pattern.replace("#", "{}").format(*digits)
            guest.sh(f"lcdctl big -d {nodes[kind]} {text}")
            state = emulator(guest, kind).state()
            assert "".join(read_colon(state, start) if char == ":" else
                           read_digit(state, start, columns, rows)
                           for char, start in zip(text, starts, strict=True)) == text, kind


@pytest.mark.amd64
def test_the_drivers_font_comes_first_and_plain_text_last(boot):
    guest = boot_sizes(boot)
    nodes = attach(guest, "16x2", "16x1", "own big text", "no glyphs")

    def big(kind, arguments):
        guest.sh(f"lcdctl big -d {nodes[kind]} {arguments}")
        return emulator(guest, kind).state()

    for kind, text in ("own big text", "9:41"), ("16x2", "A-1"), ("no glyphs", "42"):
        guest.write(nodes[kind], f"\f\033[LT{text};", sync=True)
        dots = emulator(guest, kind).state()["dots"]
        big(kind, "8")
        assert big(kind, text)["dots"] == dots

    state = big("own big text", "12:34")
    assert [(column, tag["char"]) for column, tag in enumerate(state["tags"][0])
            if tag and tag["col"] == 0] == [(0, "1"), (5, "2"), (10, "3"), (15, "4")]
    assert read_colon(state, 9) == ":"

    assert big("no glyphs", "12:34")["text"] == ["     12:34      ", " " * 16]
    assert big("16x1", "12:34:56")["text"] == ["    12:34:56    "]

    guest.write(nodes["16x2"], "\f" + "x" * 16 + "\n" + "x" * 16)
    state = big("16x2", "--at 10,0 -- -1.5")
    assert [row[:11] + row[12] + row[14:] for row in state["text"]] == [
        "xxxxxxxxxx_  x", "xxxxxxxxxx . x"]
    assert read_digit(state, 11, 1, 2) + read_digit(state, 13, 1, 2) == "15"

    assert "needs 24 columns, and lcd" in refusal(guest, f"lcdctl big -d {nodes['16x2']} HELLO")
    assert "needs 17 columns" in refusal(guest, f"lcdctl big -d {nodes['16x2']} {'1' * 17}")


@pytest.mark.amd64
def test_a_clock_sends_only_the_digits_that_change(boot):
    guest = boot_sizes(boot)
    for kind, node in attach(guest, "16x2", "20x4").items():
        display = emulator(guest, kind)
        guest.sh(f"lcdctl big -d {node} 11:11:11")
        before = display.state()
        display.received()
        guest.sh(f"lcdctl big -d {node} 11:11:11")
        assert display.received() == b""

        display.command("history")
        guest.sh(f"for second in 2 3 4 5 6 7 8 9 0; do lcdctl big -d {node} 11:11:1$second; done")
        for counter in "glyph_writes", "clears":
            assert display.state()["counters"][counter] == before["counters"][counter]
        assert {tuple(row[:14] for row in screen["text"])
                for screen in display.command("history")["screens"]} == {
                    tuple(row[:14] for row in before["text"])}
