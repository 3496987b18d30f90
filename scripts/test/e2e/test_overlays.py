# SPDX-License-Identifier: GPL-2.0
"""The overlays and the SSDT in Documentation/overlays, and QEMU's Raspberry Pi 3.

The Pi's firmware does not run in QEMU, and Debian lacks its dtmerge, so set_parameter() stands in
for them. It knows only the kinds of override that our overlay uses.
"""

import re
import shutil

import pytest

from displays import rows
from rig import host, kernel
from rig.firmware import Display
from rig.machine import Machine
from rig.models import models

OVERLAYS = host.ROOT / "Documentation/overlays"
PL011, MINI_UART = "/soc/serial@7e201000", "/soc/serial@7e215040"


def pi_overlay(folder):
    host.install("device-tree-compiler", "gcc", "make")
    overlay = folder / "serial-lcd.dtbo"
    host.run("make", "-f", "scripts/install/Makefile", f"BUILD={folder}", overlay, cwd=host.ROOT)
    return overlay


def get(tree, node, name, kind="s"):
    return host.run("fdtget", "-t", kind, tree, node, name).strip()


def override(overlay, parameter):
    """The node that a parameter changes, and how."""
    data = bytes(map(int, get(overlay, "/__overrides__", parameter, "bu").split()))
    paths = [get(overlay, "/__symbols__", label) for label in ("port", "display")]
    nodes = {int(get(overlay, path, "phandle", "u")): path for path in paths}
    return nodes[int.from_bytes(data[:4], "big")], data[4:-1].decode()


def lookup_table(rule):
    body = re.fullmatch(r"[\w-]+\{(.*)\}", rule)[1]
    table = dict(re.findall(r"([\w-]+)='([^']*)'", body))
    assert body == ",".join(f"{key}='{value}'" for key, value in table.items())
    return table


def set_parameter(overlay, parameter, value="on"):
    node, rule = override(overlay, parameter)
    name, suffix = re.fullmatch(r"([\w,-]+)(|:0|\?|\{.*)", rule).groups()
    if suffix.startswith("{"):
        value = lookup_table(rule)[value]
    host.run("fdtput", "-t", "u" if suffix == ":0" else "s", overlay, node, name,
             *([] if suffix == "?" else [value]))


def pi_tree(folder, parameters):
    """The kernel's Pi 3 tree, with the aliases of the Pi's own and no Bluetooth."""
    tree = shutil.copy(kernel.checked().kdir / "arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb",
                       folder)
    host.run("fdtput", "-r", tree, f"{PL011}/bluetooth")
    host.run("fdtput", "-d", tree, "/chosen", "stdout-path")
    for alias, path in (("serial0", MINI_UART), ("serial1", PL011), ("uart0", PL011)):
        host.run("fdtput", "-t", "s", tree, "/aliases", alias, path)
    overlay = pi_overlay(folder)
    for parameter in parameters.split(","):
        set_parameter(overlay, *parameter.split("="))
    host.run("fdtoverlay", "-i", tree, "-o", tree, overlay)
    return tree


class RaspberryPi3(Machine):
    """It has two UARTs and no virtio. The display is on the mini UART, as on the pins."""

    arch = "arm64"
    console = "null"
    agent_port = "/dev/ttyAMA1"
    agent_arguments = []

    def __init__(self, parameters):
        self.parameters = parameters

    def command(self, folder, displays, extra_firmware):
        host.install("qemu-system-arm")
        return ["qemu-system-aarch64", "-machine", "raspi3b", "-nodefaults", "-display", "none",
                "-no-reboot", "-dtb", pi_tree(folder, self.parameters),
                "-serial", "chardev:agent", "-serial", "chardev:line0"]


def test_the_pi_overlay_has_every_model(tmp_path):
    table = lookup_table(override(pi_overlay(tmp_path), "model")[1])
    assert table == {model.name: model.compatible for model in models()}


def test_the_example_ssdt_compiles_cleanly(tmp_path):
    host.install("acpica-tools")
    assert "0 Errors, 0 Warnings" in host.run("iasl", "-p", tmp_path / "t", OVERLAYS / "ssdt.asl")


@pytest.mark.parametrize("name, node, compatible", [
    ("uart", "/serial/display", "seetron,bpp-420"),
    ("i2c", "/i2c/display@28", "matrix-orbital,lcd4041")])
def test_the_generic_overlays_apply(tmp_path, name, node, compatible):
    host.install("device-tree-compiler")
    source, tree, overlay = (tmp_path / file for file in ("board.dts", "board.dtb", "our.dtbo"))
    source.write_text("/dts-v1/; / { uart1: serial { }; i2c1: i2c { }; };")
    host.run("dtc", "-@", "-o", tree, source)
    assert host.run("dtc", "-@", "-o", overlay, OVERLAYS / f"{name}.dtso") == ""
    host.run("fdtoverlay", "-i", tree, "-o", tree, overlay)
    assert get(tree, node, "compatible") == compatible


def test_the_pi_overlay_takes_the_names_of_the_pis_own(tmp_path):
    overlay = pi_overlay(tmp_path)
    for parameter in ("display_width", "20"), ("display_height", "4"), ("baudrate", "2400"):
        set_parameter(overlay, *parameter)
    node = get(overlay, "/__symbols__", "display")
    assert [get(overlay, node, name, "u") for name in (
        "display-width-chars", "display-height-chars", "current-speed")] == ["20", "4", "2400"]


@pytest.mark.arm64
def test_the_pi_overlay_takes_its_parameters(tmp_path):
    tree = pi_tree(tmp_path, "model=usb-serial-backpack,columns=20,rows=4,rom=a02,autoscroll_off,"
                             "uart=uart0")
    node = f"{PL011}/display"
    assert [get(tree, node, name) for name in ("compatible", "character-rom")] == [
        "adafruit,usb-serial-backpack", "a02"]
    assert [get(tree, node, f"display-{side}-chars", "u") for side in ("width", "height")] == [
        "20", "4"]
    assert "adafruit,autoscroll-off" in host.run("fdtget", "-p", tree, node).split()

    tree = pi_tree(tmp_path, "model=dm-d110,glyphs_in_ram,glyphs_flipped,uart=uart0")
    assert {"glyphs-in-ram", "glyphs-flipped"} <= set(host.run("fdtget", "-p", tree, node).split())


@pytest.mark.arm64
def test_raspberry_pi(boot):
    guest = boot(Display("seetron,bpp-420-v3", {"current-speed": 2400}),
                 machine=RaspberryPi3("model=bpp-420-v3,speed=2400"), reuse=False)
    assert "Raspberry Pi 3" in guest.sh("cat /sys/firmware/devicetree/base/model")
    assert guest.sh("cd /sys/class/serial-lcd/lcd0; cat model speed") == "bpp-420-v3\n2400\n"
    assert guest.show("\fPi at 48°C") == rows("Pi at 48°C")
