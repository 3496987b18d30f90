# SPDX-License-Identifier: GPL-2.0
"""Debian's lcd4linux, with the recipe in Documentation/lcdproc.rst."""

import re
from pathlib import Path

import pytest

from bench import peers
from displays import BPP420
from rig import host
from rig.archive import Archive

pytestmark = pytest.mark.amd64


def test_the_recipe(boot):
    host.install(*peers.LCD4LINUX_LIBRARIES)
    program = Archive("amd64").unpacked("lcd4linux") / "usr/sbin/lcd4linux"
    libraries = re.findall(r"(/\S+) \(0x", host.run("ldd", program))
    guest = boot(BPP420, reuse=False, files={
        "/usr/bin/lcd4linux": program, **{name: Path(name) for name in libraries},
        "/lcd4linux.conf": host.ROOT / "Documentation/recipes/lcd4linux.conf"})
    guest.sh("""mkdir -p /var/lock; hostname front-panel; date -s 09:41
                cp /lcd4linux.conf /etc/; chmod 600 /etc/lcd4linux.conf
                lcd4linux -Fq >/tmp/log 2>&1 &""")
    # The clock changes once the screen stands, so the second round is an update.
    for time in "09:41", "22:58":
        pattern = rf"front-panel {time}:\d\d\n +\nLoad +\d+\.\d\d\nFree memory +\d+ MB"
        guest.sh(f"date -s {time}")
        guest.display.wait(lambda state: re.fullmatch(pattern, "\n".join(state["text"])))
