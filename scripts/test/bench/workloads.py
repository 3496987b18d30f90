# SPDX-License-Identifier: GPL-2.0
"""The frames that every contender is given."""

import random
from pathlib import Path
from typing import NamedTuple

from rig import host

NAMES = ("clock", "dashboard", "menu", "log", "marquee", "pages")


class Model(NamedTuple):
    compatible: str
    columns: int
    rows: int
    speed: int

    @property
    def name(self) -> str:
        return self.compatible.partition(",")[2]

    @property
    def size(self) -> str:
        return f"{self.columns}x{self.rows}"

    @property
    def screen_ms(self) -> float:
        return self.columns * self.rows * 10_000 / self.speed


LCD4041 = Model("matrix-orbital,lcd4041", 40, 4, 19200)
BPP420 = Model("seetron,bpp-420", 20, 4, 9600)
LK204 = Model("matrix-orbital,lk204-25", 20, 4, 19200)
LK404 = Model("matrix-orbital,lk404-25", 40, 4, 19200)
CFA635 = Model("crystalfontz,cfa635", 20, 4, 115200)

# A model of each protocol at its factory speed, and the LCD4041, which has more moves.
MODELS = (
    LCD4041, LK204, LK404,
    Model("matrix-orbital,clone", 20, 4, 19200),
    Model("adafruit,usb-serial-backpack", 20, 4, 9600),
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
    Model("asustor,lcm", 16, 2, 115200),
)


def frames(name: str, model: Model) -> list[str]:
    """Each frame as a script writes it: a form feed, then the rows.

    A small display gets the top left of the 20x4 frames, but the newest lines of the log.
    """
    path = Path(__file__).with_name("workloads") / f"{name}-{max(model.columns, 20)}x4.txt"
    rows = slice(-model.rows, None) if name == "log" else slice(model.rows)
    return ["\f" + "\n".join(row[:model.columns].rstrip() for row in frame.split("\n")[rows])
            for frame in path.read_text().split("\f")[1:]]


def scattered_frames(model: Model, count: int) -> list[str]:
    """Frames that differ in random cells, from a few to all: the most work for a planner."""
    rng = random.Random(1)
    cells = [" "] * (model.columns * model.rows)
    result = []
    for _ in range(count):
        for index in rng.sample(range(len(cells)), int(len(cells) ** rng.random())):
            cells[index] = rng.choice("   abcdefgh")
        result.append("\f" + "\n".join("".join(cells[start:start + model.columns])
                                       for start in range(0, len(cells), model.columns)))
    return result


def rows_of(frame: str, model: Model) -> list[str]:
    rows = frame.removeprefix("\f").split("\n") + [""] * model.rows
    return [row.ljust(model.columns) for row in rows[:model.rows]]


def check(who: str, shown: list[str], frame: str, model: Model) -> None:
    if shown != rows_of(frame, model):
        raise host.RigError(f"{who} shows {shown} for the frame {frame!r}")
