# SPDX-License-Identifier: GPL-2.0
"""What the module sends, and how often it runs, while no screen changes."""

import itertools
import re
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from rig import host
from rig.guest import Guest

from . import figures, module, workloads
from .figures import Figure
from .memory import TRACING
from .workloads import Model

REPEATS = 10
# The default. All of the watching must fit between two restores.
RESTORE_SECONDS = 60
# Half a second after its last byte, the driver looks once whether the port has emptied.
SETTLE_SECONDS = 2
SECONDS = 30
# Calls that are closer together than this belong to one wake-up.
APART_SECONDS = 0.005


def wake_ups(trace: str) -> int:
    times = [float(stamp) for stamp in re.findall(r"^[^#].* (\d+\.\d+): ", trace, re.M)]
    return len(times[:1]) + sum(later - sooner > APART_SECONDS
                                for sooner, later in itertools.pairwise(times))


def _traced(guest: Guest) -> int:
    return wake_ups(guest.sh(f"cat {TRACING}/trace; echo > {TRACING}/trace"))


def _watch(models: Sequence[Model]) -> tuple[int, int]:
    """Every function is traced, since a work item that sleeps in a loop starts only once."""
    frames = [workloads.frames("dashboard", model)[0] for model in models]
    with module.boot(models) as (guest, units, _):
        guest.sh(f"mount -t tracefs none {TRACING} && cd {TRACING} && "
                 "echo :mod:serial_lcd > set_ftrace_filter && echo function > current_tracer")
        for unit in units:
            unit.set("restore", 1)
            unit.set("restore_interval", RESTORE_SECONDS)
        module.show_all(units, frames)
        before = sum(unit.traffic().sent for unit in units)
        for _repeat in range(REPEATS):
            module.show_all(units, frames)
        time.sleep(SETTLE_SECONDS)
        guest.sh(f"echo > {TRACING}/trace")
        time.sleep(SECONDS)
        woken = _traced(guest)
        sent = sum(unit.traffic().sent for unit in units) - before
        units[0].show("\f")
        if not _traced(guest):
            raise host.RigError("the trace does not show the driver at work")
        guest.sh(f"echo nop > {TRACING}/current_tracer")
    return sent, woken


def run(models: Sequence[Model]) -> bool:
    module.prepare()
    with ThreadPoolExecutor() as pool:
        sent, woken = map(sum, zip(*pool.map(_watch, module.groups(models))))
    return figures.publish("idle", [
        Figure(f"Bytes to {len(models)} displays", sent, "", most=0),
        Figure("Wake-ups of the driver", woken, "", most=0)])
