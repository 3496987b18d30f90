# SPDX-License-Identifier: GPL-2.0
"""The memory and CPU time of lcdctl monitor, and of LCDd with lcdproc, in one guest.

To run only this: PYTHONPATH=scripts/test /usr/bin/python3 -B -m bench.monitor
"""

import os
import re
import sys
import textwrap
import time
from pathlib import Path
from typing import NamedTuple

from rig import build, host
from rig.archive import Archive
from rig.firmware import Display
from rig.guest import Guest, Setup

from . import page

MODEL = "matrix-orbital,lk204-25"
OURS, THEIRS = range(2)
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
LCDD_CONF = b"""[server]
DriverPath=/lcdproc/
Driver=MtxOrb
ServerScreen=no
WaitTime=5
[MtxOrb]
Device=/dev/ttyS2
Size=20x4
Type=lkd
Speed=19200
"""
LCDPROC_CONF = b"""[Iface]
Interface0=eth0
[TimeDate]
Active=false
[About]
Active=false
"""
MONITOR = ["/lcdctl monitor"]
# The screens are uptime with the host's name, CPU, load, memory, disks and network.
LCDPROC = ["/lcdproc/LCDd -f -c /lcdproc/LCDd.conf",
           "/lcdproc/lcdproc -f -c /lcdproc/lcdproc.conf U C L M D I"]


class Cost(NamedTuple):
    own_kb: int
    resident_kb: int
    # Milliseconds of CPU time in a minute
    process_ms: float
    guest_ms: float


def _libraries(program: Path) -> dict[str, Path | bytes]:
    return {path: Path(path) for path in re.findall(r"(/\S+) \(0x", host.run("ldd", program))}


def _boot(lcdctl: Path) -> Guest:
    """lcdctl is linked as it is installed, since each shared library takes memory."""
    package = Archive("amd64").unpacked("lcdproc")
    programs = [package / "usr/sbin/LCDd", package / "usr/bin/lcdproc",
                next(package.glob("usr/lib/*/lcdproc/MtxOrb.so"))]
    files: dict[str, Path | bytes] = {"/lcdctl": lcdctl, "/lcdproc/LCDd.conf": LCDD_CONF,
                                      "/lcdproc/lcdproc.conf": LCDPROC_CONF, **_libraries(lcdctl)}
    for program in programs:
        files[f"/lcdproc/{program.name}"] = program
        files |= _libraries(program)
    disk = host.WORK / "bench-disk"
    disk.touch()
    os.truncate(disk, 64 << 20)
    return Guest(Setup(
        "amd64", [Display(MODEL), Display(MODEL, described=False)], files=files,
        modules=["evdev", "virtio_net", "virtio_blk", "crc32c_generic", "ext4"],
        qemu=["-device", "virtio-net-pci,romfile=",
              "-drive", f"file={disk},format=raw,if=virtio,snapshot=on"]))


def _clocks(guest: Guest, pids: list[int]) -> tuple[float, int, int]:
    """The guest's seconds, and the nanoseconds that these processes and all tasks have run."""
    processes = sum(int(guest.read(f"/proc/{pid}/schedstat").split()[0]) for pid in pids)
    everything = sum(int(line.split()[7]) for line in guest.read("/proc/schedstat").splitlines()
                     if line.startswith(b"cpu"))
    return float(guest.read("/proc/uptime").split()[0]), processes, everything


def _kilobytes(guest: Guest, pids: list[int], *fields: str) -> int:
    text = "".join(guest.read(f"/proc/{pid}/{name}").decode()
                   for pid in pids for name in ("smaps_rollup", "status"))
    return sum(map(int, re.findall(rf"^(?:{'|'.join(fields)}):\s+(\d+) kB", text, re.M)))


def _watch(guest: Guest, pids: list[int]) -> Cost:
    before = _clocks(guest, pids)
    time.sleep(SECONDS)
    seconds, processes, everything = (b - a for a, b in zip(before, _clocks(guest, pids)))
    return Cost(_kilobytes(guest, pids, "Anonymous", "VmPTE"), _kilobytes(guest, pids, "Rss"),
                processes / 1e6 * 60 / seconds, everything / 1e6 * 60 / seconds)


def _measure(guest: Guest, commands: list[str], display: int, proof: list[str]) -> Cost:
    """Each word of the proof must have been on the display, or the run counts for nothing."""
    pids = []
    for command in commands:
        pids.append(int(guest.sh(f"{command} >/dev/null 2>&1 & echo $!")))
        if "LCDd" in command:
            guest.sh("until netstat -ltn | grep -q :13666; do usleep 50000; done")
    time.sleep(WARM_UP_SECONDS)
    guest.displays[display].command("history")
    cost = _watch(guest, pids)
    shown = str(guest.displays[display].command("history")["screens"])
    if missing := [word for word in proof if word not in shown]:
        raise host.RigError(f"{commands[-1]} never showed {missing}")
    guest.sh(f"kill {' '.join(map(str, pids))}")
    return cost


def _row(name: str, cost: Cost, idle: Cost) -> list[str]:
    return [name, f"{cost.own_kb:,} KiB", f"{cost.resident_kb:,} KiB", f"{cost.process_ms:,.0f} ms",
            f"{cost.guest_ms - idle.guest_ms:,.0f} ms"]


def run() -> bool:
    """Returns whether both targets were met."""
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

    met = (ours.own_kb < MEMORY_LIMIT_KB and ours.process_ms < theirs.process_ms and
           ours.guest_ms < theirs.guest_ms)
    libraries = sorted(Path(path).name.partition(".")[0] for path in _libraries(lcdctl)
                       if Path(path).name.startswith("lib"))
    page.fill("monitor", page.table([
        ["Programs", "Own memory", "Resident", "CPU a minute", "With the kernel's"],
        _row("lcdctl monitor", ours, idle), _row("LCDd and lcdproc", theirs, idle)]) + "\n\n" +
        textwrap.fill(
            f"The targets, under 2 MB of own memory and less CPU time than LCDd and lcdproc, were "
            f"{'met' if met else 'missed'}. Measured with Linux {guest.kernel.release} in QEMU "
            f"without KVM, and lcdproc {Archive('amd64').version('lcdproc')}. lcdctl was linked "
            f"with {', '.join(libraries)}. The load average was {os.getloadavg()[0]:.1f}.", 80))
    return met


if __name__ == "__main__":
    sys.exit(not run())
