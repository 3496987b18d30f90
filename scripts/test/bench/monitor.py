# SPDX-License-Identifier: GPL-2.0
"""The memory and CPU time of lcdctl monitor, and of LCDd with lcdproc, in one guest."""

import os
import re
import time
from pathlib import Path
from typing import NamedTuple

from rig import build, host
from rig.guest import Guest, Setup

from . import figures, guest_lcdd, page, tasks
from .figures import Figure
from .guest_lcdd import OURS, THEIRS

# Long enough for each program to go through all its screens, and to reach its full size.
WARM_UP_SECONDS = 30
SECONDS = 60
MEMORY_LIMIT_KB = 2000 * 1000 // 1024
MACHINE = """
    hostname bench; ip link set lo up; ip link set eth0 up
    ip addr add 192.0.2.2/24 dev eth0; ip addr add 2001:db8::2/64 dev eth0
    ip route add default via 192.0.2.1
    mkdir /home; mke2fs /dev/vda; echo /dev/vda /home ext4 rw 0 0 > /etc/fstab; mount /home
    mount -t tmpfs none /sys/class/hwmon; mkdir /sys/class/hwmon/hwmon0; cd /sys/class/hwmon/hwmon0
    echo coretemp > name; echo 48000 > temp1_input
"""
LCDPROC_CONF = b"""[Iface]
Interface0=eth0
[TimeDate]
Active=false
[About]
Active=false
"""
MONITOR = "/lcdctl monitor"
# The screens are uptime with the host's name, CPU, load, memory, disks and network.
LCDPROC = "/lcdproc/lcdproc -f -c /lcdproc/lcdproc.conf U C L M D I"


class Cost(NamedTuple):
    own_kb: int
    resident_kb: int
    # Milliseconds of CPU time in a minute
    process_ms: float
    guest_ms: float


def _boot(lcdctl: Path) -> Guest:
    """lcdctl is linked as it is installed, since each shared library takes memory."""
    files = guest_lcdd.files() | guest_lcdd.libraries(lcdctl)
    files["/lcdctl"], files["/lcdproc/lcdproc.conf"] = lcdctl, LCDPROC_CONF
    disk = host.WORK / "bench-disk"
    disk.touch()
    os.truncate(disk, 64 << 20)
    return Guest(Setup(
        "amd64", guest_lcdd.DISPLAYS, files=files,
        modules=["evdev", "virtio_net", "virtio_blk", "crc32c_generic", "ext4"],
        qemu=["-device", "virtio-net-pci,romfile=",
              "-drive", f"file={disk},format=raw,if=virtio,snapshot=on"]))


def _kilobytes(guest: Guest, pids: list[int], *fields: str) -> int:
    text = "".join(guest.read(f"/proc/{pid}/{name}").decode()
                   for pid in pids for name in ("smaps_rollup", "status"))
    return sum(map(int, re.findall(rf"^(?:{'|'.join(fields)}):\s+(\d+) kB", text, re.M)))


def _watch(guest: Guest, pids: list[int]) -> Cost:
    use = tasks.watch(guest, pids, SECONDS)
    return Cost(_kilobytes(guest, pids, "Anonymous", "VmPTE"), _kilobytes(guest, pids, "Rss"),
                60 * use.processes, 60 * use.everything)


def _measure(guest: Guest, command: str, display: int, proof: list[str]) -> Cost:
    """Each word of the proof must have been on the display, or the run counts for nothing."""
    pids = [guest_lcdd.start(guest)] if display == THEIRS else []
    pids.append(tasks.start(guest, command))
    time.sleep(WARM_UP_SECONDS)
    guest.displays[display].command("history")
    cost = _watch(guest, pids)
    shown = str(guest.displays[display].command("history")["screens"])
    if missing := [word for word in proof if word not in shown]:
        raise host.RigError(f"{command} never showed {missing}")
    guest.sh(f"kill {' '.join(map(str, pids))}")
    return cost


def _row(name: str, cost: Cost, idle: Cost) -> list[str]:
    return [name, f"{cost.own_kb:,} KiB", f"{cost.resident_kb:,} KiB", f"{cost.process_ms:,.0f} ms",
            f"{cost.guest_ms - idle.guest_ms:,.0f} ms"]


def run() -> bool:
    lcdctl = build.program("lcdctl")
    guest = _boot(lcdctl)
    # Not closed, which would fail on the commands of LCDd's that this model lacks.
    try:
        guest.sh(f"set -e{MACHINE}")
        host.say("Watching lcdctl monitor")
        ours = _measure(guest, MONITOR, OURS, ["bench", "Load", "Memory", "48", "/home", "Out"])
        host.say("Watching the idle guest")
        idle = _watch(guest, [])
        host.say("Watching LCDd and lcdproc")
        theirs = _measure(guest, LCDPROC, THEIRS, ["bench", "CPU", "LOAD", "MEM", "/home", "eth0"])
    finally:
        guest.kill()

    libraries = sorted(Path(path).name.partition(".")[0] for path in guest_lcdd.libraries(lcdctl)
                       if Path(path).name.startswith("lib"))
    table = page.table([
        ["Programs", "Own memory", "Resident", "CPU a minute", "With the kernel's"],
        _row("lcdctl monitor", ours, idle), _row("LCDd and lcdproc", theirs, idle)])
    share = max(ours.process_ms / theirs.process_ms,
                (ours.guest_ms - idle.guest_ms) / (theirs.guest_ms - idle.guest_ms))
    return figures.publish(
        "monitor", [Figure("Own memory", ours.own_kb, "KiB", most=MEMORY_LIMIT_KB),
                    Figure("CPU time against theirs, at worst", 100 * share, "%", most=100)],
        [table], [figures.paragraph(f"lcdctl was linked with {', '.join(libraries)}."),
                  *figures.load()])
