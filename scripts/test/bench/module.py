# SPDX-License-Identifier: GPL-2.0
"""The real module in Debian's kernel under QEMU, with any number of displays."""

import contextlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from rig import host, models
from rig.emulator import Emulator
from rig.firmware import Display
from rig.guest import Guest, Setup

from . import many_ports, workloads, writer
from .marks import Marks
from .workloads import Model

NAME = "serial-lcd"
CLASS = "/sys/class/serial-lcd"


def described(model: Model) -> Display:
    """Firmware gives the size only where the model's default is another."""
    usual = next(known.sizes[0] for known in models.models()
                 if known.compatible == model.compatible)
    if usual == [model.columns, model.rows]:
        return Display(model.compatible)
    return Display(model.compatible,
                   {"display-width-chars": model.columns, "display-height-chars": model.rows})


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

    def set(self, attribute: str, value: object) -> None:
        self._guest.write(f"{self._folder}/{attribute}", str(value))

    def check(self, frame: str) -> None:
        """Wait until the driver has sent everything. The display must then show this frame."""
        self._guest.write(self.node, "", sync=True)
        workloads.check("the module", self.display.state()["text"], frame, self.model)

    def show(self, frame: str) -> None:
        self._guest.write(self.node, frame)
        self.check(frame)


@contextlib.contextmanager
def boot(wanted: Sequence[Model]) -> Iterator[tuple[Guest, list[Unit], Marks]]:
    """A guest with a blank display of each model, and no restores. A fault on any fails it."""
    with contextlib.closing(Marks()) as marks, Guest(Setup(
            "amd64", [described(model) for model in wanted], files=writer.files(), qemu=marks.qemu,
            machine=many_ports.ManyPorts(), append=many_ports.APPEND)) as guest:
        units = [Unit(guest, *pair) for pair in zip(wanted, guest.displays)]
        for unit in units:
            unit.set("restore_interval", 0)
            unit.show("\f")
        yield guest, units, marks
