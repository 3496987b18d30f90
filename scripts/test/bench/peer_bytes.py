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


def _learn(running: session.Session, heard: list[recording.Recording]) -> repeats.Tick:
    first, second = workloads.full_frames(running.model, 2)
    heard += [running.show(first)[1], running.listen(QUIET_SECONDS)]
    idle = running.listen(IDLE_SECONDS)
    change = recording.join([running.show(second)[1], running.listen(QUIET_SECONDS)])
    heard += [idle, change]
    return repeats.learn(idle, workloads.rows_of(first, running.model)[0], change.data)


def _play(running: session.Session) -> tuple[bytes, repeats.Tick, dict[str, tuple[int, int]]]:
    """All that the peer sent, and where in that each workload's counted frames are."""
    heard: list[recording.Recording] = []
    tick = _learn(running, heard)

    def play(frames: list[str]) -> int:
        heard.extend(running.show(frame)[1] for frame in frames)
        heard.append(running.listen(QUIET_SECONDS))
        return sum(len(part.data) for part in heard)

    spans = {}
    for name in NAMES:
        frames = workloads.frames(name, running.model)
        spans[name] = play(frames[:1]), play(frames[1:])
    return b"".join(part.data for part in heard), tick, spans


def measure(model: Model, peer: Peer) -> Result:
    try:
        with session.start(model, peer, hurry=True) as running:
            data, tick, spans = _play(running)
            faults = running.faults()
    except session.WrongScreen as error:
        host.say(f"{peer.program} does not drive the {model.name}: {error}")
        return Result({}, error.faults)
    traffic, done = {}, 0
    with session.new_display(model) as display:
        for name, (start, end) in spans.items():
            _feed(display, repeats.drawing(data, done, start, tick))
            traffic[name] = replay(display, model, repeats.drawing(data, start, end, tick),
                                   workloads.frames(name, model))
            done = end
    return Result(traffic, faults)
