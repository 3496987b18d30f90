# SPDX-License-Identifier: GPL-2.0
"""What the real module asks of the kernel's allocators, by their tracepoints."""

import re
from typing import NamedTuple

from rig import host
from rig.firmware import Display
from rig.guest import Guest, Setup

from . import figures, workloads
from .figures import Figure
from .workloads import LCD4041

TRACING = "/sys/kernel/tracing"
# The module joins the protocols' match tables once, however many displays there are.
TABLES = "slcd_match_create|slcd_i2c_register"
LIMIT = 16 * 1024 - 1


class Memory(NamedTuple):
    bytes_asked: int
    bytes_given: int
    write_allocations: int


def _allocations(guest: Guest) -> list[tuple[int, int]]:
    """The bytes asked for and given, for each allocation for a display since last asked."""
    trace = guest.sh(f"grep serial_lcd {TRACING}/trace | grep -vE '{TABLES}'; "
                     f"echo > {TRACING}/trace")
    return [(int(asked), int(given))
            for asked, given in re.findall(r"bytes_req=(\d+) bytes_alloc=(\d+)", trace)]


def measure() -> Memory:
    """From before the module loads: a terminal outlives its display, and a rebind reuses it."""
    with Guest(Setup("amd64", [Display(LCD4041.compatible)], load=False)) as guest:
        guest.sh(f"mount -t tracefs none {TRACING} && echo 8192 > {TRACING}/buffer_size_kb && "
                 f"echo kmem:kmalloc kmem:kmem_cache_alloc > {TRACING}/set_event")
        guest.load()
        held = _allocations(guest)
        if not held:
            raise host.RigError("the trace shows no allocation by the module")

        nodes = [guest.open(node) for node in ("/dev/lcd0", "/dev/ttyLCD0")]
        _allocations(guest)
        for node in nodes:
            for frame in workloads.frames("pages", LCD4041):
                node.write(frame)
        nodes[0].fsync()
        return Memory(sum(asked for asked, _ in held), sum(given for _, given in held),
                      len(_allocations(guest)))


def run() -> bool:
    used = measure()
    return figures.publish("memory", [
        Figure("Memory for a display", used.bytes_asked, "bytes"),
        Figure("The same, as the slab allocator rounds it", used.bytes_given, "bytes", most=LIMIT),
        Figure("Allocations while writing", used.write_allocations, "", most=0)])
