# SPDX-License-Identifier: GPL-2.0
"""The CPU time of a dashboard, through the driver and through LCDd, in one guest."""

import itertools
import time
from operator import attrgetter

from rig import host
from rig.guest import Guest, Setup

from . import figures, guest_lcdd, lcdd_client, page, tasks, workloads, writer
from .figures import Figure
from .workloads import LK204

FRAMES_A_SECOND = 10
TURNS = 3
# With this, each instruction takes 2 ** 2 ns on the guest's clock, whatever the host is doing.
ICOUNT_SHIFT = 2
WARM_UP_SECONDS = 2
# Once through the workload.
SECONDS = 6
# LCDd draws eight times a second, so it leaves out a fifth of the frames.
LEAST_SHOWN = {guest_lcdd.OURS: 0.9, guest_lcdd.THEIRS: 0.7}


def _watch(guest: Guest, command: str, display: int, screens: list[list[str]]) -> tasks.Use:
    pid = tasks.start(guest, f"{command} steady {10**6 // FRAMES_A_SECOND}")
    time.sleep(WARM_UP_SECONDS)
    guest.displays[display].command("history")
    use = tasks.watch(guest, [pid], SECONDS)
    history = [screen["text"] for screen in guest.displays[display].command("history")["screens"]]
    guest.sh(f"kill {pid}")
    shown = sum(screen in history for screen in screens)
    if shown < LEAST_SHOWN[display] * len(screens):
        raise host.RigError(f"{command} showed only {shown} of {len(screens)} frames")
    return use


def _turns(guest: Guest, count: int) -> list[tuple[tasks.Use, tasks.Use]]:
    """Our use and LCDd's in each turn, less what the idle guest uses."""
    frames = workloads.frames("dashboard", LK204)
    screens = [workloads.rows_of(frame, LK204) for frame in frames]
    to_node = writer.command(guest, "/dev/lcd0", frames * 4)
    to_lcdd = writer.command(guest, "LCDd", [
        lcdd_client.greeting(LK204.rows),
        *itertools.starmap(lcdd_client.update, itertools.pairwise([[], *screens * 4]))])
    turns = []
    for _ in range(count):
        ours = _watch(guest, to_node, guest_lcdd.OURS, screens)
        time.sleep(1)
        idle = tasks.watch(guest, [], SECONDS).everything
        server = guest_lcdd.start(guest)
        theirs = _watch(guest, to_lcdd, guest_lcdd.THEIRS, screens)
        guest.sh(f"kill -9 {server}")
        host.say(f"ms a second: the driver {ours.everything:.1f}, LCDd {theirs.everything:.1f}, "
                 f"idle {idle:.1f}")
        turns.append((ours._replace(everything=ours.everything - idle),
                      theirs._replace(everything=theirs.everything - idle)))
    return turns


def _measure(turns: int, *qemu: str) -> tuple[tasks.Use, tasks.Use]:
    guest = Guest(Setup("amd64", guest_lcdd.DISPLAYS, files=guest_lcdd.files() | writer.files(),
                        qemu=qemu))
    # Not closed, which would fail on the commands of LCDd's that this model lacks.
    try:
        results = _turns(guest, turns)
    finally:
        guest.kill()
    # The cheapest turn is the least disturbed.
    ours, theirs = (min(side, key=attrgetter("everything")) for side in zip(*results))
    return ours, theirs


def _row(name: str, timed: tasks.Use, counted: tasks.Use) -> list[str]:
    thousands = 1000 / 2**ICOUNT_SHIFT / FRAMES_A_SECOND
    return [name, *(f"{ms / FRAMES_A_SECOND:.2f} ms" for ms in timed),
            *(f"{ms * thousands:,.0f}k" for ms in counted)]


def run() -> bool:
    timed, counted = _measure(TURNS), _measure(1, "-icount", f"shift={ICOUNT_SHIFT}")
    table = page.table([["For a frame", "Time: writer", "All tasks", "Instructions: writer",
                         "All tasks"], *map(_row, ("serial-lcd", "LCDd"), timed, counted)])
    time_share, count_share = (100 * ours.everything / theirs.everything
                               for ours, theirs in (timed, counted))
    return figures.publish("cpu", [Figure("CPU time against LCDd's", time_share, "%", most=50),
                                   Figure("Instructions against LCDd's", count_share, "%")],
                           [table], figures.load())
