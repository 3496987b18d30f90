# SPDX-License-Identifier: GPL-2.0
"""The real module in Debian's kernel under QEMU, with any number of displays."""

import contextlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from rig import build, host, kernel, models
from rig.emulator import Emulator
from rig.firmware import Display, Property
from rig.guest import Guest, Setup

from . import many_ports, workloads, writer
from .marks import Marks
from .workloads import ADAFRUIT, Model, Traffic

NAME = "serial-lcd"
CLASS = "/sys/class/serial-lcd"
MAX_DISPLAYS = 16
AUTOSCROLL_OFF = "fe52"


def prepare() -> None:
    """Build now, so that the compiler does not disturb a peer that is already running."""
    build.program("lcdsim")
    build.modules(kernel.for_guest("amd64"))
    models.models()


def groups(wanted: Sequence[Model]) -> list[list[Model]]:
    """As many models to a guest as the driver takes, with the slowest lines first."""
    ordered = sorted(wanted, key=lambda model: model.speed)
    return [ordered[at:at + MAX_DISPLAYS] for at in range(0, len(ordered), MAX_DISPLAYS)]


def described(model: Model) -> Display:
    known = next(known for known in models.models() if known.compatible == model.compatible)
    properties: dict[str, Property] = {}
    if known.sizes[0] != [model.columns, model.rows]:
        properties |= {"display-width-chars": model.columns, "display-height-chars": model.rows}
    if model == ADAFRUIT:
        properties[known.no_scroll_property] = True
    return Display(model.compatible, properties)


class Unit:
    """One display, as the guest and as its emulator see it."""

    def __init__(self, guest: Guest, model: Model, display: Emulator) -> None:
        self.model = model
        self.display = display
        self._guest = guest
        self._folder = Path(guest.sh(f"grep -lx {model.name} {CLASS}/*/model").strip()).parent
        self.node = f"/dev/{self._folder.name}"
        if display.state()["speed"] != model.speed:
            raise host.RigError(f"the emulated {model.name} does not run at {model.speed} baud")
        # Its owner stores this once, to have the last cell. The peers store it as they start.
        if model == ADAFRUIT:
            display.command(f"feed {AUTOSCROLL_OFF}")
            display.take_faults()

    def set(self, attribute: str, value: object) -> None:
        self._guest.write(f"{self._folder}/{attribute}", str(value))

    def traffic(self) -> Traffic:
        counters = self.display.state()["counters"]
        return Traffic(counters["bytes"], counters["packets"])

    def write(self, frame: str) -> None:
        self._guest.write(self.node, frame)

    def check(self, frame: str) -> None:
        """Wait until the driver has sent everything. The display must then show this frame."""
        self._guest.write(self.node, "", sync=True)
        workloads.check("the module", self.display.state()["text"], frame, self.model)

    def show(self, frame: str) -> None:
        self.write(frame)
        self.check(frame)


def show_all(units: Sequence[Unit], frames: Sequence[str]) -> None:
    """A frame for each display, with all lines at work together."""
    for unit, frame in zip(units, frames, strict=True):
        unit.write(frame)
    for unit, frame in zip(units, frames):
        unit.check(frame)


@contextlib.contextmanager
def boot(wanted: Sequence[Model]) -> Iterator[tuple[Guest, list[Unit], Marks]]:
    """A guest with a blank display of each model, and no restores. A fault on any fails it."""
    with contextlib.closing(Marks()) as marks, Guest(Setup(
            "amd64", [described(model) for model in wanted], files=writer.files(), qemu=marks.qemu,
            machine=many_ports.ManyPorts(), append=many_ports.APPEND)) as guest:
        units = [Unit(guest, *pair) for pair in zip(wanted, guest.displays)]
        for unit in units:
            unit.set("restore_interval", 0)
        show_all(units, ["\f"] * len(units))
        yield guest, units, marks
