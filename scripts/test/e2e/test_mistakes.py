# SPDX-License-Identifier: GPL-2.0
"""Mistakes in setting up. test_ldisc.py and test_stored.py have more bad values."""

import errno
import os
import re
import termios

import pytest

from displays import BPP420, CLASS, error_of, rows
from trouble import boot_four

pytestmark = pytest.mark.arm64

NONSENSE = ["\n", "-1", "1.5", "1 1", "one", "0x", "4294967297", "9" * 4000, b"\xff\xfe"]
OUT_OF_RANGE = {"contrast": "256", "backlight_timeout": "181", "restore_interval": "86401",
                "restore": "0", "encoding": "utf-16", "layout": "book", "stored/speed": "4800",
                "stored/i2c_address": "7", "stored/serial_number": "65536 confirm"}


def files(guest, test):
    """Our own files, without those of the driver core and of child devices."""
    found = guest.sh(f"cd {CLASS}/lcd1 && find * -maxdepth 1 -type f {test}").split()
    return {name for name in found if not re.match("power/|tty|lcd1-|gpio|uevent|dev$", name)}


def test_every_file_rejects_bad_values_and_changes_nothing(boot):
    guest = boot_four(boot)
    assert files(guest, "-perm -200") == {*OUT_OF_RANGE, "stored/startup_screen"}
    guest.show("kept", 1)
    guest.displays[1].received()
    everything = f"cd {CLASS}/lcd1 && cat {' '.join(files(guest, '-perm -400'))}"
    before = guest.sh(everything)

    for name, value in OUT_OF_RANGE.items():
        with guest.open(f"{CLASS}/lcd1/{name}") as file:
            for bad in (value, *NONSENSE):
                assert error_of(file.write, bad) == errno.EINVAL, (name, bad)
    assert guest.show("", 1) == rows("kept")
    assert guest.sh(everything) == before
    assert guest.displays[1].received() == b""


def test_the_node_takes_only_writes(boot):
    guest = boot_four(boot)
    node = guest.open("/dev/lcd1", os.O_RDWR)
    assert error_of(node.ioctl, termios.TIOCGWINSZ, bytes(8)) == errno.ENOTTY
    assert error_of(node.read) == errno.EINVAL


def test_permissions(boot):
    guest = boot_four(boot)
    guest.show("secret", 1)
    assert files(guest, "-perm +022") == set()
    assert "Permission denied" in guest.run(f"su nobody -c 'cat {CLASS}/lcd1/screen'").output
    assert guest.read(f"{CLASS}/lcd1/screen").startswith(b"secret")

    # A rule that opens the files up must not open the EEPROM.
    guest.sh(f"chmod 666 {CLASS}/lcd1/stored/*")
    for name, value in [("startup_screen", "hi"), ("speed", "9600"), ("i2c_address", "40"),
                        ("serial_number", "1 confirm")]:
        said = guest.run(f"su nobody -c 'echo {value} > {CLASS}/lcd1/stored/{name}'").output
        assert "Operation not permitted" in said


def test_a_console_on_the_displays_uart_gets_a_warning(boot):
    guest = boot(BPP420, BPP420, append="console=ttyAMA0 console=hvc0", reuse=False)
    assert guest.dmesg().count("is also a kernel console") == 1
    assert "ttyAMA0 is also a kernel console" in guest.dmesg()
    guest.unload()
    guest.display.take_faults()
