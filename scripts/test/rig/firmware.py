# SPDX-License-Identifier: GPL-2.0
"""Tells a guest about its displays: a device tree overlay on arm64, an SSDT on amd64."""

import string
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from . import host

Property = bool | int | str | Sequence[int]

FIRST_PCI_SLOT = 8
COM_PORTS = 4


@dataclass(frozen=True)
class Display:
    """A display on a UART of its own. The emulator follows the speed and size properties."""

    compatible: str
    properties: Mapping[str, Property] = field(default_factory=dict)
    # lcdsim's arguments, where they are not to follow from the above.
    emulator: Sequence[str] | None = None
    # False leaves a plain tty with the emulator behind it.
    described: bool = True
    # The file descriptor on which the emulator draws.
    view: int | None = None

    def all_properties(self) -> dict[str, Property]:
        return {"compatible": self.compatible, **self.properties}


def dts_property(name: str, value: Property) -> str:
    if isinstance(value, bool):
        return f"{name};" if value else ""
    if isinstance(value, str):
        return f'{name} = "{value}";'
    cells = [value] if isinstance(value, int) else value
    return f"{name} = <{' '.join(map(str, cells))}>;"


def _dts_fragment(index: int, display: Display) -> str:
    """The first display is on the machine's PL011, and the others on PCI cards."""
    properties = " ".join(dts_property(*item) for item in display.all_properties().items())
    node = f"display {{ {properties} }};"
    if index == 0:
        return f"&{{/pl011@9000000}} {{ {node} }};\n"
    slot = FIRST_PCI_SLOT + index
    return f"&{{/pcie@10000000}} {{ serial@{slot:x},0 {{ reg = <{slot << 11} 0 0 0 0>; " \
           f"{node} }}; }};\n"


def device_tree(folder: Path, qemu: list[str], displays: Sequence[Display], extra: str) -> Path:
    """The tree of the machine that this command starts, with an overlay for the displays."""
    host.install("device-tree-compiler")
    source, overlay, tree = (folder / f"displays.{kind}" for kind in ("dtso", "dtbo", "dtb"))
    host.run(*qemu, "-machine", f"dumpdtb={tree}")
    # The PL011 is a display's line, not the console.
    host.run("fdtput", "-d", tree, "/chosen", "stdout-path")
    fragments = "".join(_dts_fragment(index, display) for index, display in enumerate(displays)
                        if display.described) + extra
    if fragments:
        source.write_text(f"/dts-v1/;\n/plugin/;\n{fragments}")
        host.run("dtc", "-@", "-o", overlay, source)
        host.run("fdtoverlay", "-i", tree, "-o", tree, overlay)
    return tree


def _asl_value(value: Property) -> str:
    if isinstance(value, str):
        return f'"{value}"'
    if isinstance(value, int):
        return str(int(value))
    return f"Package () {{ {', '.join(map(str, value))} }}"


def asl_device(index: int, display: Display, port: str) -> str:
    """The port is a node below the PCI bus."""
    properties = ", ".join(f'Package () {{ "{name}", {_asl_value(value)} }}'
                           for name, value in display.all_properties().items()
                           if value is not False)
    return rf"""
        Device (\_SB.LCD{(string.digits + string.ascii_uppercase)[index]}) {{
            Name (_HID, "PRP0001")
            Name (_UID, {index})
            Name (_CRS, ResourceTemplate () {{
                UartSerialBusV2 (9600, , , 0, , , , 16, 16, "\\_SB.PCI0.{port}")
            }})
            Name (_DSD, Package () {{
                ToUUID ("daffd814-6eba-4d8c-8a91-bc9bbf4aa301"), Package () {{ {properties} }}
            }})
        }}"""


def ssdt(folder: Path, displays: Sequence[Display], extra: str) -> Path:
    host.install("acpica-tools")
    if len(displays) >= COM_PORTS:
        raise host.RigError(f"an amd64 guest has ports for {COM_PORTS - 1} displays")
    # COM1 is the console, so displays start at COM2.
    devices = "".join(asl_device(index, display, f"S08.COM{index + 2}")
                      for index, display in enumerate(displays) if display.described)
    source = folder / "displays.asl"
    source.write_text(f'DefinitionBlock ("", "SSDT", 2, "SLCD", "DISPLAYS", 1) '
                      f"{{{devices}{extra}\n}}\n")
    host.run("iasl", source)
    return source.with_suffix(".aml")
