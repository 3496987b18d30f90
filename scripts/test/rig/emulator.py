# SPDX-License-Identifier: GPL-2.0
"""Runs lcdsim and speaks to its control socket. See Documentation/lcdsim.rst."""

import contextlib
import json
import os
import socket
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from . import build, host
from .firmware import Display

TIMEOUT = 120

State = dict[str, Any]


def arguments_for(display: Display) -> list[str]:
    if display.emulator is not None:
        return list(display.emulator)
    properties = display.properties
    arguments = ["--model", display.compatible]
    if "current-speed" in properties:
        arguments += ["--speed", str(properties["current-speed"])]
    columns, rows = (properties.get(f"display-{side}-chars") for side in ("width", "height"))
    if columns and rows:
        arguments += ["--size", f"{columns}x{rows}"]
    return arguments


class Emulator:
    """One display. QEMU connects to the socket `line`, or a program opens it as a pty."""

    def __init__(self, arguments: Sequence[str], view: int | None = None,
                 pty: bool = False) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="lcdsim-")
        self.line, control = (Path(self._folder.name, name) for name in ("line", "control"))
        port = ["--pty", "--link"] if pty else ["--listen"]
        self._process = subprocess.Popen(
            [build.program("lcdsim"), *arguments, *port, self.line, "--control", control],
            stdin=subprocess.DEVNULL, stdout=view or subprocess.DEVNULL, stderr=subprocess.PIPE)
        # It times the line by when it reads it, so it should not have to queue for a CPU.
        with contextlib.suppress(PermissionError):
            os.setpriority(os.PRIO_PROCESS, self._process.pid, -15)
        self._socket = socket.socket(socket.AF_UNIX)
        while self._socket.connect_ex(str(control)):
            if host.ends_within(self._process, 0.01):
                raise host.RigError(self._process.communicate()[1].decode())
        self._socket.settimeout(TIMEOUT)
        self._replies = self._socket.makefile("rb")

    def command(self, command: str) -> State:
        self._socket.sendall(f"{command}\n".encode())
        reply: State = json.loads(self._replies.readline() or '{"error": "it has ended"}')
        if not reply.get("ok"):
            raise host.RigError(f"lcdsim: {command}: {reply['error']}")
        return reply

    def state(self) -> State:
        return self.command("state")

    def text(self) -> list[str]:
        """The rows, without their trailing spaces."""
        return [row.rstrip(" ") for row in self.state()["text"]]

    def received(self) -> bytes:
        """What came down the line since last asked."""
        self.state()
        return bytes.fromhex(self.command("bytes")["hex"])

    def wait(self, done: Callable[[State], object], timeout: float = 60) -> State:
        """Poll until done(state) is true."""
        deadline = time.monotonic() + timeout
        while not done(state := self.state()):
            if time.monotonic() > deadline:
                screen = "\n".join(f"|{row}|" for row in state["text"])
                raise AssertionError(f"after {timeout} s the display still shows\n{screen}")
            time.sleep(0.05)
        return state

    def wait_text(self, *rows: str, timeout: float = 60) -> State:
        """Wait until the display shows these rows and nothing else."""
        return self.wait(lambda state: "\n".join(row.rstrip(" ") for row in state["text"]).rstrip()
                         == "\n".join(row.rstrip(" ") for row in rows).rstrip(), timeout)

    def take_faults(self) -> list[State]:
        """Return the faults so far and forget them. Faults that nobody takes fail the test."""
        faults: list[State] = self.state()["faults"]
        self.command("clear-faults")
        return faults

    def reset(self) -> None:
        """Mend the wires, and put a new display on the line."""
        for command in ("resume", "mute off", "state", "replace", "bytes", "history"):
            self.command(command)

    def close(self) -> None:
        self._process.terminate()
        self._process.communicate()
        self._replies.close()
        self._socket.close()
        self._folder.cleanup()
