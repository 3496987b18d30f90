# SPDX-License-Identifier: GPL-2.0
"""Runs the parts of the benchmark. Each updates its own tables in the manual."""

import os
import re
import time
from collections.abc import Callable
from pathlib import Path

from rig import host, kernel

from . import cpu, figures, flood, memory, monitor, page, peers, planning, writing

# Each returns whether its targets were met.
PARTS: dict[str, Callable[[], bool]] = {
    "flood": flood.run, "packets": flood.run_packets, "cpu": cpu.run,
    "write": writing.run, "memory": memory.run, "planning": planning.run,
    "optimum": planning.run_optimum, "monitor": monitor.run}


def _conditions() -> str:
    name = re.search(r"^model name\s*: (.*)", Path("/proc/cpuinfo").read_text(), re.M)
    return figures.paragraph(
        f"Measured on {host.JOBS} cores ({name[1] if name else os.uname().machine}), with Linux "
        f"{kernel.for_guest('amd64').release} in QEMU without KVM, beside {peers.prepare()}.")


def run(only: str | None) -> bool:
    """Returns whether every target was met."""
    if not only:
        page.fill("conditions", _conditions())
    missed = []
    for name in [only] if only else PARTS:
        host.say(f"Measuring: {name}")
        start = time.monotonic()
        if not PARTS[name]():
            missed.append(name)
        host.say(f"{name} took {time.monotonic() - start:.0f} s")
    if missed:
        host.say(f"Targets were missed in: {', '.join(missed)}")
    return not missed
