# SPDX-License-Identifier: GPL-2.0
"""The bytes with which a peer draws each workload."""

from typing import NamedTuple

from rig import host
from rig.emulator import Emulator

from . import recording, repeats, session, workloads
from .pairings import Peer
from .workloads import NAMES, Model, Traffic

IDLE_SECONDS = 1.5
QUIET_SECONDS = 0.4
# Less than any display's buffer holds.
FEED_BYTES = 16


class Result(NamedTuple):
    # By workload. Empty if the peer showed a wrong screen.
    traffic: dict[str, Traffic]
    faults: set[str]


def _feed(display: Emulator, data: bytes) -> int:
    """Returns how many packets that was."""
    before = display.state()["counters"]["packets"]
    for at in range(0, len(data), FEED_BYTES):
        display.command(f"feed {data[at:at + FEED_BYTES].hex()}")
    return int(display.state()["counters"]["packets"] - before)


def replay(display: Emulator, model: Model, counted: bytes, frames: list[str]) -> Traffic:
    """Prove that the counted bytes are enough: from the first frame, they must draw the rest."""
    shown = display.state()["text"]
    recording.take(display)
    packets = _feed(display, counted)
    # The history ends before what the display is still busy with.
    screens = iter([*(text for _, text in recording.take(display).screens),
                    display.state()["text"]])
    for frame in frames:
        rows = workloads.rows_of(frame, model)
        if rows != shown and rows not in screens:
            raise host.RigError(f"the bytes counted for the {model.name} do not draw {frame!r}")
        shown = rows
    return Traffic(len(counted), packets)


def _play(running: session.Session, frames: list[str]) -> tuple[bytes, bytes]:
    """What the peer draws with up to the first frame, and after it."""
    data = bytearray()

    def play(some: list[str]) -> bytes:
        heard = [running.show(frame)[1] for frame in some]
        sent = recording.join([*heard, running.listen(QUIET_SECONDS)]).data
        data.extend(sent)
        return sent

    first, second = workloads.full_frames(running.model, 2)
    play([first])
    idle = running.listen(IDLE_SECONDS)
    data.extend(idle.data)
    tick = repeats.learn(idle, workloads.rows_of(first, running.model)[0], play([second]))
    play(frames[:1])
    start = len(data)
    play(frames[1:])
    return (repeats.drawing(bytes(data), 0, start, tick),
            repeats.drawing(bytes(data), start, len(data), tick))


def measure(model: Model, peer: Peer) -> Result:
    """The peer starts anew for each workload, since LCDd's serialVFD restores after a minute."""
    traffic: dict[str, Traffic] = {}
    faults: set[str] = set()
    for name in NAMES:
        frames = workloads.frames(name, model)
        try:
            with session.start(model, peer, hurry=True) as running:
                before, counted = _play(running, frames)
                faults |= running.faults()
        except session.WrongScreen as error:
            host.say(f"{peer.program} does not drive the {model.name}: {error}")
            return Result({}, faults)
        with session.new_display(model) as display:
            _feed(display, before)
            traffic[name] = replay(display, model, counted, frames)
    return Result(traffic, faults)
