# SPDX-License-Identifier: GPL-2.0
"""Tells what a peer draws from what it repeats at each tick, whatever the protocol."""

import os.path
import re
from typing import NamedTuple

from rig import host

from .recording import Recording

LEAST_ROUNDS = 3


class Tick(NamedTuple):
    # What every tick starts with. Empty for a peer that is silent while idle.
    opening: bytes = b""
    # What follows that while nothing changes, such as a ping.
    filler: bytes = b""
    # Whether the filler is the whole screen. Then the opening may hold its first goto.
    redraws: bool = False


def _round(idle: Recording) -> bytes:
    """The shortest sequence that the bytes repeat, from the end of the longest pause."""
    start = max(range(1, len(idle.reads)), key=lambda at: idle.reads[at] - idle.reads[at - 1])
    for length in range(1, len(idle.data) // LEAST_ROUNDS + 1):
        if idle.data[length:] == idle.data[:-length]:
            return (idle.data[:length] * 2)[start % length:][:length]
    raise host.RigError(f"an idle peer sends no repeating sequence: {idle.data.hex()}")


def learn(idle: Recording, text: str, change: bytes) -> Tick:
    """From a peer's bytes while idle on a screen with this text, and as every cell changed."""
    if not idle.data:
        return Tick()
    repeated = _round(idle)
    # A tick that the recording cuts short says nothing.
    ticks = [change[match.start():] for match in re.finditer(re.escape(repeated[:4]), change)]
    whole = [tick for tick in ticks if not repeated.startswith(tick)]
    opening = os.path.commonprefix([repeated, *whole]) or b""
    return Tick(opening, repeated[len(opening):], text.encode() in repeated)


def drawing(data: bytes, start: int, end: int, tick: Tick) -> bytes:
    """What is drawn by the ticks that begin in data[start:end]."""
    if not tick.opening:
        return data[start:end]
    kept, last, at = b"", b"", 0
    # The last may be cut short.
    for rest in data.split(tick.opening)[:-1]:
        if rest not in (last, b"" if tick.redraws else tick.filler) and start <= at < end:
            kept += tick.opening + rest if tick.redraws else rest
        last, at = rest, at + len(rest) + len(tick.opening)
    return kept
