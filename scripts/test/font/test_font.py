# SPDX-License-Identifier: GPL-2.0
"""The driver's tables, character by character, against the C library and Python's Unicode data."""

import ctypes
import locale
import unicodedata
from collections import namedtuple

import pytest

from rig import build, host

Character = namedtuple("Character", "width drawn shown")
# Left out: old Greek, letters for phonetics, and digits for retro computers.
LEFT_OUT = (range(0x1f00, 0x2000), range(0xa700, 0xa800), range(0x10780, 0x107c0),
            range(0x1fbf0, 0x1fbfa))


@pytest.fixture(scope="module")
def known():
    lines = (line.split() for line in host.run(build.program("test/font")).splitlines())
    characters = ((chr(int(line[0], 16)), line) for line in lines)
    return {ch: Character(int(width), drawn == "1", "".join(chr(int(code, 16)) for code in shown))
            for ch, (_, width, drawn, *shown) in characters
            if unicodedata.category(ch) not in ("Cs", "Co", "Cn")}


def test_the_terminal_counts_cells_as_wcwidth_does(known):
    before = locale.setlocale(locale.LC_CTYPE)
    locale.setlocale(locale.LC_CTYPE, "C.UTF-8")
    wcwidth = ctypes.CDLL(None).wcwidth
    widths = {ch: wcwidth(ord(ch)) for ch in known}
    locale.setlocale(locale.LC_CTYPE, before)

    assert set(widths.values()) >= {0, 1, 2}
    assert [hex(ord(ch)) for ch, width in widths.items() if width not in (-1, known[ch].width)] == []


def test_compatibility_forms_are_drawn_or_spelled(known):
    plain = {ch: unicodedata.normalize("NFKC", ch) for ch in known
             if not any(ord(ch) in block for block in LEFT_OUT)}
    forms = {ch: text for ch, text in plain.items() if text.isascii()}
    assert len(forms) > 1000
    wrong = {ch: known[ch].shown for ch, text in forms.items()
             if not known[ch].drawn and unicodedata.normalize("NFKC", known[ch].shown) != text}
    assert wrong == {}
    # Raised and lowered digits are in some ROMs, so they fall back only when they are painted.
    assert [ch for ch in forms if known[ch].shown == ch and not known[ch].drawn
            and not "\u2070" <= ch <= "\u2089" and forms[ch] != "?"] == []


def test_every_kana_is_the_roms(known):
    absent = str.maketrans("ヰヱヮヵヶ", "イエワカケ")
    for code in [*range(0x3041, 0x3097), *range(0x30a1, 0x30fd)]:
        shown = known[chr(code)].shown
        katakana = chr(code + 0x60 if code < 0x30a0 else code)
        assert all("\uff61" <= ch <= "\uff9f" for ch in shown), chr(code)
        assert (unicodedata.normalize("NFKD", shown) ==
                unicodedata.normalize("NFKD", katakana).translate(absent))
