# SPDX-License-Identifier: GPL-2.0
"""The frames that every contender is given."""

import random
import string
from pathlib import Path
from typing import NamedTuple

from rig import host

NAMES = ("clock", "dashboard", "menu", "log", "marquee", "pages")
# An FTDI adapter holds a short answer back for this long.
ROUND_TRIP_MS = 16


class Traffic(NamedTuple):
    sent: int
    packets: int


class Model(NamedTuple):
    compatible: str
    columns: int
    rows: int
    speed: int
    # The length of the answer to a packet of text, on a model that acknowledges.
    answer_bytes: int = 0

    @property
    def name(self) -> str:
        return self.compatible.partition(",")[2]

    @property
    def size(self) -> str:
        return f"{self.columns}x{self.rows}"

    @property
    def byte_ms(self) -> float:
        return 10_000 / self.speed

    @property
    def screen_ms(self) -> float:
        return self.columns * self.rows * self.byte_ms

    def line_ms(self, traffic: Traffic) -> float:
        """The time for the bytes, the answers to the packets, and their round trips."""
        answers = traffic.packets if self.answer_bytes else 0
        return (traffic.sent + answers * self.answer_bytes) * self.byte_ms + answers * ROUND_TRIP_MS


LCD4041 = Model("matrix-orbital,lcd4041", 40, 4, 19200)
BPP420 = Model("seetron,bpp-420", 20, 4, 9600)
LK204 = Model("matrix-orbital,lk204-25", 20, 4, 19200)
LK404 = Model("matrix-orbital,lk404-25", 40, 4, 19200)
ADAFRUIT = Model("adafruit,usb-serial-backpack", 20, 4, 9600)
CFA635 = Model("crystalfontz,cfa635", 20, 4, 115200, answer_bytes=4)

# A model of each protocol at its factory speed, and the LCD4041, which has more moves.
MODELS = (
    LCD4041, LK204, LK404,
    Model("matrix-orbital,clone", 20, 4, 19200),
    ADAFRUIT,
    CFA635,
    Model("crystalfontz,cfa634", 20, 4, 9600),
    BPP420,
    Model("seetron,bpk-000", 20, 4, 9600),
    Model("sparkfun,openlcd", 20, 4, 9600),
    Model("newhaven,nhd-0420d3z", 20, 4, 9600),
    Model("parallax,27979", 20, 4, 19200),
    Model("epson,dm-d110", 20, 2, 9600),
    Model("partner,cd5220", 20, 2, 9600),
    Model("logic-controls,pd3000", 20, 2, 9600),
    Model("nec,fipc8367", 20, 2, 9600),
    Model("portwell,ezio-300", 16, 2, 2400),
    Model("qnap,a125", 16, 2, 1200),
    Model("asustor,lcm", 16, 2, 115200, answer_bytes=5),
)


def frames(name: str, model: Model) -> list[str]:
    """Each frame as a script writes it: a form feed, then the rows.

    A small display gets the top left of the 20x4 frames, but the newest lines of the log.
    """
    path = Path(__file__).with_name("workloads") / f"{name}-{max(model.columns, 20)}x4.txt"
    rows = slice(-model.rows, None) if name == "log" else slice(model.rows)
    return ["\f" + "\n".join(row[:model.columns].rstrip() for row in frame.split("\n")[rows])
            for frame in path.read_text().split("\f")[1:]]


def _frame(cells: list[str], model: Model) -> str:
    return "\f" + "\n".join("".join(cells[start:start + model.columns])
                            for start in range(0, len(cells), model.columns))


def scattered_frames(model: Model, count: int) -> list[str]:
    """Frames that differ in random cells, from a few to all: the most work for a planner."""
    rng = random.Random(1)
    cells = [" "] * (model.columns * model.rows)
    result = []
    for _ in range(count):
        for index in rng.sample(range(len(cells)), int(len(cells) ** rng.random())):
            cells[index] = rng.choice("   abcdefgh")
        result.append(_frame(cells, model))
    return result


def _changing(model: Model, count: int, changes: int) -> list[str]:
    rng = random.Random(1)
    letters = string.ascii_lowercase
    cells = [rng.randrange(len(letters)) for _ in range(model.columns * model.rows)]
    result = []
    for _ in range(count):
        for index in rng.sample(range(len(cells)), changes):
            cells[index] = (cells[index] + rng.randrange(1, len(letters))) % len(letters)
        result.append(_frame([letters[cell] for cell in cells], model))
    return result


def full_frames(model: Model, count: int) -> list[str]:
    """Screens full of random letters, each of which differs from the last in every cell."""
    return _changing(model, count, model.columns * model.rows)


def one_cell_frames(model: Model, count: int) -> list[str]:
    """Likewise, but in one cell."""
    return _changing(model, count, 1)


def rows_of(frame: str, model: Model) -> list[str]:
    rows = frame.removeprefix("\f").split("\n") + [""] * model.rows
    return [row.ljust(model.columns) for row in rows[:model.rows]]


def check(who: str, shown: list[str], frame: str, model: Model) -> None:
    if shown != rows_of(frame, model):
        raise host.RigError(f"{who} shows {shown} for the frame {frame!r}")
