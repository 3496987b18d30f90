# SPDX-License-Identifier: GPL-2.0
"""lcdctl attach --save in a booted Debian, where systemd brings the display back."""

from .booted import _until
from .debian_root import DebianGuest

SERIAL = "SAVED"
NAME = f"serial/by-id/usb-QEMU_QEMU_USB_SERIAL_{SERIAL}-if00-port0"
NODE = f"/dev/serial-lcd/by-id/usb-QEMU_QEMU_USB_SERIAL_{SERIAL}-if00"
UNIT = f'"serial-lcd@$(systemd-escape {NAME})"'


def _plug(guest: DebianGuest, display: int) -> None:
    guest.displays[display].reset()
    guest.plug(display, serial=SERIAL)
    _until(guest, f"[ -e /dev/{NAME} ]")


def _unplug(guest: DebianGuest, display: int) -> None:
    guest.unplug(display)
    _until(guest, f"[ ! -e /dev/{NAME} ] && [ ! -e {NODE} ] && ! systemctl -q is-active {UNIT} && "
                  "! ls -l /proc/*/fd 2>/dev/null | grep -q ttyUSB")


def save_and_forget(guest: DebianGuest, display: int) -> None:
    """The display is a spare LCD4041. No adapter may be plugged in, and none is afterwards."""
    _plug(guest, display)
    guest.sh(f"lcdctl attach --save --model lcd4041 --layout page $(realpath /dev/{NAME})")
    _unplug(guest, display)

    # The unit starts with its device, at boot as here.
    _plug(guest, display)
    _until(guest, f"systemctl -q is-active {UNIT} && [ -e {NODE} ]")
    guest.sh(f"echo first > {NODE}; echo saved > {NODE}")
    guest.displays[display].wait_text("saved")
    _unplug(guest, display)

    guest.sh(f"lcdctl detach --forget /dev/{NAME}")
    left = guest.sh(f"find /etc/serial-lcd /etc/systemd -name '*{SERIAL}*' ! -type d")
    assert not left, left
    assert guest.run(f"systemctl -q is-failed {UNIT}").status, "the unit has failed"
