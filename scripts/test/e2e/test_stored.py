# SPDX-License-Identifier: GPL-2.0
"""Settings that are stored in the display."""

import errno

import pytest

from displays import ASSORTED, assorted, error_of, sysfs

pytestmark = pytest.mark.arm64


def refused(guest, index, name, value):
    return error_of(guest.write, sysfs(index, f"stored/{name}"), value)


def store(guest, index, name, value):
    """Store it, and return the display's state once the screen is back."""
    guest.write(sysfs(index, f"stored/{name}"), value)
    guest.show("", index)
    assert {fault["kind"] for fault in guest.displays[index].take_faults()} == {"eeprom"}
    return guest.displays[index].state()


def test_each_model_offers_what_is_safe_on_it(boot):
    guest = boot(*ASSORTED)
    offered = {model: guest.sh(f"ls {sysfs(assorted(model), 'stored')}").split()
               for model in ("bpp-420", "lcd4041", "lk204-25", "usb-serial-backpack")}
    assert offered == {
        "bpp-420": [],
        "lcd4041": ["i2c_address", "serial_number", "speed", "startup_screen"],
        "lk204-25": ["i2c_address", "remember", "startup_screen"],
        "usb-serial-backpack": ["autoscroll", "brightness", "color", "contrast", "size", "speed",
                                "startup_screen"],
    }


def test_a_bad_value_sends_nothing(boot):
    guest = boot(*ASSORTED)
    index = assorted("lcd4041")
    guest.show("", index)
    guest.displays[index].received()
    for name, value, code, cause in [
        ("startup_screen", "x" * 41, errno.EMSGSIZE, "line 1 has more than 40 characters"),
        ("startup_screen", "1\n2\n3\n4\n5", errno.EMSGSIZE, "more than 4 lines"),
        ("startup_screen", "\n5 €", errno.EILSEQ, "line 2: the display's ROM has no U+20AC"),
        ("startup_screen", b"\xfeX", errno.EILSEQ, "line 1 is not UTF-8"),
        ("speed", "4800", errno.EINVAL, "allows only 19200, 1200, 2400, 9600"),
        ("i2c_address", "0x78", errno.EINVAL, "i2c_address must be a number from 8 to 119"),
        ("serial_number", "0x1234", errno.EINVAL, "NUMBER confirm"),
        ("serial_number", "65536 confirm", errno.EINVAL, "from 0 to 65535"),
    ]:
        assert refused(guest, index, name, value) == code
        assert cause in guest.dmesg()
    assert guest.displays[index].received() == b""


def test_what_an_lcd4041_and_an_adafruit_store(boot):
    guest = boot(*ASSORTED)
    orbital, adafruit = assorted("lcd4041"), assorted("usb-serial-backpack")
    guest.show("\fnow", orbital)

    state = store(guest, orbital, "startup_screen", "\ufeffHello\r\n20°C\r\n")
    assert bytes.fromhex(state["stored"]["startup"]) == (b"Hello".ljust(40) +
                                                         b"20\xdfC".ljust(120))
    assert state["text"][0].rstrip() == "now"

    assert store(guest, orbital, "i2c_address", "0x45\n")["stored"]["i2c_address"] == 0x8a

    state = store(guest, orbital, "serial_number", "0xfe12 confirm\n")
    assert state["stored"]["serial"] == "fe12"
    assert guest.read(sysfs(orbital, "serial_number")) == b"0xfe12\n"
    assert refused(guest, orbital, "serial_number", "7 confirm") == errno.EEXIST
    guest.displays[orbital].take_faults()

    assert store(guest, orbital, "speed", "9600")["speed"] == 9600
    assert guest.read(sysfs(orbital, "speed")) == b"9600\n"
    assert guest.show("\fslower", orbital)[0] == "slower"

    full = ["0123456789abcdef", "ghijklmnopqrstuv"]
    assert guest.show("\n".join(full), adafruit) == [full[0], full[1][:-1]]
    assert guest.read(sysfs(adafruit, "last_cell_blank")) == b"1\n"
    assert store(guest, adafruit, "autoscroll", "0")["text"] == full
    assert guest.read(sysfs(adafruit, "last_cell_blank")) == b"0\n"
    assert store(guest, adafruit, "contrast", "190")["settings"]["contrast"] == 190
    assert store(guest, adafruit, "brightness", "99")["settings"]["brightness"] == 99
    assert store(guest, adafruit, "color", "0x102030")["settings"]["colour"] == [0x10, 0x20, 0x30]
    assert bytes.fromhex(store(guest, adafruit, "startup_screen", "Hi")["stored"]["startup"]) \
        .startswith(b"Hi".ljust(32))

    assert refused(guest, adafruit, "size", "20x4") == errno.EINVAL
    guest.write(sysfs(adafruit, "stored/size"), "16x2\n")
    assert b"\xfe\xd1\x10\x02" in guest.displays[adafruit].received()
