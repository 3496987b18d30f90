# SPDX-License-Identifier: GPL-2.0
"""A USB adapter that is reset comes back as a new tty. make install-test also hibernates."""

import os

import pytest

from displays import CLASS, rows
from ports import USB, boot_ports, show, until
from rig.guest import FTDI_DRIVER

pytestmark = pytest.mark.amd64

TIOCVHANGUP = 0x5437


@pytest.fixture
def guest(boot, arch):
    """With lcdctl holding an adapter, and its exit status to come in /tmp/status."""
    guest = boot_ports(boot, arch)
    guest.plug(USB, serial="ONE")
    until(guest, "[ -e /dev/ttyUSB0 ]")
    guest.sh("""rm -f /tmp/log /tmp/status; ln -sf /dev/ttyUSB0 /tmp/port
        (lcdctl attach --foreground --model lcd4041 /tmp/port &
         echo $! > /tmp/pid; wait $!; echo $? > /tmp/status) > /tmp/log 2>&1 &""")
    until(guest, "[ -s /tmp/log -a -s /tmp/pid ]")
    yield guest
    guest.unplug(USB)
    until(guest, "! ls /dev/ttyUSB*")


def freeze(guest):
    """As during sleep, lcdctl keeps the old tty open, and so its number taken."""
    guest.sh("kill -STOP $(cat /tmp/pid)")
    until(guest, "grep -q stopped /proc/$(cat /tmp/pid)/status")


def thaw(guest):
    guest.sh("kill -CONT $(cat /tmp/pid)")


def replug(guest, **properties):
    guest.unplug(USB)
    until(guest, "[ ! -e /dev/ttyUSB0 ]")
    guest.plug(USB, **properties)
    until(guest, "[ -e /dev/ttyUSB1 ]")


def socket_of(guest):
    """QEMU numbers the sockets as Linux does."""
    return guest.sh(f"cat {FTDI_DRIVER}/*:*/../devpath").strip()


def expect_back(guest, times=1):
    """Returns the port."""
    until(guest, f"[ -e /tmp/status -o $(grep -c 'is back' /tmp/log) = {times} ]")
    assert guest.run("cat /tmp/status").status, "lcdctl has ended"
    assert show(guest, USB, f"\fback {times}") == rows(f"back {times}")
    return guest.sh("lcdctl list").split()[-1]


def expect_ended(guest, status=0):
    until(guest, "[ -s /tmp/status ]")
    assert (int(guest.read("/tmp/status")), guest.sh(f"ls {CLASS}")) == (status, "")


def test_the_display_follows_its_adapter_to_another_number(guest):
    for times, port in enumerate(("ttyUSB1", "ttyUSB0", "ttyUSB1"), 1):
        freeze(guest)
        guest.reset_adapter()
        thaw(guest)
        assert expect_back(guest, times) == port
    assert "/dev/lcd0 is back, on /dev/ttyUSB1" in guest.sh("cat /tmp/log")
    guest.sh("lcdctl detach /dev/ttyUSB1")
    expect_ended(guest)


def test_a_reset_while_lcdctl_runs(guest):
    guest.reset_adapter()
    expect_back(guest)
    guest.sh("kill $(cat /tmp/pid)")
    expect_ended(guest)


def test_a_new_tty_with_the_old_number_comes_while_lcdctl_looks(guest):
    """The kernel makes a reader of the serial number wait for a reset. Here a pipe does."""
    serial = guest.sh(f"realpath {FTDI_DRIVER}/*:*/../serial").strip()
    guest.sh(f"rm -f /tmp/pipe; mkfifo /tmp/pipe; mount --bind /tmp/pipe {serial}")
    with guest.open("/dev/ttyUSB0", os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK) as port:
        port.ioctl(TIOCVHANGUP)
    with guest.open("/tmp/pipe") as pipe:
        guest.sh(f"umount -l {serial}")
        guest.reset_adapter()
        pipe.write(b"ONE\n")
    assert expect_back(guest) == "ttyUSB0"


def test_the_adapter_was_moved_and_its_link_with_it(guest):
    freeze(guest)
    replug(guest, serial="ONE", port=str(int(socket_of(guest)) % 4 + 1))
    guest.sh("ln -sf /dev/ttyUSB1 /tmp/port")
    thaw(guest)
    assert expect_back(guest) == "ttyUSB1"


def test_another_adapter_in_the_same_socket_is_left_alone(guest):
    freeze(guest)
    replug(guest, serial="TWO", port=socket_of(guest))
    guest.displays[USB].received()
    thaw(guest)
    expect_ended(guest)
    assert guest.displays[USB].received() == b""


def test_a_port_that_comes_back_taken_is_named_and_left_alone(guest):
    freeze(guest)
    guest.reset_adapter()
    guest.sh("lcdctl attach --model lcd4041 /dev/ttyUSB1")
    thaw(guest)
    until(guest, "[ -s /tmp/status ]")
    assert guest.read("/tmp/status") == b"1\n"
    assert "/dev/ttyUSB1 has a display already" in guest.sh("cat /tmp/log")
    assert show(guest, USB, "\ftheirs") == rows("theirs")


def test_an_adapter_that_stays_unbound_ends_lcdctl(guest):
    guest.sh(f"basename {FTDI_DRIVER}/*:* > {FTDI_DRIVER}/unbind")
    expect_ended(guest)


def test_a_hang_up_still_takes_the_port_away(guest):
    with guest.open("/dev/ttyUSB0", os.O_RDWR | os.O_NONBLOCK) as port:
        port.ioctl(TIOCVHANGUP)
    expect_ended(guest)
