# SPDX-License-Identifier: GPL-2.0
"""Runs every measurement, holds it against its target, and updates the manual."""

import os
import re
import statistics
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from rig import host
from rig.guest import Guest

from . import chart, memory, module, monitor, native, page, peers, workloads
from .workloads import BPP420, LCD4041, NAMES, Model

OURS = "serial-lcd"
MB = 1_000_000
SCATTERED_FRAMES = 1000
OPTIMUM_MODELS = ("lcd4041", "bpp-420", "lcd2041", "bpp-420-old-mode", "fipc8367")
OPTIMUM_STARTS = 10

Counts = dict[str, int]


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    most: float | None = None
    least: float | None = None

    @property
    def met(self) -> bool:
        return ((self.most is None or self.value <= self.most) and
                (self.least is None or self.value >= self.least))

    def _amount(self, value: float) -> str:
        return f"{value:,.1f}".removesuffix(".0") + f" {self.unit}".rstrip()

    def row(self) -> tuple[str, str, str]:
        target = "".join(f"{sign} {self._amount(limit)}" for sign, limit in
                         (("≤", self.most), ("≥", self.least)) if limit is not None)
        target = "0" if self.most == 0 else target
        return self.what, self._amount(self.value), target + ("" if self.met else ", missed")


def _peer_bytes(peer: str) -> Counts:
    host.say(f"Counting the bytes of {peer}")
    with ThreadPoolExecutor(len(NAMES)) as pool:
        return dict(zip(NAMES, pool.map(
            lambda name: peers.count_bytes(peer, workloads.frames(name, LCD4041)), NAMES)))


def _module_bytes(guest: Guest, model: Model) -> Counts:
    host.say(f"Counting the module's bytes on the {model.name}")
    return {name: module.count_bytes(guest, model, workloads.frames(name, model)) for name in NAMES}


def _bytes(guest: Guest) -> list[Figure]:
    theirs = {peer: _peer_bytes(peer) for peer in peers.PEERS}
    ours, bpp = _module_bytes(guest, LCD4041), _module_bytes(guest, BPP420)
    columns = {**theirs, OURS: ours, f"{OURS}, BPP-420": bpp}
    page.fill("bytes", page.table([
        ["Workload", *columns],
        *([name, *(f"{counts[name]:,}" for counts in columns.values())] for name in NAMES),
        ["total", *(f"{sum(counts.values()):,}" for counts in columns.values())]]))
    page.CHART.write_text(chart.draw("Bytes sent to an LCD4041 for 59 frames (fewer is better)",
                                     {**theirs, OURS: ours}))
    worst = max(ours[name] / min(counts[name] for counts in theirs.values()) for name in NAMES)
    return [Figure("LCD4041, six workloads", sum(ours.values()), "bytes", most=11_500),
            Figure("Worst workload, against its best peer", 100 * worst, "%", most=102),
            Figure("BPP-420, six workloads", sum(bpp.values()), "bytes", most=9240),
            Figure("Idle, or the same frame again", module.idle_bytes(guest), "bytes", most=0)]


def _lag(guest: Guest) -> list[Figure]:
    host.say("Flooding the display, and changing single cells")
    flood, cells = module.flood(guest), module.cell_latencies_ms(guest)
    return [Figure("Flood: frames written", round(flood.frames_per_second), "a second", least=990),
            Figure("Flood: bytes lost to overruns", flood.overruns, "", most=0),
            Figure("Flood: line busy", flood.busy_percent, "%", least=95),
            Figure("Flood: longest wait of any row", flood.row_wait_ms, "ms"),
            Figure("Flood: last frame shown after", flood.last_frame_ms, "ms",
                   most=LCD4041.screen_ms + 30),
            Figure("One cell shown after, median", statistics.median(cells), "ms"),
            Figure("One cell shown after, worst", max(cells), "ms", most=20)]


def _writing(guest: Guest) -> list[Figure]:
    host.say("Timing write()")
    small, large = module.write_seconds(guest, (MB, 10 * MB))
    return [Figure("write(): 1 MB, which is 9 minutes of wire", 1000 * small, "ms"),
            Figure("write(): 10 MB against 1 MB", large / small, "times", most=11)]


def _memory() -> list[Figure]:
    host.say("Tracing allocations")
    used = memory.measure()
    return [Figure("Memory for a display", used.bytes_asked, "bytes"),
            Figure("The same, as the slab allocator rounds it", used.bytes_given, "bytes",
                   most=memory.LIMIT),
            Figure("Allocations while writing", used.write_allocations, "", most=0)]


def _planning() -> list[Figure]:
    host.say("Timing the planner")
    usual = [us for name in NAMES
             for us in native.planning_us(LCD4041, workloads.frames(name, LCD4041))]
    scattered = native.planning_us(LCD4041, workloads.scattered_frames(LCD4041, SCATTERED_FRAMES))
    return [Figure("Planning a 40x4 frame: workloads, mean", statistics.mean(usual), "µs"),
            Figure("Planning a 40x4 frame: workloads, worst", max(usual), "µs", most=50),
            Figure("Planning a 40x4 frame: random, worst", max(scattered), "µs", most=50)]


def _optimum_row(model: str) -> list[str]:
    results = [native.against_optimum(model, size, OPTIMUM_STARTS) for size in native.TINY_SIZES]
    plans = sum(sum(result["excess"]) for result in results)
    optimal, planned = (sum(result[key] for result in results) for key in ("optimal", "planned"))
    return [model, f"{plans:,}", f"{sum(result['excess'][0] for result in results) / plans:.1%}",
            f"{planned / optimal - 1:.2%}", str(max(len(r["excess"]) for r in results) - 1)]


def _conditions(guest: Guest, versions: str, load: float) -> str:
    cpu = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.M)
    warning = " Other jobs shared the cores, so the times are inflated." * (load > host.JOBS)
    return textwrap.fill(
        f"Measured on {host.JOBS} cores ({cpu[1] if cpu else os.uname().machine}), "
        f"with Linux {guest.kernel.release} in QEMU without KVM, beside {versions}. "
        f"The load average was {load:.1f}.{warning}", 80)


def run() -> bool:
    """Returns whether every target was met."""
    versions = peers.prepare()
    with module.boot() as guest:
        figures = _bytes(guest) + _lag(guest)
        load = os.getloadavg()[0]
        figures += _writing(guest)
    figures += _memory() + _planning()
    host.say("Searching tiny screens for the best plans")
    page.fill("optimum", page.table([["Model", "Plans", "Optimal", "Extra cost", "Most in one"],
                                     *map(_optimum_row, OPTIMUM_MODELS)]))
    page.fill("figures", page.table([("Figure", "Measured", "Target"), *map(Figure.row, figures)]) +
              f"\n\n{_conditions(guest, versions, load)}")
    return monitor.run() and all(figure.met for figure in figures)
