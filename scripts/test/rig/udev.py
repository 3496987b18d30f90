# SPDX-License-Identifier: GPL-2.0
"""Debian's udev, in an amd64 guest that has no systemd and has the host program udevadm."""

from pathlib import Path

from . import build, host

START = "/sbin/start-udevd"


def files() -> dict[str, Path]:
    """What the guest needs to run START."""
    host.install("udev")
    return {START: build.helper(Path(__file__).with_name("start-udevd.c"), "amd64")}
