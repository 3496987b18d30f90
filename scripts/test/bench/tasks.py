# SPDX-License-Identifier: GPL-2.0
"""The CPU time of a guest's tasks, by its scheduler's count."""

import time
from typing import NamedTuple

from rig.guest import Guest


class Use(NamedTuple):
    """Milliseconds on a CPU in each second."""

    processes: float
    everything: float


def start(guest: Guest, command: str) -> int:
    return int(guest.sh(f"{command} >/dev/null 2>&1 & echo $!"))


def _everything(guest: Guest) -> tuple[float, int]:
    lines = guest.read("/proc/schedstat").splitlines()
    return time.monotonic(), sum(int(line.split()[7]) for line in lines if line.startswith(b"cpu"))


def _processes(guest: Guest, pids: list[int]) -> int:
    return sum(int(guest.read(f"/proc/{pid}/schedstat").split()[0]) for pid in pids)


def watch(guest: Guest, pids: list[int], seconds: float) -> Use:
    """The processes are read outside the period, so that it costs the same with none."""
    processes = _processes(guest, pids)
    began, before = _everything(guest)
    time.sleep(seconds)
    ended, after = _everything(guest)
    scale = 1e6 * (ended - began)
    return Use((_processes(guest, pids) - processes) / scale, (after - before) / scale)
