# SPDX-License-Identifier: GPL-2.0
"""The time from a write until the display shows it, for the module, LCDd and lcd4linux."""

import bisect
import math
import random
import statistics
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from rig import host
from rig.guest import Guest

from . import figures, module, page, pairings, recording, session, tasks, workloads, writer
from .figures import Figure
from .marks import Marks
from .module import Unit
from .pairings import LCD4LINUX, LCDD, Peer
from .recording import MS
from .workloads import Model

SAMPLES = 100
ONE_CELL, FULL_SCREEN = "One cell", "Full screen"
CHANGES = {ONE_CELL: workloads.one_cell_frames, FULL_SCREEN: workloads.full_frames}
# A multiple of each peer's tick, so that a random part of it is a random phase.
PHASE_SECONDS = {LCDD: 0.5, LCD4LINUX: 1}
# More displays at a time would queue for the emulated CPU.
WRITERS = 3
POLL_SECONDS = 0.5
WRITER_SECONDS = 300


class Times(NamedTuple):
    median: float
    p99: float


class Ours(NamedTuple):
    times: Times
    wire_ms: float


def times(samples: Sequence[float]) -> Times:
    return Times(statistics.median(samples), sorted(samples)[math.ceil(0.99 * len(samples)) - 1])


def _frames(model: Model, change: str) -> list[str]:
    """The first is only the screen to start from."""
    return CHANGES[change](model, 1 + SAMPLES)


def _peer(model: Model, peer: Peer, change: str) -> Times | None:
    rng = random.Random(1)
    first, *frames = _frames(model, change)
    samples = []
    try:
        with session.start(model, peer) as running:
            running.show(first)
            for frame in frames:
                running.listen(rng.uniform(0, PHASE_SECONDS[peer.program]))
                sent, heard = running.show(frame)
                samples.append((heard.shown_at(workloads.rows_of(frame, model), 0) - sent) / MS)
    except session.WrongScreen as error:
        host.say(f"{peer.program} does not drive the {model.name}: {error}")
        return None
    return times(samples)


def _evaluate(unit: Unit, frames: list[str], marks: list[int]) -> Ours:
    unit.check(frames[-1])
    line = recording.take(unit.display)
    samples, sent = [], []
    for frame, mark, following in zip(frames, marks, [*marks[1:], math.inf], strict=True):
        shown = line.shown_at(workloads.rows_of(frame, unit.model), mark)
        shown = line.rounded_up(shown, following)
        samples.append((shown - mark) / MS)
        sent.append(bisect.bisect(line.arrivals, shown) - bisect.bisect(line.reads, mark))
    return Ours(times(samples), statistics.median(sent) * unit.model.byte_ms)


def _ours(guest: Guest, units: list[Unit], marks: Marks) -> dict[tuple[Model, str], Ours]:
    """The slowest lines go first, and the others take turns beside them."""
    waiting = {tag: list(CHANGES) for tag in range(len(units))}
    commands = {(tag, change): writer.command(guest, unit.node, _frames(unit.model, change)[1:])
                for tag, unit in enumerate(units) for change in CHANGES}
    running: dict[int, tuple[str, float]] = {}
    results = {}
    while any(waiting.values()) or running:
        for tag, changes in waiting.items():
            if changes and tag not in running and len(running) < WRITERS:
                change = changes.pop()
                units[tag].show(_frames(units[tag].model, change)[0])
                recording.take(units[tag].display)
                tasks.start(guest, f"{commands[tag, change]} apart {tag}")
                running[tag] = change, time.monotonic()
        time.sleep(POLL_SECONDS)
        for tag, (change, started) in list(running.items()):
            if marks.count(tag) == SAMPLES:
                del running[tag]
                # The last frame must not be hurried either.
                time.sleep(POLL_SECONDS)
                model = units[tag].model
                results[model, change] = _evaluate(units[tag], _frames(model, change)[1:],
                                                   marks.take(tag))
            elif time.monotonic() > started + WRITER_SECONDS:
                raise host.RigError(f"the writer for the {units[tag].model.name} has stopped")
    return results


def against_best(model: Model, change: str, ours: Ours, theirs: Sequence[Times]) -> Figure:
    """The worse of median and 99th percentile. For one cell, the wire's time is left out."""
    wire, most = (ours.wire_ms, 20) if change == ONE_CELL else (0, 100)
    share = max((mine - wire) / (min(others) - wire) for mine, *others in zip(ours.times, *theirs))
    return Figure(f"{change}, against the best peer: {model.name}", 100 * share, "%", most=most)


def _cell(both: Times | None) -> str:
    return f"{both.median:,.1f} / {both.p99:,.1f}" if both else ""


def run(models: Sequence[Model]) -> bool:
    module.prepare()
    cases = [(model, peer, change) for model, peer in pairings.pairs(models)
             for change in CHANGES if peer.program in PHASE_SECONDS]
    with ThreadPoolExecutor(len(cases) + 1) as pool:
        theirs = {(model, peer.program, change): result for (model, peer, change), result
                  in zip(cases, pool.map(lambda case: _peer(*case), cases))}
    ours: dict[tuple[Model, str], Ours] = {}
    for group in module.groups(models):
        with module.boot(group) as booted:
            ours |= _ours(*booted)

    tables, judged = [], []
    for change in CHANGES:
        rows, shares = [[f"{change}, ms", "Wire", module.NAME, *PHASE_SECONDS, "Against"]], []
        for model in models:
            mine = ours[model, change]
            others = [theirs.get((model, program, change)) for program in PHASE_SECONDS]
            verdict = "no peer"
            if any(others):
                shares.append(against_best(model, change, mine, list(filter(None, others))))
                verdict = f"{shares[-1].value:.0f} %"
            rows.append([model.name, f"{mine.wire_ms:.1f}", *map(_cell, [mine.times, *others]),
                         verdict])
        tables.append(page.table(rows))
        judged += figures.worst(shares)
    return figures.publish("latency", judged, tables, figures.load())
