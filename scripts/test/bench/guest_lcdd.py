# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd in a guest, with an LK204-25 of its own beside the driver's."""

import re
from pathlib import Path

from rig import host
from rig.archive import Archive
from rig.firmware import Display
from rig.guest import Guest

from . import tasks
from .workloads import LK204

DISPLAYS = (Display(LK204.compatible), Display(LK204.compatible, described=False))
OURS, THEIRS = range(2)
CONFIG = b"""[server]
DriverPath=/lcdproc/
Driver=MtxOrb
ServerScreen=no
WaitTime=5
[MtxOrb]
Device=/dev/ttyS2
Size=20x4
Type=lkd
Speed=19200
hasAdjustableBacklight=no
"""


def libraries(program: Path) -> dict[str, Path | bytes]:
    return {path: Path(path) for path in re.findall(r"(/\S+) \(0x", host.run("ldd", program))}


def files() -> dict[str, Path | bytes]:
    package = Archive("amd64").unpacked("lcdproc")
    result: dict[str, Path | bytes] = {"/lcdproc/LCDd.conf": CONFIG}
    for program in (package / "usr/sbin/LCDd", package / "usr/bin/lcdproc",
                    next(package.glob("usr/lib/*/lcdproc/MtxOrb.so"))):
        result[f"/lcdproc/{program.name}"] = program
        result |= libraries(program)
    return result


def start(guest: Guest) -> int:
    guest.sh("ip link set lo up")
    pid = tasks.start(guest, "/lcdproc/LCDd -f -c /lcdproc/LCDd.conf")
    guest.sh("until netstat -ltn | grep -q :13666; do usleep 50000; done")
    return pid
