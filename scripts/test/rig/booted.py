# SPDX-License-Identifier: GPL-2.0
"""What make install-test does in a booted Debian, with systemd, udev and ModemManager."""

import contextlib
import re
import shutil
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from . import gadget, host
from .archive import Archive
from .debian_root import DebianGuest, DebianRoot
from .firmware import Display

# The emulators. The last three are on USB: with a port file named after a link, with one named
# after the number, and with none.
BY_ACPI, BY_UNIT, BY_LINK, BY_NUMBER, BY_HAND = range(5)
SERIALS = {BY_NUMBER: "NUMBER", BY_LINK: "A1B2C3D4", BY_HAND: "HAND"}
LCD4041 = "matrix-orbital,lcd4041"
UNITS = "serial-lcd@ttyUSB0 serial-lcd@lcdport"
PATIENCE_SECONDS = 120
# As in install.rst.
GREETER = """[Unit]
BindsTo=%i.device
After=%i.device
[Service]
Type=oneshot
RemainAfterExit=yes
ExecStart=sh -c 'echo Welcome > %f'
[Install]
WantedBy=%i.device
"""
LCDD = "/usr/local/sbin/LCDd"
MONITOR = "serial-lcd-monitor"
MONITOR_DEFAULTS = f"/etc/default/{MONITOR}"


def node_of(display: int) -> str:
    return f"/dev/serial-lcd/by-id/usb-QEMU_QEMU_USB_SERIAL_{SERIALS[display]}-if00"


def _pack_ssdt(example: Path, folder: Path) -> tuple[Path, bytes]:
    """The example SSDT compiled, and also packed as install.rst says."""
    host.install("acpica-tools", "cpio")
    host.run("sh", "-ec", """mkdir -p kernel/firmware/acpi
                             iasl -p kernel/firmware/acpi/serial-lcd "$0"
                             find kernel | cpio -o -H newc > acpi.cpio""", example, cwd=folder)
    return folder / "kernel/firmware/acpi/serial-lcd.aml", (folder / "acpi.cpio").read_bytes()


def _configure(root: DebianRoot, examples: str) -> None:
    root.write("/etc/serial-lcd/ttyS2.conf", 'OPTIONS="--model lcd4041 --speed 9600"\n')
    root.write("/etc/serial-lcd/lcdport.conf", 'OPTIONS="--model lcd4041"\n')
    root.write("/etc/serial-lcd/ttyUSB0.conf", 'OPTIONS="--model lk204-25"\n')
    root.write("/etc/systemd/system/greet@.service", GREETER)
    root.write("/etc/greeting", "Installed\nat 21°C\n")
    root.sh(f"""useradd --groups lcd member
                systemctl enable serial-lcd@ttyS2 greet@dev-lcd0
                systemctl enable "greet@$(systemd-escape --path {node_of(BY_LINK)})"
                cp {examples}/70-serial-lcd-port.rules /etc/udev/rules.d/
                infocmp serial-lcd
                lcdsim --list
                test -s /boot/firmware/overlays/serial-lcd.dtbo""")


def _expect_installed(root: DebianRoot, prefix: str) -> None:
    """All of each kind that the checkout has, with no unit enabled yet."""
    for pattern, folder in (("scripts/lcd*/*.1", "share/man/man1"),
                            ("scripts/lcdd/*.5", "share/man/man5"),
                            ("scripts/install/*.service", "lib/systemd/system"),
                            ("scripts/lcdctl/completion/*", "share/bash-completion/completions")):
        for file in host.ROOT.glob(pattern):
            root.sh(f"ls {prefix}/{folder}/{file.name.removesuffix('.bash')}*")
    enabled = root.sh("find /etc/systemd -name 'serial-lcd*'")
    assert not enabled, f"installing enabled {enabled}"


@contextlib.contextmanager
def system(root: DebianRoot, prefix: str, will_sleep: bool = False) -> Iterator[DebianGuest]:
    """Configure what is installed below the prefix, and boot."""
    examples = f"{prefix}/share/doc/serial-lcd-tools/examples"
    _expect_installed(root, prefix)
    _configure(root, examples)
    # Only the server: its package would bring a configuration of its own, and start it.
    shutil.copy(Archive("amd64", root.suite).unpacked("lcdproc") / "usr/sbin/LCDd",
                f"{root.path}{LCDD}")
    root.sh(f"cp {examples}/LCDd-serial_lcd.conf /etc/LCDd.conf")
    displays = [Display("seetron,bpp-420", described=False),
                Display(LCD4041, {"current-speed": 9600}, described=False)]
    on_usb = [Display(LCD4041), Display("matrix-orbital,lk204-25"), Display(LCD4041)]
    table, archive = _pack_ssdt(Path(f"{root.path}{examples}/ssdt.asl"), root.path.parent)
    # Linux 6.1 leaves the page of a table from the initrd out of its hibernation image, though
    # other data shares it, and crashes on resuming. So then the firmware brings the table.
    early_initrd, qemu = (b"", ["-acpitable", f"file={table}"]) if will_sleep else (archive, [])
    with DebianGuest(root, early_initrd, displays, on_usb, qemu) as guest:
        yield guest
    root.sh(f"rm /usr/local/sbin/agent {LCDD}")


def until(guest: DebianGuest, condition: str) -> None:
    guest.sh(f"""end=$(($(date +%s) + {PATIENCE_SECONDS}))
                 until {condition}; do
                     [ $(date +%s) -lt $end ] || {{ lcdctl list; journalctl -n 40; exit 1; }}
                     sleep 0.5
                 done; udevadm settle""")


def _as_member(guest: DebianGuest, node: str, command: str) -> str:
    until(guest, f"[ -e {node} ]")
    return guest.sh(f"runuser -u member -- sh -c '{command}'")


def plug(guest: DebianGuest, display: int) -> None:
    guest.displays[display].reset()
    guest.plug(display, serial=SERIALS[display])
    until(guest, f"ls /dev/serial/by-id/*{SERIALS[display]}* >/dev/null 2>&1")


def _expect_working(guest: DebianGuest, display: int, text: str) -> None:
    _as_member(guest, node_of(display), f'printf "\\f{text}" > {node_of(display)}')
    guest.displays[display].wait_text(text)


def _expect_usb_ended(guest: DebianGuest) -> None:
    """No display, no lcdctl, and no unit that has failed or is starting again."""
    until(guest, f"[ ! -e /dev/serial-lcd/by-id ] && ! systemctl -q is-active {UNITS} && "
                 "! ls -l /proc/*/fd 2>/dev/null | grep -q ttyUSB")
    states = guest.sh(f"systemctl show --value -p ActiveState -p Result {UNITS}").split()
    assert sorted(states) == ["inactive"] * 2 + ["success"] * 2, states


def use_displays(guest: DebianGuest) -> None:
    until(guest, "systemctl -q is-active dev-lcd0.device")
    guest.displays[BY_ACPI].wait_text("Welcome")
    _as_member(guest, "/dev/lcd1", "cat /etc/greeting > /dev/lcd; echo unit > /dev/ttyLCD1")
    guest.displays[BY_ACPI].wait_text("Welcome", "Installed", "at 21°C")
    guest.displays[BY_UNIT].wait_text("unit")
    assert "Installed" in _as_member(guest, "/dev/lcd0", "lcdctl show")
    _as_member(guest, "/dev/lcd1", "lcdctl -d 1 contrast 9 && lcdctl -d 1 light off")
    guest.displays[BY_UNIT].wait(lambda state: state["settings"]["contrast"] == 9 and
                                 not state["settings"]["backlight"])
    assert "only root" in _as_member(guest, "/dev/lcd1", "! echo | lcdctl -d 1 store-startup -")
    assert "denied" in guest.run("runuser -u nobody -- sh -c ': > /dev/lcd'").output
    assert sorted(guest.sh("realpath /dev/serial-lcd/by-path/*").split()) == [
        "/dev/lcd0", "/dev/lcd1", "/dev/ttyLCD0", "/dev/ttyLCD1"]
    guest.sh("systemctl stop serial-lcd@ttyS2 && [ ! -e /dev/lcd1 ]")


def replug(guest: DebianGuest) -> None:
    for turn in range(2):
        plug(guest, BY_LINK)
        guest.displays[BY_LINK].wait_text("Welcome", timeout=PATIENCE_SECONDS)
        _expect_working(guest, BY_LINK, f"plug {turn}")
        guest.unplug(BY_LINK)
        _expect_usb_ended(guest)


def run_lcdd(guest: DebianGuest) -> None:
    """With the recipe as it is installed, so from the folder that Debian's LCDd uses."""
    guest.sh(f"systemd-run --unit lcdd {LCDD} -f -s 1")
    guest.displays[BY_ACPI].wait(lambda state: "LCDproc Server" in state["text"][0],
                                 PATIENCE_SECONDS)
    guest.sh("systemctl stop lcdd")


def expect_removal_stops_units(guest: DebianGuest, remove: str) -> None:
    """The guest's disk is a copy, so the root that it came from keeps its files."""
    units = f"serial-lcd@ttyS2 {MONITOR}"
    guest.sh(f"! systemctl -q is-active {MONITOR} && systemctl start {units}")
    assert guest.sh(f"systemctl is-active {units}").split() == ["active"] * 2
    guest.sh(remove, guest.boot_timeout)
    guest.sh(f"! systemctl -q is-active {units}")


def _expect_keypad_ours(guest: DebianGuest) -> None:
    node = f"{node_of(BY_NUMBER)}-event"
    _as_member(guest, node, f": < {node} && [ ! -w {node} ]")
    assert "denied" in guest.run(f"runuser -u nobody -- sh -c ': < {node}'").output
    properties = guest.sh(f"udevadm info {node}")
    assert "LIBINPUT_IGNORE_DEVICE=1" in properties, properties
    assert not re.search("ID_INPUT|power-switch", properties), properties


def _expect_back_after(guest: DebianGuest, sleep: Callable[[], None]) -> None:
    bound = "$(dmesg | grep -c 'converter now attached')"
    before = int(guest.sh(f"echo {bound}"))
    sleep()
    until(guest, f"[ {bound} -ge {before + 3} ] && [ $(lcdctl list | grep -c ttyUSB) = 3 ]")
    guest.displays[BY_LINK].wait_text("Welcome", timeout=PATIENCE_SECONDS)
    for display, serial in SERIALS.items():
        _expect_working(guest, display, f"{serial} {sleep.__name__}")
    assert guest.sh(f"systemctl is-active {UNITS}").split() == ["active"] * 2


def sleep_and_wake(guest: DebianGuest) -> None:
    guest.sh("systemctl enable serial-lcd@ttyUSB0")
    for display in SERIALS:
        plug(guest, display)
    guest.sh("lcdctl attach --model lcd4041 /dev/ttyUSB2")
    guest.displays[BY_LINK].wait_text("Welcome", timeout=PATIENCE_SECONDS)
    for display in SERIALS:
        _expect_working(guest, display, "awake")
    _expect_keypad_ours(guest)

    _expect_back_after(guest, guest.hibernate)
    assert "is back, on /dev/ttyUSB" in guest.sh("journalctl -u serial-lcd@ttyUSB0")
    _expect_back_after(guest, guest.suspend)

    guest.sh("systemctl stop serial-lcd@ttyUSB0 && lcdctl detach /dev/lcdport")
    guest.unplug(BY_HAND)
    _expect_usb_ended(guest)
    guest.sh("systemctl start serial-lcd@lcdport")
    until(guest, f"[ -e {node_of(BY_LINK)} ]")
    guest.unplug(BY_LINK)
    guest.unplug(BY_NUMBER)
    _expect_usb_ended(guest)


def _probed_within(guest: DebianGuest, usb_id: str, seconds: float) -> bool:
    with gadget.plugged(guest, usb_id):
        heard = guest.sh(f"exec < {gadget.FAR_END}; stty raw -echo; "
                         f"timeout {seconds:.0f} head -c 2; true", seconds + PATIENCE_SECONDS)
    return heard != ""


def keep_modem_manager_away(guest: DebianGuest) -> None:
    """It gets twice the time that it took to find a modem."""
    guest.sh("systemctl start ModemManager", guest.boot_timeout)
    start = time.monotonic()
    assert _probed_within(guest, "1209:0002", PATIENCE_SECONDS), "a modem was not probed"
    seconds = 2 * (time.monotonic() - start)
    assert not _probed_within(guest, "239a:0001", seconds), "a display was probed"
    guest.sh("touch /etc/serial-lcd/ttyACM0.conf")
    assert not _probed_within(guest, "1209:0002", seconds), "a port with a file was probed"
