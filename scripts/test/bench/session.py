# SPDX-License-Identifier: GPL-2.0
"""A peer on a pty with an emulated display, to which frames are given one at a time."""

import contextlib
import json
import os
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from rig import emulator, host
from rig.emulator import Emulator

from . import lcdd_client, module, peers, recording, workloads
from .pairings import LCD4LINUX, LCDD, Peer
from .recording import Recording
from .workloads import Model

# A peer may overrun the display as it starts. It gets its first frame once that is over.
START_SECONDS = 4
FRAME_SECONDS = 20
POLL_SECONDS = 0.06
FAULTS = ("overrun", "undocumented", "eeprom", "early", "host")

Send = Callable[[list[str]], object]


class WrongScreen(host.RigError):
    """The peer does not drive this display."""


@contextlib.contextmanager
def _lcdd(folder: Path, port: Path, model: Model, peer: Peer) -> Iterator[Send]:
    options = f"Size={model.size}\nSpeed={model.speed}\n{peer.options}"
    last: list[str] = []
    with peers.lcdd(folder, peer.driver, port, options) as client:
        def send(rows: list[str]) -> None:
            client.sendall(lcdd_client.update(last, rows).encode())
            last[:] = rows

        client.sendall(lcdd_client.greeting(model.rows).encode())
        yield send


@contextlib.contextmanager
def _lcd4linux(folder: Path, port: Path, model: Model, peer: Peer, hurry: bool) -> Iterator[Send]:
    def send(rows: list[str]) -> None:
        (folder / "next").write_text("\n".join(rows) + "\n")
        (folder / "next").replace(folder / "frame")

    numbers = range(1, model.rows + 1)
    update = "update 50\n" if hurry else ""
    send([""] * model.rows)
    # It names a lock file after the port, and every emulator's link has the same name.
    with peers.lcd4linux(
            folder,
            f"Display d {{\nDriver '{peer.driver}'\nModel '{peer.options}'\n"
            f"Port '{port.resolve()}'\nSpeed {model.speed}\n}}\n" +
            "".join(f"Widget r{y} {{\nclass 'Text'\nwidth {model.columns}\nalign 'L'\n{update}"
                    f"expression file::readline('{folder}/frame', {y})\n}}\n" for y in numbers) +
            "Layout l {\n" + "".join(f"Row{y} {{\nCol1 'r{y}'\n}}\n" for y in numbers) +
            "}\nDisplay 'd'\nLayout 'l'\n"):
        yield send


@contextlib.contextmanager
def _ncurses(folder: Path, port: Path, model: Model, peer: Peer) -> Iterator[Send]:
    # The extra line is never used. It lets ncurses write the last cell of the one above.
    entry = f"cols#{model.columns}, lines#{model.rows + 1}, {peer.options}"
    with peers.ncurses(folder, port, entry) as process:
        assert process.stdin
        pipe = process.stdin.fileno()
        yield lambda rows: os.write(pipe, json.dumps(rows).encode() + b"\n")


def new_display(model: Model, pty: bool = False) -> contextlib.closing[Emulator]:
    return contextlib.closing(Emulator(emulator.arguments_for(module.described(model)), pty=pty))


class Session:
    def __init__(self, model: Model, display: Emulator, send: Send) -> None:
        self.model = model
        self.display = display
        self._send = send
        self._shown: list[str] = []

    def faults(self) -> set[str]:
        """The kinds that the emulator has counted since the peer started."""
        counters = self.display.state()["counters"]
        return {kind for kind in FAULTS if counters[kind]}

    def listen(self, seconds: float) -> Recording:
        """What has happened since the last call, and in this much more time."""
        time.sleep(seconds)
        heard = recording.take(self.display)
        if heard.screens:
            self._shown = heard.screens[-1][1]
        return heard

    def show(self, frame: str) -> tuple[int, Recording]:
        """Returns when the peer had the frame, and what happened until the display showed it."""
        rows = workloads.rows_of(frame, self.model)
        self._send(rows)
        sent = time.monotonic_ns()
        heard = []
        while self._shown != rows:
            if time.monotonic_ns() > sent + FRAME_SECONDS * 1e9:
                raise WrongScreen(f"it shows {self._shown} for the frame {frame!r}")
            heard.append(self.listen(POLL_SECONDS))
        return sent, recording.join(heard)


@contextlib.contextmanager
def start(model: Model, peer: Peer, hurry: bool = False) -> Iterator[Session]:
    """To hurry, lcd4linux looks for changes more often than by default."""
    with tempfile.TemporaryDirectory() as name, new_display(model, pty=True) as display:
        arguments = Path(name), display.line, model, peer
        with (_lcdd(*arguments) if peer.program == LCDD else
              _lcd4linux(*arguments, hurry) if peer.program == LCD4LINUX else
              _ncurses(*arguments)) as send:
            time.sleep(START_SECONDS)
            yield Session(model, display, send)
