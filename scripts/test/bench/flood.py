# SPDX-License-Identifier: GPL-2.0
"""Far more frames than the line can take: on a plain line, and on one with acknowledgements."""

import bisect
from typing import NamedTuple

from rig.guest import Guest

from . import figures, module, recording, workloads, writer
from .figures import Figure
from .marks import Marks
from .module import Unit
from .recording import MS
from .workloads import CFA635, LCD4041, ROUND_TRIP_MS, Traffic

# The emulator keeps 16,384 screens, and nearly every byte makes one.
FRAMES = 5000
PERIOD_US = 1000
FULL_SCREENS = 20
# What the driver and an emulated CPU may add to the time on the wire.
ALLOWANCE_MS = 30
# Type, length, column, row and CRC.
PACKET_OVERHEAD = 6


class Flood(NamedTuple):
    frames_per_second: float
    busy_percent: float
    last_frame_ms: float
    row_wait_ms: float


def _flood(guest: Guest, unit: Unit, marks: Marks) -> Flood:
    model, frames = unit.model, workloads.full_frames(unit.model, FRAMES)
    command = writer.command(guest, unit.node, frames)
    recording.take(unit.display)
    guest.sh(f"{command} steady {PERIOD_US}")
    start, end = marks.take(0)
    unit.check(frames[-1])
    line = recording.take(unit.display)
    shown = line.shown_at(workloads.rows_of(frames[-1], model), end)
    return Flood((FRAMES - 1) * 1e9 / (end - start),
                 100 * bisect.bisect(line.arrivals, end) * model.byte_ms * MS / (end - start),
                 (max(shown, line.arrivals[-1]) - end) / MS,
                 max(line.longest_wait(row, start, end) for row in range(model.rows)) / MS)


def run() -> bool:
    with module.boot([LCD4041]) as (guest, (unit,), marks):
        flood = _flood(guest, unit, marks)
        overruns = unit.display.state()["counters"]["overrun"]
        # They are reported as a figure.
        if overruns:
            unit.display.take_faults()
    return figures.publish("flood", [
        Figure("Frames written", round(flood.frames_per_second), "a second", least=990),
        Figure("Bytes lost to overruns", overruns, "", most=0),
        Figure("Line busy", flood.busy_percent, "%", least=95),
        Figure("Longest wait of any row", flood.row_wait_ms, "ms"),
        Figure("Last frame shown after", flood.last_frame_ms, "ms",
               most=LCD4041.screen_ms + ALLOWANCE_MS)], after=figures.load())


def _packets_for(unit: Unit, frame: str) -> int:
    before = unit.traffic().packets
    unit.show(frame)
    return unit.traffic().packets - before


def run_packets() -> bool:
    with module.boot([CFA635]) as (guest, (unit,), marks):
        unit.display.command(f"delay {ROUND_TRIP_MS}")
        packets = [_packets_for(unit, frame)
                   for frame in workloads.full_frames(CFA635, FULL_SCREENS)]
        flood = _flood(guest, unit, marks)
    round_ms = CFA635.rows * CFA635.line_ms(Traffic(CFA635.columns + PACKET_OVERHEAD, 1))
    return figures.publish("packets", [
        Figure("Packets for a full screen, at most", max(packets), "", most=CFA635.rows),
        Figure("Flood: longest wait of any row", flood.row_wait_ms, "ms",
               most=round_ms + ALLOWANCE_MS),
        Figure("Flood: last frame shown after", flood.last_frame_ms, "ms")], after=figures.load())
