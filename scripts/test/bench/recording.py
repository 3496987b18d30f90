# SPDX-License-Identifier: GPL-2.0
"""What went down an emulator's line and what it showed, with times on the host's clock."""

import bisect
import itertools
from typing import NamedTuple

from rig import host
from rig.emulator import Emulator

MS = 1e6
# The emulator dates a screen by the soonest that its bytes can have come: up to this much early.
DOUBT_NS = 500_000


class Recording(NamedTuple):
    data: bytes
    # For each byte: when the emulator read it, and when it had crossed the wire from then.
    reads: list[int]
    arrivals: list[int]
    screens: list[tuple[int, list[str]]]

    def shown_at(self, rows: list[str], after: int) -> int:
        """When the display first came to show these rows, from the screen it had at a time."""
        start = max(bisect.bisect(self.screens, after, key=lambda screen: screen[0]) - 1, 0)
        for when, text in itertools.islice(self.screens, start, None):
            if text == rows:
                return when
        raise host.RigError(f"the display never showed {rows}")

    def rounded_up(self, when: int, before: float) -> int:
        """A screen's time, put off to the end of its byte. Bytes read later are not its own."""
        own = self.arrivals[:bisect.bisect(self.reads, before)]
        index = max(bisect.bisect_left(own, when), bisect.bisect(own, when + DOUBT_NS) - 1)
        return own[index] if index < len(own) else when

    def longest_wait(self, row: int, start: int, end: int) -> int:
        """The longest that a row stayed as it was, in a period."""
        changes = [when for (_, old), (when, new) in itertools.pairwise(self.screens)
                   if old[row] != new[row] and start < when < end]
        return max(later - sooner for sooner, later in itertools.pairwise([start, *changes, end]))


def take(display: Emulator) -> Recording:
    """All since the last call."""
    line, history = display.command("bytes"), display.command("history")
    if line["dropped"] or history["dropped"]:
        raise host.RigError("the emulator could not keep the whole recording")
    return Recording(bytes.fromhex(line["hex"]), line["read_ns"], line["arrival_ns"],
                     [(screen["time_ns"], screen["text"]) for screen in history["screens"]])


def join(parts: list[Recording]) -> Recording:
    return Recording(b"".join(part.data for part in parts),
                     [when for part in parts for when in part.reads],
                     [when for part in parts for when in part.arrivals],
                     [screen for part in parts for screen in part.screens])
