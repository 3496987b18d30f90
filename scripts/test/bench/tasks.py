# SPDX-License-Identifier: GPL-2.0
"""The CPU time of a guest's tasks, by its scheduler's count."""

import time
from typing import NamedTuple

from rig.guest import Guest

SLACK_SECONDS = 0.02


class Use(NamedTuple):
    """Milliseconds on a CPU in each second."""

    processes: float
    everything: float


def start(guest: Guest, command: str) -> int:
    return int(guest.sh(f"{command} >/dev/null 2>&1 & echo $!"))


def _now(guest: Guest) -> float:
    return float(guest.read("/proc/uptime").split()[0])


def _everything(guest: Guest) -> int:
    lines = guest.read("/proc/schedstat").splitlines()
    return sum(int(line.split()[7]) for line in lines if line.startswith(b"cpu"))


def _processes(guest: Guest, pids: list[int]) -> int:
    return sum(int(guest.read(f"/proc/{pid}/schedstat").split()[0]) for pid in pids)


def watch(guest: Guest, pids: list[int], seconds: float) -> Use:
    """The processes are read outside the period, so that it costs the same with none."""
    processes = _processes(guest, pids)
    before = _everything(guest)
    began = ended = _now(guest)
    # A clock that counts instructions falls behind ours.
    while ended < began + seconds:
        time.sleep(began + seconds - ended + SLACK_SECONDS)
        ended = _now(guest)
    after = _everything(guest)
    scale = 1e6 * (ended - began)
    return Use((_processes(guest, pids) - processes) / scale, (after - before) / scale)
