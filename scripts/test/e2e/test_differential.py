# SPDX-License-Identifier: GPL-2.0
"""The kernel's charlcd core is the oracle: /dev/lcd0 must show what its /dev/lcd shows.

The streams leave out what Documentation/escapes.rst lists as different, and the flash, which
depends on time.
"""

import random
import re
import string

import pytest

from displays import EACH_FIRST, cursor_shown

SEEDS = range(30)
TEXT = string.ascii_letters + string.digits + " ;[*+-"
# Each road has its own idea of the modes, which only a reinitialisation brings together.
START = "\033[LI\033[L+" + "".join(f"\033[LG{slot}{f'{slot + 1:02x}' * 8};" for slot in range(8))


def piece(rng, columns):
    x, y = rng.randrange(columns + 3), rng.randrange(6)
    glyph = rng.randbytes(rng.randint(1, 8)).hex()
    return rng.choices(*zip(
        ("".join(rng.choices(TEXT, k=rng.randint(1, columns * 2 // 3))), 30),
        (chr(rng.randrange(8)), 5),
        (rng.choice("\n\r\b\t"), 20),
        (rng.choice(["\f", "\033[2J", "\033[H", "\033[H", "\033[LI"]), 2),
        ("\033[L" + rng.choice("DDDdCcBb+-fFnNLR"), 12),
        ("\033[L" + rng.choice("lrk"), 10),
        ("\033[L" + rng.choice([f"x{x};", f"y{y};", f"x{x}y{y};", f"y{y}x{x};"]), 12),
        ("\033[L" + rng.choice(["x;", "xy1;", "x1z;", "y2x;", "x1\n", "G1f\n", "G8ff;"]), 3),
        (f"\033[LG{rng.randrange(8)}{glyph};", 4),
    ))[0]


def stream(seed, columns):
    rng = random.Random(seed)
    pieces = (piece(rng, columns) for _ in range(rng.randint(5, 80)))
    # A command that does nothing, so that no blank line is the last thing in the write.
    return re.sub("\r+\n", "\n", "".join(pieces)) + "\033[LN"


def outcome(guest, node, data):
    guest.write(node, START + data)
    guest.show("")
    state = guest.display.state()
    return {"text": re.sub("[₀-₇]", "#", "\n".join(state["text"])), "dots": state["dots"],
            "cursor": cursor_shown(state), "light": state["settings"]["backlight"],
            "style": (state["cursor"]["underline"], state["cursor"]["block"])}


@pytest.mark.arm64
@pytest.mark.parametrize("displays", EACH_FIRST.values(), ids=EACH_FIRST)
def test_both_roads_leave_the_same_screen(boot, displays):
    guest = boot(*displays)
    # Until the core's flash at boot is over, it keeps the light on.
    guest.write("/dev/lcd", "\033[L-")
    guest.show("")
    columns = guest.display.wait(lambda state: not state["settings"]["backlight"])["cols"]
    screens = set()
    for seed in SEEDS:
        data = stream(seed, columns)
        core = outcome(guest, "/dev/lcd", data)
        assert outcome(guest, "/dev/lcd0", data) == core, f"seed {seed}: {data!r}"
        screens.add(core["text"])
    assert len(screens) > len(SEEDS) / 2
