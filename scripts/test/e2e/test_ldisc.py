# SPDX-License-Identifier: GPL-2.0
"""The line discipline: its ioctls, and lines that go away."""

import errno
import os
import struct
import termios

import pytest

from displays import CLASS, error_of, rows
from ports import (ATTACH, N_DEVELOPMENT, ORBITAL, SEETRON, SLCD_IOC_ATTACH, USB, as_nobody, attach,
                   boot_ports, port, refusal, request, show, until)

SERIAL_STRUCT_SIZE, BAUD_BASE_OFFSET = 72, 28
ASK_TYPE = b"\xfe7"
FLOOD = "(i=0; while printf '\\f%s' $i$i$i$i$i$i$i$i >&3; do i=$((i + 1)); done) 3>/dev/lcd0"


@pytest.fixture
def guest(boot, arch):
    return boot_ports(boot, arch)


def open_line(guest, path):
    line = guest.open(path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
    line.ioctl(termios.TIOCSETD, N_DEVELOPMENT)
    return line


def start_flood(guest):
    """Returns another open file of the display."""
    guest.sh(f"rm -f /tmp/ended; ({FLOOD}; touch /tmp/ended) >/dev/null 2>&1 &")
    until(guest, f"[ $(cat {CLASS}/lcd0/statistics/frames_merged) -gt 20 ]")
    return guest.open("/dev/lcd0")


def expect_all_gone(guest, node):
    """The writer failed, and neither the display nor its lcdctl is left."""
    until(guest, f"[ -e /tmp/ended -a ! -e {CLASS}/lcd0 ] && ! ls -l /proc/*/exe | grep -q lcdctl")
    assert error_of(node.write, "x") == errno.ENODEV
    assert "will keep trying" not in guest.dmesg()


def test_a_refused_attach_changes_nothing(guest):
    line = open_line(guest, port(guest, ORBITAL))
    for fields, error in [({"model": b"lcd4042"}, errno.ENOENT), ({"model": b""}, errno.ENOENT),
                          ({"model": b"x" * 32}, errno.EINVAL), ({"rom": b"x" * 8}, errno.EINVAL),
                          ({"flags": 0x20}, errno.EINVAL), ({"flags": 0x18}, errno.EINVAL),
                          ({"reserved": 1}, errno.EINVAL),
                          ({"flags": 2}, errno.ENOPROTOOPT), ({"flags": 4}, errno.ENOPROTOOPT),
                          ({"speed": 4800}, errno.ERANGE), ({"cols": 40 + 256}, errno.EDOM),
                          ({"rows": 2}, errno.EDOM), ({"rom": b"a01"}, errno.EILSEQ)]:
        assert error_of(line.ioctl, SLCD_IOC_ATTACH, request(**fields)) == error, fields
    assert guest.sh(f"ls {CLASS}") == ""
    assert guest.displays[ORBITAL].received() == b""

    assert ATTACH.unpack(line.ioctl(SLCD_IOC_ATTACH, request()))[6] == 0
    assert error_of(line.ioctl, SLCD_IOC_ATTACH, request()) == errno.EBUSY
    assert show(guest, ORBITAL, "attached") == rows("attached")
    line.close()
    assert guest.sh(f"ls {CLASS}") == ""


def test_nothing_bypasses_the_driver(guest):
    attach(guest, ORBITAL)
    assert guest.run(f"printf '\\376X' > {port(guest, ORBITAL)}").status
    assert guest.run(f"stty -F {port(guest, ORBITAL)} 1200").status
    assert show(guest, ORBITAL, "intact") == rows("intact")


def test_the_port_is_set_up_and_answers_arrive(guest):
    guest.sh(f"stty -F {port(guest, ORBITAL)} 300 crtscts cstopb -clocal ixon")
    attach(guest, ORBITAL)
    show(guest, ORBITAL, "x")
    assert guest.read(f"{CLASS}/lcd0/module_type") == b"0x07\n"
    guest.sh(f"lcdctl detach {port(guest, ORBITAL)}")
    modes = guest.sh(f"stty -a -F {port(guest, ORBITAL)}").split()
    assert {"19200", "cs8", "-cstopb", "-parenb", "-crtscts", "clocal", "-ixon"} <= set(modes)


@pytest.mark.arm64
def test_answers_arrive_however_slow_the_attach(guest):
    """It shares a CPU with a hog, and takes longer than the display's power-up."""
    # It gets a fortieth of the CPU, so on a busy machine this takes minutes.
    guest.sh(f"""
        taskset 1 sh -c 'while :; do :; done' &
        taskset 1 sh -c 'renice 16 $$; exec lcdctl attach --model lcd4041 {port(guest, ORBITAL)}'
        kill $!""", timeout=900)
    assert guest.read(f"{CLASS}/lcd0/module_type") == b"0x07\n"


def test_the_next_test_inherits_no_display(guest):
    """A killed lcdctl lives on for as long as the driver waits for an answer."""
    display = guest.displays[ORBITAL]
    display.command("mute on")
    guest.sh(f"lcdctl attach --model lcd4041 {port(guest, ORBITAL)} &")
    sent = bytearray()
    display.wait(lambda _: sent.extend(display.received()) or ASK_TYPE in sent)
    guest.unload()
    assert "serial_lcd" not in guest.sh("ls /sys/module").split()


def test_a_port_that_cannot_do_the_speed(guest):
    line = port(guest, ORBITAL)
    guest.sh(f"stty -F {line} 9600")
    uart = guest.open(line, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
    normal = uart.ioctl(termios.TIOCGSERIAL, bytes(SERIAL_STRUCT_SIZE))
    slow = bytearray(normal)
    struct.pack_into("i", slow, BAUD_BASE_OFFSET, 9600)
    uart.ioctl(termios.TIOCSSERIAL, bytes(slow))
    said = refusal(guest, f"lcdctl attach --model lcd4041 {line}")
    uart.ioctl(termios.TIOCSSERIAL, normal)
    assert f"{line} cannot run at 19200 baud" in said


@pytest.mark.arm64
def test_a_node_with_no_uart(guest):
    assert "has no UART behind it" in refusal(guest, "lcdctl attach --model bpp-420 /dev/ttyS7")


def test_it_needs_privilege(guest):
    line = port(guest, SEETRON)
    command = as_nobody(f"lcdctl attach --model bpp-420 {line}")
    assert "this needs root" in refusal(guest, command)
    guest.sh(f"chmod 666 {line}")
    said = refusal(guest, command)
    guest.sh(f"chmod 600 {line}")
    assert "CAP_SYS_ADMIN" in said


def test_the_number_can_be_moved(boot, arch):
    guest = boot_ports(boot, arch, "ldisc=8")
    assert ["serial-lcd", "8"] in map(str.split, guest.sh("cat /proc/tty/ldiscs").splitlines())
    attach(guest, SEETRON)
    assert show(guest, SEETRON, "moved") == rows("moved")


@pytest.mark.parametrize("number", [27, 31])
def test_a_number_that_is_not_free(boot, arch, number):
    guest = boot_ports(boot, arch, f"ldisc={number}")
    assert f"ldisc={number} is taken or out of range" in guest.dmesg()
    assert "without its line discipline" in refusal(guest, "lcdctl models")
    guest.sh("rmmod serial_lcd")
    assert "n_null" in guest.sh("cat /proc/tty/ldiscs")


@pytest.mark.amd64
def test_lcdctl_loads_the_module(guest):
    guest.sh("rmmod serial_lcd")
    attach(guest, SEETRON)
    assert show(guest, SEETRON, "loaded") == rows("loaded")


@pytest.mark.amd64
def test_the_console_port_gets_a_warning(guest):
    guest.sh("lcdctl attach --model bpp-420 /dev/ttyS0 && lcdctl detach /dev/ttyS0")
    assert "ttyS0 is also a kernel console" in guest.dmesg()


def test_a_display_cannot_sit_behind_a_display(guest):
    attach(guest, SEETRON)
    assert "not a serial port" in refusal(guest, "lcdctl attach --model bpp-420 /dev/ttyLCD0")


def test_lcdsim_on_a_pty(guest):
    guest.sh("rm -f /tmp/line; lcdsim --model bpp-420 --pty --link /tmp/line >/tmp/screen &")
    until(guest, "[ -e /tmp/line ]")
    guest.sh("lcdctl attach --model bpp-420 /tmp/line && echo virtual > /dev/lcd")
    assert guest.sh("lcdctl list").split()[-1] == "virtual"
    guest.sh("lcdctl detach /tmp/line && killall lcdsim")
    until(guest, "[ $(wc -l < /tmp/screen) -ge 7 ]")
    assert "virtual     " in guest.sh("cat /tmp/screen")


def test_hang_up_in_the_middle_of_a_write(guest):
    for _ in range(2):
        guest.sh("rm -f /tmp/line; lcdsim --model lk204-25 --pty --link /tmp/line >/dev/null &")
        until(guest, "[ -e /tmp/line ]")
        guest.sh("lcdctl attach --model lk204-25 /tmp/line")
        guest.write("/dev/lcd0", "started", sync=True)
        terminal = guest.open("/dev/ttyLCD0", os.O_RDWR | os.O_NOCTTY)
        node = start_flood(guest)
        guest.sh("killall -9 lcdsim")
        expect_all_gone(guest, node)
        assert error_of(terminal.write, "x") in (errno.EIO, errno.ENODEV)
        terminal.close()


@pytest.mark.arm64
def test_the_uart_is_removed_in_the_middle_of_a_write(guest):
    attach(guest, SEETRON)
    show(guest, SEETRON, "started")
    node = start_flood(guest)
    card = "0000:00:0a.0"
    guest.write("/sys/bus/pci/drivers/serial/unbind", card)
    expect_all_gone(guest, node)
    guest.write("/sys/bus/pci/drivers/serial/bind", card)
    guest.displays[SEETRON].take_faults()


@pytest.mark.amd64
def test_usb_is_unplugged_in_the_middle_of_a_write(guest):
    for plug in range(3):
        guest.displays[USB].reset()
        guest.plug(USB)
        until(guest, "[ -e /dev/ttyUSB0 ]")
        assert guest.sh("lcdctl attach --model lcd4041 /dev/ttyUSB0") == "/dev/lcd0\n"
        assert guest.sh("lcdctl list").split()[-1] == "ttyUSB0"
        assert show(guest, USB, f"\fplug {plug}") == rows(f"plug {plug}")
        node = start_flood(guest)
        guest.unplug(USB)
        expect_all_gone(guest, node)
        until(guest, "[ ! -e /dev/ttyUSB0 ]")
