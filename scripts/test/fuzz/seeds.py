# SPDX-License-Identifier: GPL-2.0
"""Seeded random scripts, in the form that script.c describes, for the fuzzers to start from."""

import random
from collections.abc import Callable

Piece = Callable[[random.Random], bytes]

LETTERS = "äöüÄÖÜßéèñøłÞþЖБД€°µ→↑\\~▁▃▅█▏▌─│┌ｱ😀"
LETTERS += "ガん№ﬃ語ЙИЩШάש\u3099\u0301\u0308\u200b\ufeff"
ACTION = b"\xf8"


def _word(pick: random.Random, letters: str, longest: int) -> str:
    return "".join(pick.choices(letters, k=pick.randint(1, longest)))


def _command(text: str) -> bytes:
    return f"\033[L{text}".encode()


def _action(letters: str) -> Piece:
    return lambda pick: ACTION + pick.choice(letters).encode() + pick.randbytes(1)


def _utf16(pick: random.Random) -> bytes:
    text = f"\ufeff{_word(pick, LETTERS + 'ab', 9)}".encode(pick.choice(["utf-16le", "utf-16be"]))
    return ACTION + b"o." + text + ACTION + b"o."


def _control_sequence(pick: random.Random) -> bytes:
    numbers = ";".join(str(pick.choice([0, 1, 2, 3, 4, 6, 7, 20, 25, 40, 99999]))
                       for _ in range(pick.randrange(3)))
    marker, final = pick.choice(["", "", "?"]), pick.choice("@ABCDEFGHIJKLMPSTXZ`bcdfghlmnrsu")
    return f"\033[{marker}{numbers}{final}".encode()


def _log(pick: random.Random) -> bytes:
    """Lines that are each shown before the next, so that the display's own scroll pays."""
    return b"".join(f"\r\n{_word(pick, 'abcdefgh ', 40) * pick.choice([0, 1, 1])}".encode() +
                    ACTION + b"s." for _ in range(8))


def _glyph(pick: random.Random) -> bytes:
    return _command(f"G{pick.randrange(8)}{pick.choice([pick.randbytes(8), bytes(8)]).hex()};")


TEXT: list[Piece] = [
    lambda pick: _word(pick, "ab 01.", 45).encode(),
    lambda pick: _word(pick, "abcdefghijkl     \n", 120).encode(),
    lambda pick: _word(pick, LETTERS, 12).encode(),
    lambda pick: _word(pick, "\0\1\2\3\4\5\6\7\b\t\n\f\r\16\17", 4).encode(),
    lambda pick: pick.randbytes(pick.randint(1, 4)),
    lambda pick: _command(f"x{pick.randrange(42)}y{pick.randrange(5)};"),
    lambda pick: _command(pick.choice("DDdCcBb+-*lrLRkIKa")),
    _glyph,
    lambda pick: ACTION + b"p" + bytes([pick.randrange(160)]),
    lambda pick: ACTION + b"p" + bytes([pick.randrange(160)]) + b"\f",
    _action("s"),
]
WIDGETS: list[Piece] = [
    lambda pick: _command(f"T{_word(pick, '0123456789AZ.-: ', 4)};"),
    lambda pick: _command(f"{pick.choice('hH')}{pick.randrange(22)},{pick.randrange(110)};"),
    lambda pick: _command(f"{pick.choice('Vv')}{pick.randrange(35)};"),
    lambda pick: _command(f"A{pick.randrange(12)},{_word(pick, '12.é', 6)};"),
]
SETTINGS: list[Piece] = [_action("=pwoeyr"), _action("btcgL"), _action("k"), _action("r0"), _utf16]
TERMINAL: list[Piece] = [
    _control_sequence, _control_sequence, _control_sequence,
    lambda pick: b"\033" + pick.choice(b"7 8 D E H M c (0 ]0;title\a".split()),
    _log,
]
LINE: list[Piece] = [
    _action("x"), _action("x<"), _action("nN"), _action("d"), _action("dD"),
    lambda pick: ACTION + b"n" + bytes([pick.choice(b"\xfe\xfe\xffAYZay")]),
]
PIECES = {
    "node": TEXT + WIDGETS + SETTINGS,
    "terminal": TEXT + WIDGETS + SETTINGS + TERMINAL,
    "line": TEXT + WIDGETS + SETTINGS + LINE,
}


def script(target: str, number: int, model: int | None = None) -> bytes:
    """Numbers in a row go through the models. Each script sticks to some kinds of piece."""
    pick = random.Random(f"{target} {number}")
    pieces = pick.sample(PIECES[target], pick.randint(3, len(PIECES[target])))
    first = number % 256 if model is None else model
    return bytes([first]) + pick.randbytes(3) + b"".join(
        pick.choice(pieces)(pick) for _ in range(pick.randint(5, 60)))
