# SPDX-License-Identifier: GPL-2.0
"""lcdctl detect PORT, on ptys. test_attach.py has what needs real ports, USB or DMI."""

import contextlib
import fcntl
import functools
import os
import re
import signal
import socket
import struct
import subprocess
import termios
import tty

import pytest

from far_end import UARTS, Burst, FarEnd, Uart
from rig import build
from rig.models import models

TCGETS2, TCSETS2, TIOCGEXCL, BOTHER = 0x802c542a, 0x402c542b, 0x80045440, 0o010000
TERMIOS2 = struct.Struct("4I20s2I")
SPEEDS = (300, 1200, 2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 76800, 115200, 230400,
          460800, 921600, 1000000)
REMEMBER_ON = b"\xfe\x93\x01"
# Brings to light a store that was left waiting for its arguments.
MORE = b"\0" + b"\1" * 11


class Port:
    def __init__(self):
        self.master, self.slave = os.openpty()
        self.name = os.ttyname(self.slave)
        tty.setraw(self.slave)
        os.set_blocking(self.master, False)
        self.waits, self.their_waits = socket.socketpair()

    def close(self):
        os.close(self.master)
        os.close(self.slave)
        self.waits.close()
        self.their_waits.close()

    def settings(self):
        return TERMIOS2.unpack(fcntl.ioctl(self.slave, TCGETS2, bytes(TERMIOS2.size)))

    def sent(self):
        with contextlib.suppress(BlockingIOError):
            return os.read(self.master, 4096)

    def start(self):
        step = build.program("test/lcdctl").with_name("step.so")
        return subprocess.Popen([build.program("lcdctl"), "detect", self.name], text=True,
                                env={"LD_PRELOAD": step}, stdin=self.their_waits,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def detect(self, answer=lambda burst: b""):
        """Its status and output. Each time that it waits, answer() gets what it has sent."""
        with self.start() as process:
            try:
                while os.waitid(os.P_PID, process.pid,
                                os.WSTOPPED | os.WEXITED | os.WNOWAIT).si_code == os.CLD_STOPPED:
                    pause = struct.unpack("I", self.waits.recv(4))[0] / 1e6
                    if data := self.sent():
                        os.write(self.master, answer(Burst(self.settings()[-1], data, pause)))
                    os.kill(process.pid, signal.SIGCONT)
            finally:
                process.kill()
            assert not self.sent()
            return process.wait(), process.stdout.read()


@pytest.fixture
def port():
    with contextlib.closing(Port()) as port:
        yield port


@pytest.fixture(scope="module")
def display():
    return FarEnd()


def suggested(output):
    return re.findall(r"^  sudo lcdctl attach (.*) /dev/pts/\d+$", output, re.M)


def speeds_that_are_tried(model):
    if model.name == "clone":
        return []
    return {"matrix-orbital": [19200, 115200], "portwell": [2400], "qnap": [1200],
            "asustor": [115200], "crystalfontz": [19200, 115200] * bool(model.key_codes)
            }.get(model.vendor, [])


def test_every_display_is_named_or_stays_silent_and_stores_nothing(port, display):
    driver, named = {model.name: model for model in models()}, set()
    for name in display.models():
        model = driver[name]
        for speed, current in ((speed, current) for speed in SPEEDS for current in (False, True)):
            if not display.start(name, speed, current):
                continue
            status, output = port.detect(display.answer)
            case = name, speed, current, output
            assert display.harm() == 0, case
            if speed in speeds_that_are_tried(model):
                options = f"--model {name}" + f" --speed {speed}" * (speed != model.speeds[0])
                # These two report the same type.
                count = 2 if name.startswith("mos-") else 1
                assert status == 0 and options in suggested(output), case
                assert len(suggested(output)) == count, case
                named.add(name)
            else:
                assert status == 1 and "no answer" in output and not suggested(output), case
    assert named == {model.name for model in models() if speeds_that_are_tried(model)}


def test_the_uart_garbles_as_it_should():
    assert {uart.hear(Burst(9600, b"\0\xfeU\xff"), 9600) for uart in UARTS} == {b"\0\xfeU\xff"}
    # A lone start bit is one, two or four bits long to the receiver, or too short to notice.
    assert [Uart().hear(Burst(9600, b"\xff"), speed) for speed in (19200, 38400, 2400)] == [
        b"\xfe", b"\xf8", b""]
    assert Uart().hear(Burst(1200, b"\0"), 9600) == b"\0"
    assert Uart(drops_bad_frames=True).hear(Burst(1200, b"\0"), 9600) == b""


def test_the_search_finds_stores_and_unfinished_commands(display):
    assert display.start("openlcd", 9600)
    assert b"|" in display.leftovers() and b"|+" not in display.leftovers()
    assert display.is_harmed_by(b"|\x80") and not display.is_harmed_by(b"\x80")
    assert display.start("lk204-25", 19200, current=True)
    assert b"\xfeN" + b"\1" * 8 in display.leftovers()
    assert not display.is_harmed_by(b"\xfeF") and display.is_harmed_by(REMEMBER_ON)
    display.take(REMEMBER_ON)
    assert display.is_harmed_by(b"\xfeF")


def some_leftovers(display, thorough):
    """None, and each first byte. Packets and text can start in thousands of longer ways."""
    found = display.leftovers()
    longer = [leftover for leftover in found if len(leftover) > 1] * thorough
    return [b"", *(leftover for leftover in found if len(leftover) == 1),
            *longer[::len(longer) // 100 + 1]]


def test_nothing_is_stored_whatever_the_uart_and_the_unfinished_command(port, display):
    """A display that answers hears the start of what one that does not hears."""
    bursts = []
    port.detect(lambda burst: bursts.append(burst) or b"")
    assert len({burst.speed for burst in bursts}) > 3
    # Any receiver that notices a byte is done with it before the next.
    assert all(burst.pause > 10 / burst.speed + 10 / max(burst.speed / 20, min(SPEEDS))
               for burst in bursts)
    assert {speed for model in models() for speed in model.speeds} <= set(SPEEDS)

    @functools.cache
    def streams(speed):
        """From a port that has any speed, and from a PC's own."""
        return {b"".join(uart.hear(burst, speed) for burst in bursts if burst.speed <= top) + MORE
                for uart in UARTS for top in (max(SPEEDS), 115200) if speed <= top}

    harmful, protocols = [], {model.protocol.partition(",")[2] for model in models()}
    for name in display.models():
        for current, remember in (False, False), (True, False), (False, True), (True, True):
            leftovers = None
            for speed in SPEEDS:
                if not display.start(name, speed, current):
                    continue
                if remember:
                    display.take(REMEMBER_ON)
                    if not display.harm():
                        break
                leftovers = leftovers or some_leftovers(display, name in {*protocols, "lk204-25"})
                harmful += [f"{name} at {speed}: {leftover.hex()} {stream.hex()}"
                            for stream in streams(speed) for leftover in leftovers
                            if display.is_harmed_by(leftover + stream)]
    assert harmful[:10] == []

    # While it starts, an OpenLCD takes this byte as an order to store the factory speed.
    assert [speed for speed in SPEEDS if any(b"\x12" in stream for stream in streams(speed))
            and display.start("openlcd", speed)] == []


@pytest.mark.parametrize("name, speed", [("lk204-25", 19200), ("cfa635", 115200), ("lcm", 115200),
                                         ("ezio-100", 2400), ("a125", 1200)])
def test_a_display_that_was_left_in_a_command_is_named(port, display, name, speed):
    display.start(name, speed)
    leftovers = display.leftovers()
    for leftover in {*leftovers[:: len(leftovers) // 20 + 1], max(leftovers, key=len)}:
        display.start(name, speed)
        display.take(leftover)
        assert suggested(port.detect(display.answer)[1]) == [f"--model {name}"], leftover.hex()


def test_lcdsim_on_its_own_pty_is_not_taken_for_a_user():
    with subprocess.Popen([build.program("lcdsim"), "--model", "cfa533", "--pty"], text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as emulator:
        try:
            output = subprocess.run([build.program("lcdctl"), "detect",
                                     emulator.stdout.readline().strip()],
                                    capture_output=True, text=True)
        finally:
            emulator.terminate()
    # A pty has no speed, so a busy machine may get the answer at the second one.
    assert [options.split()[1] for options in suggested(output.stdout)] == ["cfa533"], output


@pytest.mark.parametrize("answer", [lambda burst: burst.data, lambda burst: b"\0",
                                    lambda burst: b"$GPGGA,,,,,,0,00,,,M,,M,,*66\r\n" * 5],
                         ids=["echo", "break", "chatter"])
def test_other_devices_are_not_taken_for_displays(port, answer):
    status, output = port.detect(answer)
    assert status == 1 and "no answer" in output


def test_a_type_that_the_driver_lacks_is_reported(port):
    assert port.detect(lambda burst: b"\x13" * (burst.data == b"\x37")) == (
        1, "lcdctl: a matrix-orbital display answered at 19200 baud, but its type, 0x13, is none "
           "of 'lcdctl models'\n")


@pytest.mark.parametrize("ending", ["answer", "silence", signal.SIGINT, signal.SIGTERM])
def test_the_settings_come_back(port, display, ending):
    fcntl.ioctl(port.slave, TCSETS2, TERMIOS2.pack(
        termios.IXON, termios.OPOST, BOTHER | termios.CS8 | termios.CREAD | termios.CSTOPB,
        termios.ICANON, b"\0" + bytes(range(1, 20)), 31250, 31250))
    before = port.settings()
    if isinstance(ending, str):
        assert display.start("lk204-25" if ending == "answer" else "clone", 19200)
        assert port.detect(display.answer)[0] == (ending == "silence")
    else:
        with port.start() as process:
            os.waitpid(process.pid, os.WUNTRACED)
            assert port.settings() != before
            os.kill(process.pid, ending)
            os.kill(process.pid, signal.SIGCONT)
            assert process.wait() == -ending
    assert port.settings() == before
    assert fcntl.ioctl(port.slave, TIOCGEXCL, bytes(4)) == bytes(4)


def test_a_port_in_use_is_left_alone(port):
    def refuse(burst):
        raise AssertionError(f"it sent {burst}")

    with subprocess.Popen(["cat"], stdin=subprocess.PIPE, stdout=port.slave) as user:
        assert port.detect(refuse) == (
            1, f"lcdctl: {port.name} is in use by cat (process {user.pid})\n")
    fcntl.flock(port.slave, fcntl.LOCK_EX)
    assert port.detect(refuse) == (1, f"lcdctl: {port.name} is locked by another program\n")
