# SPDX-License-Identifier: GPL-2.0
"""The installed udev rules, under Debian's udev. make install-test adds systemd to that."""

import re
from pathlib import Path

import pytest

import release
from displays import BPP420, LCD4041
from ports import ACPI_I2C_DISPLAY, bridge_module, until
from rig import build, gadget, host, kernel, udev
from rig.firmware import Display

# The emulators, in guest.displays.
I2C, SERDEV, UART, USB = range(4)
KEYPAD_MODEL = "matrix-orbital,lk204-25"
LINKS = "/dev/serial-lcd"
SYSTEM_RULES = ("50-udev-default", "60-input-id", "60-persistent-input", "60-serial",
                "70-power-switch")
LATE_LINK = b'SUBSYSTEM=="tty", ATTRS{idProduct}=="0002", SYMLINK+="front"\n'


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    root = tmp_path_factory.mktemp("installed")
    release.install_current(root)
    rules = [*(Path(f"/lib/udev/rules.d/{name}.rules") for name in SYSTEM_RULES),
             *root.glob("usr/local/lib/udev/rules.d/*")]
    return {**udev.files(),
            "/usr/local/share/serial-lcd": root / "usr/local/share/serial-lcd",
            "/etc/group": b"root:x:0:\ninput:x:10:\nlcd:x:20:\n",
            "/etc/udev/rules.d/99-usb-serial.rules": LATE_LINK,
            **{f"/etc/udev/rules.d/{file.name}": file for file in rules}}


@pytest.fixture
def guest(boot, files):
    target = kernel.for_guest("amd64")
    guest = boot(Display("test,i2c-bridge", emulator=["--model", "lcd4041", "--i2c"]),
                 KEYPAD_MODEL, Display(BPP420, described=False), spare_displays=[Display(LCD4041)],
                 qemu=["-device", "qemu-xhci,addr=9"], firmware=ACPI_I2C_DISPLAY, load=False,
                 modules=[*gadget.MODULES, "xhci-pci", "ftdi_sio", "evdev", "button"],
                 driver=(*build.modules(target), bridge_module(target)), programs=["lcdctl"],
                 host_programs=["udevadm"], files=files)
    guest.sh(f"rm -rf /etc/serial-lcd; {udev.START}")
    return guest


def properties(guest, node):
    until(guest, f"[ -e {node} ]")
    listing = guest.sh(f"udevadm settle; udevadm info --query=property {node}")
    return dict(re.findall(r"^(\w+)=(.*)", listing, re.M))


def links(guest):
    """Each link, and the node that it leads to."""
    listing = guest.sh(f"""udevadm settle; cd {LINKS}
                           for link in */*; do echo $link $(realpath $link); done""")
    return dict(line.split() for line in listing.splitlines())


def attach_usb(guest):
    guest.plug(USB, serial="A1B2", port="2")
    until(guest, "[ -e /dev/ttyUSB0 ]")
    guest.sh("lcdctl attach --model lcd4041 /dev/ttyUSB0")


@pytest.mark.amd64
def test_links_stay_with_their_displays_when_the_numbers_change(guest):
    guest.sh("modprobe serial-lcd")
    attach_usb(guest)
    guest.sh("lcdctl attach --model bpp-420 /dev/ttyS3; modprobe i2c-bridge")
    until(guest, "[ -e /dev/ttyLCD3 ]")
    before = links(guest)
    com2, com3, com4 = ("by-path/pnp-" + Path(guest.sh(
        f"grep -l 'io {address}' /sys/bus/pnp/devices/*/resources")).parent.name
        for address in ("0x2f8", "0x3e8", "0x2e8"))
    names = {f"{com2}-i2c-LCDI": I2C, com3: SERDEV, com4: UART,
             "by-path/pci-0000:00:09.0-usb-0:2:1.0": USB,
             "by-id/usb-QEMU_QEMU_USB_SERIAL_A1B2-if00": USB}
    assert set(before) == {*names, *(f"{name}-tty" for name in names), f"{com3}-event"}

    guest.sh("lcdctl detach /dev/ttyUSB0; lcdctl detach /dev/ttyS3")
    assert not [name for name in links(guest) if "usb" in name]
    guest.sh("lcdctl attach --model bpp-420 /dev/ttyS3; lcdctl attach --model lcd4041 /dev/ttyUSB0")
    after = links(guest)
    assert set(after) == set(before) and after != before
    for count, (name, display) in enumerate(names.items()):
        guest.write(f"{LINKS}/{name}", f"\flink {count}", sync=True)
        assert guest.displays[display].text()[0] == f"link {count}"
        assert after[f"{name}-tty"] == after[name].replace("lcd", "ttyLCD")
    for node in "/dev/lcd", *(after[name] for name in names):
        assert ":systemd:" in properties(guest, node)["TAGS"]
    guest.unplug(USB)


@pytest.mark.amd64
def test_desktops_are_told_to_ignore_the_keypad_and_no_other_keys(guest):
    guest.sh("modprobe serial-lcd; udevadm trigger --action=add --subsystem-match=input")

    def event_of(name):
        until(guest, f"grep -qx '{name}' /sys/class/input/event*/device/name")
        return "/dev/input/" + Path(
            guest.sh(f"grep -lx '{name}' /sys/class/input/event*/device/name")).parts[4]

    keypad, button = event_of("serial-lcd keypad"), event_of("Power Button")
    for node in keypad, f"/sys/class/input/{Path(keypad).name}/device":
        found = properties(guest, node)
        assert [name for name in found if name.startswith("ID_INPUT")] == []
        assert found["LIBINPUT_IGNORE_DEVICE"] == "1"
        assert "power-switch" not in found.get("TAGS", "")
    found = properties(guest, button)
    assert "power-switch" in found["TAGS"] and "LIBINPUT_IGNORE_DEVICE" not in found
    assert guest.sh(f"stat -c '%G %a' {keypad} {button}") == "lcd 640\ninput 660\n"


@pytest.mark.amd64
def test_a_change_of_the_light_runs_no_rule(guest):
    file = "/sys/class/backlight/*/brightness"
    guest.sh("modprobe serial-lcd")
    until(guest, f"[ $(stat -c %G {file}) = lcd ]")
    guest.sh(f"udevadm settle; chgrp root {file}; echo 0 | tee {file}; udevadm settle")
    assert guest.sh(f"stat -c %G {file}") == "root\n"


def kept_from_modem_manager(guest, usb_id):
    with gadget.plugged(guest, usb_id) as port:
        return properties(guest, port).get("ID_MM_DEVICE_IGNORE") == "1"


@pytest.mark.amd64
def test_modem_manager_is_kept_from_displays_by_their_usb_id(guest):
    displays = ["239a:0001", "223b:0005", "1208:0780", "1504:0011", "03f0:3524", "0403:fc0d",
                "0403:fa03", "1b3d:0127"]
    # A plain adapter, an HP modem, and an Adafruit board that could be anything.
    others = ["0403:6001", "03f0:371d", "239a:800b"]
    assert [usb_id for usb_id in displays + others
            if kept_from_modem_manager(guest, usb_id)] == displays


@pytest.mark.amd64
def test_modem_manager_is_kept_from_a_port_that_has_a_file(guest):
    by_id = "serial/by-id/usb-1209_0002-if00"
    for name, kept in ("ttyACM0", True), ("front", True), (by_id, True), ("ttyACM1", False):
        guest.sh(f"rm -rf /etc/serial-lcd; mkdir -p /etc/serial-lcd/serial/by-id; "
                 f"touch /etc/serial-lcd/{name}.conf")
        assert kept_from_modem_manager(guest, "1209:0002") == kept, name


# Boards that the guest is not. A name is followed by its subsystem, if it has one.
@pytest.mark.parametrize("devices, id_path, name", [
    ("platform/soc=platform/fe201000.serial=amba/fe201000.serial:0=serial-base/"
     "fe201000.serial:0.0=serial-base/serial1=serial/serial1-0=serial",
     "platform-soc-amba-fe201000.serial", "platform-soc-amba-fe201000.serial"),
    ("pnp0/00:04=pnp", "", "pnp-00:04"),
    ("0000:03:00.0=pci/0000:03:00.0:0=serial-base/0000:03:00.0:0.2=serial-base",
     "pci-0000:03:00.0", "pci-0000:03:00.0-port2"),
    ("fe804000.i2c=platform/i2c-10=i2c/10-0028=i2c", "platform-x", "platform-x-i2c-0028"),
    ("fe804000.i2c=platform/i2c-10=i2c/i2c-9=i2c/9-0028=i2c", "platform-x", "platform-x-i2c-0028"),
    ("card=pci/i2c-9=i2c/../i2c-11=i2c/../i2c-10=i2c/10-002a=i2c", "pci-x", "pci-x-bus1-i2c-002a"),
    ("virtual", "", None),
])
def test_the_name_of_a_path(tmp_path, devices, id_path, name):
    folder = tmp_path / "devices"
    for device, _, subsystem in (part.partition("=") for part in devices.split("/")):
        folder = (folder / device).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        if subsystem:
            (folder / "subsystem").symlink_to(f"/nowhere/{subsystem}")
    printed = host.run("env", f"ID_PATH={id_path}", host.ROOT / "scripts/install/link-name",
                       folder / "serial-lcd/lcd3/tty/ttyLCD3")
    assert dict(line.split("=") for line in printed.split()).get("SERIAL_LCD_PATH") == name
