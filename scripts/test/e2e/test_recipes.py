# SPDX-License-Identifier: GPL-2.0
"""What Documentation/recipes.rst shows."""

import re
from pathlib import Path

import pytest

from displays import BPP420
from ports import SEETRON, attach, boot_ports
from rig import host
from rig.archive import Archive

LIBRARIES = "usr/lib/x86_64-linux-gnu"

pytestmark = pytest.mark.amd64


@pytest.fixture
def guest(boot, arch):
    guest = boot_ports(boot, arch)
    attach(guest, SEETRON)
    return guest


def big_text(state):
    return "".join(tag["char"] for tag in state["tags"][0] if tag and tag["col"] == 0)


@pytest.mark.parametrize("node", ["", "/dev/lcd", "/dev/ttyLCD0"])
def test_clock(guest, node):
    guest.sh(f"/recipes/clock {node} >/dev/null 2>&1 &")
    for time, shown in (("09:41", "0941"), ("22:58", "2258"))[bool(node):]:
        guest.displays[SEETRON].wait(
            lambda state: guest.sh(f"date -s {time}") and big_text(state) == shown and
            [row[9] for row in state["text"]] == list(" .. "))


def test_monitor(guest):
    guest.sh("hostname bench; /recipes/monitor >/dev/null 2>&1 &")
    pattern = r"bench +\nUp   \d+ min +\nLoad \d+\.\d\d \d+\.\d\d +\nMem  ( [ 1-9]\d)% .*"

    def bar_matches_number(state):
        match = re.fullmatch(pattern, "\n".join(state["text"]))
        dots = sum(bin(cell[3]).count("1") for cell in state["dots"][3][10:])
        return match and dots == int(match[1]) // 2 > 0

    guest.displays[SEETRON].wait(bar_matches_number)


def test_log_tail(guest):
    guest.sh("seq 20 > /tmp/log; /recipes/log-tail /tmp/log >/dev/null 2>&1 &")
    guest.displays[SEETRON].wait_text("18", "19", "20")
    guest.sh(r"printf '\033[31ma line that is too long to fit\033[m\n' >> /tmp/log")
    guest.displays[SEETRON].wait_text("20", "a line that is too l", "ong to fit")


def test_lcdproc(boot, tmp_path):
    host.install("libncurses6", "ncurses-bin")
    host.run("/usr/bin/tic", "-o", tmp_path, host.ROOT / "scripts/terminfo/serial-lcd.ti")
    package = Archive("amd64").unpacked("lcdproc")
    files = {name: package / name for name in ("usr/sbin/LCDd", f"{LIBRARIES}/lcdproc/curses.so")}
    files |= {f"{LIBRARIES}/libncurses.so.6": Path("/", LIBRARIES, "libncurses.so.6"),
              "/lib/terminfo/s/serial-lcd": tmp_path / "s/serial-lcd",
              "/LCDd.conf": host.ROOT / "Documentation/recipes/LCDd.conf"}
    guest = boot(BPP420, files=files, host_programs=["tput"], reuse=False)
    guest.sh("""
        ip link set lo up
        TERM=serial-lcd /usr/sbin/LCDd -f -c /LCDd.conf <> /dev/ttyLCD0 >&0 2>/tmp/log &
        until netstat -ltn | grep -q :13666; do kill -0 $! || exit; usleep 50000; done
        (printf '%s\\n' hello 'screen_add s' 'screen_set s -heartbeat off' \\
                'widget_add s a string' 'widget_set s a 1 1 {From LCDd}' \\
                'widget_add s b string' 'widget_set s b 15 4 corner'
         sleep 600) | nc 127.0.0.1 13666 >/dev/null 2>&1 &""")
    guest.display.wait_text("From LCDd", "", "", f"{'corner':>20}")
