# SPDX-License-Identifier: GPL-2.0
"""A PC with a PCI serial card for each display, since it has only three free COM ports."""

from collections.abc import Sequence
from pathlib import Path

from rig import firmware
from rig.firmware import Display
from rig.machine import Pc

APPEND = "8250.nr_uarts=32"


class ManyPorts(Pc):
    def command(self, folder: Path, displays: Sequence[Display], extra_firmware: str) -> list[str]:
        cards = []
        for index, display in enumerate(displays):
            slot = firmware.FIRST_PCI_SLOT + index
            cards += ["-device", f"pci-serial,chardev=line{index},addr={slot:x}"]
            # QEMU's own table has a node for each slot.
            extra_firmware += firmware.asl_device(index, display, f"S{slot << 3:02X}")
        return super().command(folder, [], extra_firmware) + cards
