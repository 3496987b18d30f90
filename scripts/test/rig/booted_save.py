# SPDX-License-Identifier: GPL-2.0
"""lcdctl attach --save in a booted Debian, where systemd brings the display back."""

from .booted import MONITOR, MONITOR_DEFAULTS, PATIENCE_SECONDS, until
from .debian_root import DebianGuest

SERIAL = "SAVED"
NAME = f"serial/by-id/usb-QEMU_QEMU_USB_SERIAL_{SERIAL}-if00-port0"
NODE = f"/dev/serial-lcd/by-id/usb-QEMU_QEMU_USB_SERIAL_{SERIAL}-if00"
UNIT = f'"serial-lcd@$(systemd-escape {NAME})"'


def _plug(guest: DebianGuest, display: int) -> None:
    guest.displays[display].reset()
    guest.plug(display, serial=SERIAL)
    until(guest, f"[ -e /dev/{NAME} ]")


def _unplug(guest: DebianGuest, display: int) -> None:
    guest.unplug(display)
    until(guest, f"[ ! -e /dev/{NAME} ] && [ ! -e {NODE} ] && ! systemctl -q is-active {UNIT} && "
                 "! ls -l /proc/*/fd 2>/dev/null | grep -q ttyUSB")


def _expect_page(guest: DebianGuest, display: int, text: str) -> None:
    until(guest, f"udevadm settle && [ -e {NODE} ]")
    guest.sh(f"echo first > {NODE}; echo {text} > {NODE}")
    guest.displays[display].wait_text(text)


def save_and_forget(guest: DebianGuest, display: int) -> None:
    """The display is a spare LCD4041. No adapter may be plugged in, and none is afterwards."""
    _plug(guest, display)
    guest.sh(f"lcdctl attach --save --model lcd4041 --layout page $(realpath /dev/{NAME})")
    # Both that lcdctl and the unit now want the adapter's new tty, and either may get it.
    guest.reset_adapter()
    _expect_page(guest, display, "reset")
    _unplug(guest, display)

    _plug(guest, display)
    until(guest, f"systemctl -q is-active {UNIT}")
    _expect_page(guest, display, "saved")
    _unplug(guest, display)

    guest.sh(f"lcdctl detach --forget /dev/{NAME}")
    left = guest.sh(f"find /etc/serial-lcd /etc/systemd -name '*{SERIAL}*' ! -type d")
    assert not left, left
    assert guest.run(f"systemctl -q is-failed {UNIT}").status, "the unit has failed"


def outlast_reboot(guest: DebianGuest, display: int) -> None:
    """The README's two commands. The monitor is told its display, since there are others."""
    guest.sh(f"""systemctl disable serial-lcd@ttyUSB0
                 echo 'OPTIONS="--display {NODE}"' > {MONITOR_DEFAULTS}
                 echo rebooted > /etc/hostname""")
    _plug(guest, display)
    guest.sh(f"lcdctl attach --save --model lcd4041 $(realpath /dev/{NAME}) && "
             f"systemctl enable --now {MONITOR}")
    guest.displays[display].wait(lambda state: "Memory" in state["text"][0], PATIENCE_SECONDS)

    guest.reboot("-device", f"usb-serial,chardev=line{display},always-plugged=on,serial={SERIAL}")
    guest.displays[display].wait(lambda state: "rebooted" in state["text"][0], PATIENCE_SECONDS)
    assert guest.sh(f"systemctl is-active {UNIT} {MONITOR}").split() == ["active"] * 2
    guest.sh(f"systemctl disable --now {MONITOR} && rm {MONITOR_DEFAULTS}")
