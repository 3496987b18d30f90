# SPDX-License-Identifier: GPL-2.0
"""Runs Debian's LCDd, lcd4linux and ncurses on this machine, for the benchmark and for tests."""

import contextlib
import functools
import getpass
import socket
import subprocess
from collections.abc import Iterator
from pathlib import Path

from rig import host
from rig.archive import Archive

TIMEOUT = 60
PACKAGES = ("lcdproc", "lcdproc-extra-drivers", "lcd4linux")
# Installing the programs themselves would start their daemons.
LCD4LINUX_LIBRARIES = ("libdbus-1-3", "libftdi1", "libgd3", "libmariadb3", "libmpdclient2",
                       "libncurses6", "libsqlite3-0", "libusb-0.1-4", "libvncserver1")

Process = Iterator["subprocess.Popen[bytes]"]


@functools.cache
def _package(name: str) -> Path:
    return Archive(host.architecture()).unpacked(name)


@functools.cache
def prepare() -> str:
    """Fetch the peers, and return their versions."""
    host.install("ncurses-bin", *LCD4LINUX_LIBRARIES)
    for name in PACKAGES:
        _package(name)
    archive = Archive(host.architecture())
    return ", ".join(f"{name} {archive.version(name)}"
                     for name in ("lcdproc", "lcd4linux", "libncursesw6"))


@contextlib.contextmanager
def _running(*command: str | Path) -> Process:
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


@contextlib.contextmanager
def lcdd(folder: Path, driver: str, port: str | Path, options: str) -> Iterator[socket.socket]:
    """Start LCDd, and give a client's connection to it."""
    prepare()
    drivers = next(path.parent for name in PACKAGES
                   for path in _package(name).glob(f"usr/lib/*/lcdproc/{driver}.so"))
    with socket.socket() as claim, socket.socket() as client:
        # While this is bound, no other socket is given the port. LCDd can still listen on it.
        claim.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        claim.bind(("127.0.0.1", 0))
        address = claim.getsockname()
        (folder / "LCDd.conf").write_text(
            f"[server]\nDriverPath={drivers}/\nDriver={driver}\nBind={address[0]}\n"
            f"Port={address[1]}\nUser={getpass.getuser()}\nServerScreen=no\nHeartbeat=off\n"
            f"[{driver}]\nDevice={port}\n{options}\n")
        program = _package("lcdproc") / "usr/sbin/LCDd"
        with _running(program, "-f", "-c", folder / "LCDd.conf") as server:
            while client.connect_ex(address):
                if host.ends_within(server, 0.05):
                    raise host.RigError(f"LCDd ended with status {server.returncode}")
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            client.settimeout(TIMEOUT)
            yield client


@contextlib.contextmanager
def lcd4linux(folder: Path, config: str) -> Process:
    prepare()
    path = folder / "lcd4linux.conf"
    path.touch(0o600)
    path.write_text(config)
    with _running(_package("lcd4linux") / "usr/sbin/lcd4linux", "-Fq", "-f", path) as process:
        yield process


@contextlib.contextmanager
def ncurses(folder: Path, port: str | Path, capabilities: str) -> Process:
    """Start curses_peer.py on a terminal with this terminfo entry."""
    prepare()
    (folder / "entry").write_text(f"display|a character display,\n {capabilities}\n")
    host.run("tic", "-o", folder, folder / "entry")
    with _running("env", "-i", f"TERMINFO={folder}", "TERM=display", "/usr/bin/python3",
                  Path(__file__).with_name("curses_peer.py"), port) as process:
        yield process
