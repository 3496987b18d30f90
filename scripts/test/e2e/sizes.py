# SPDX-License-Identifier: GPL-2.0
"""One guest for lcdctl's big, print and monitor: a display of each size, network and disks."""

from collections.abc import Callable
from pathlib import Path

from rig import host
from rig.emulator import Emulator
from rig.firmware import Display
from rig.guest import Guest

# Each on a PCI serial card.
MODELS = {"16x2": "lk162-12", "20x2": "lk202-25", "20x4": "lk204-25", "40x2": "lk402-12",
          "40x4": "lk404-55", "8x2": "lcd0821", "16x1": "bpk-000-8x2", "own big text": "bpp-420",
          "7 dots": "xp8200", "no glyphs": "a125", "no last cell": "usb-serial-backpack",
          "named keys": "cfa635", "polled keys": "ezio-300"}
FIRST_PORT = 4
DISK_SIZES = ("256M", "2G")


def _disk(size: str) -> Path:
    def make(folder: Path) -> None:
        host.install("e2fsprogs")
        host.run("mke2fs", "-qF", "-t", "ext4", "-O", "^has_journal", folder / "image", size)

    return host.cached(f"empty-disk-{size}", make) / "image"


def _qemu_arguments() -> list[str]:
    """The network cards lead nowhere."""
    options = [f"-device pci-serial,chardev=line{index}" for index in range(len(MODELS))]
    options += ["-device virtio-net-pci,romfile="] * 2
    return [*" ".join(options).split(),
            *(word for size in DISK_SIZES
              for word in ("-drive", f"file={_disk(size)},format=raw,if=virtio,snapshot=on"))]


def boot_sizes(boot: Callable[..., Guest]) -> Guest:
    return boot(spare_displays=[Display(model) for model in MODELS.values()],
                qemu=_qemu_arguments(), append=f"8250.nr_uarts={FIRST_PORT + len(MODELS)}",
                modules=["evdev", "virtio_net", "virtio_blk", "crc32c_generic", "ext4", "bridge"],
                programs=["lcdctl"])


def port(kind: str) -> str:
    return f"/dev/ttyS{FIRST_PORT + list(MODELS).index(kind)}"


def emulator(guest: Guest, kind: str) -> Emulator:
    return guest.displays[list(MODELS).index(kind)]


def attach(guest: Guest, *kinds: str) -> dict[str, str]:
    """Returns the node of each. They start up side by side, since each takes a second or more."""
    lines = guest.sh("".join(f'echo "$(lcdctl attach --model {MODELS[kind]} {port(kind)}) {kind}" '
                             ">> /tmp/nodes &\n" for kind in kinds) +
                     "wait; cat /tmp/nodes; rm /tmp/nodes").splitlines()
    nodes = {kind: node for node, _, kind in (line.partition(" ") for line in lines)}
    assert sorted(nodes) == sorted(kinds) and all(nodes.values()), lines
    for node in nodes.values():
        guest.write(f"/sys/class/serial-lcd/{Path(node).name}/restore_interval", "0")
    return nodes
