# SPDX-License-Identifier: GPL-2.0
"""lcdctl check, against emulators that are set up wrongly, and then as it advises."""

import contextlib
import re

import pytest

from displays import sysfs
from owner import REPORT, Owner, brightness
from ports import as_nobody, refusal
from rig.emulator import Emulator
from rig.firmware import Display

UNITS = {
    "seetron": "--model bpp-420",
    "old-seetron": "--model bpp-420-v3",
    "a02": "--model lcd4041 --rom a02",
    "st0b": "--model lk204-25 --current",
    "backpack": "--model bpk-000 --size 20x4",
    "adafruit": "--model usb-serial-backpack",
    "flipped": "--model dm-d110 --flip-glyphs",
    "eeprom": "--model cd5220 --eeprom-glyphs",
    "nec": "--model fipc8367",
    "parallax": "--model 27979",
    "crystalfontz": "--model cfa635",
}
FIRST_PORT = 4


class Bench:
    """One of the units, on a port of its own."""

    def __init__(self, guest, name):
        index = list(UNITS).index(name)
        self.guest = guest
        self.unit = guest.displays[index]
        self.port = f"/dev/ttyS{FIRST_PORT + index}"
        self.attached = False

    def attach(self, options):
        if self.attached:
            self.guest.sh(f"lcdctl detach {self.port}")
        self.guest.sh(f"lcdctl attach {options} {self.port}")
        self.guest.write(sysfs(0, "restore_interval"), "0")
        self.attached = True
        return self

    def start(self, **how):
        return Owner(self.guest, how.pop("look", self.unit.state), **how)

    def fails(self, **how):
        owner = self.start(**how).answer()
        assert owner.status == 1 and "Result: 1 problem" in owner.output, owner.output
        return owner

    def passes(self, **how):
        owner = self.start(**how).answer()
        assert owner.status == 0 and "Result: passed" in owner.output, owner.output
        return owner

    def presser(self, names):
        def press_keys(owner):
            for code, name in names.items():
                self.unit.command(f"press {code}")
                self.unit.command(f"release {code}")
                owner.wait(lambda output: f"Key: {name}\n" in output)
            return True
        return press_keys


@pytest.fixture
def guest(boot):
    cards = [word for index in range(len(UNITS))
             for word in ("-device", f"pci-serial,chardev=line{index}")]
    return boot(spare_displays=[Display(name, emulator=arguments.split())
                                for name, arguments in UNITS.items()],
                qemu=cards, append="8250.nr_uarts=16", modules=["evdev"], programs=["lcdctl"])


def settings(owner):
    """The first setting in the advice: as an option, an overlay parameter and a property."""
    return re.findall(r"attach: +(.*)\n +Pi overlay: +(.*)\n +property: +(.*)", owner.output)[0]


def receive(data, sent_at, read_at):
    """What a UART at one speed makes of bytes that were sent back to back at another."""
    bits = [bit for byte in data for bit in (0, *(byte >> n & 1 for n in range(8)), 1)]
    bit_time, at, received = sent_at / read_at, 0, bytearray()
    while at < len(bits):
        if bits[at] or (at and not bits[at - 1]):
            at += 1
            continue
        samples = [int(at + (n + 1.5) * bit_time) for n in range(9)]
        received.append(sum((sample >= len(bits) or bits[sample]) << n
                            for n, sample in enumerate(samples[:8])))
        at = samples[8] + 1
    return bytes(received)


@pytest.mark.amd64
def test_wrong_speed(guest):
    """The emulator takes any speed, so the one on the port only taps the line for another."""
    bench = Bench(guest, "seetron")
    with contextlib.closing(Emulator(["--model", "bpp-420", "--speed", "2400"])) as unit:
        def look():
            speed = int(guest.read(sysfs(0, "speed")))
            if data := receive(bench.unit.received(), speed, unit.state()["speed"]):
                unit.command(f"feed {data.hex()}")
            return unit.state()

        owner = bench.attach("--model bpp-420").fails(look=look)
        assert "sends at 9600 baud" in owner.output and "Corners" not in owner.output
        assert settings(owner) == ("--speed BAUD", "speed=BAUD", "current-speed = <BAUD>")

        look()
        advice = owner.advice().replace("BAUD", str(unit.state()["speed"]))
        bench.attach(f"--model bpp-420 {advice}").passes(look=look)


@pytest.mark.amd64
def test_wrong_size(guest):
    bench = Bench(guest, "backpack")
    owner = bench.attach("--model bpk-000").fails()
    assert settings(owner) == ("--size 20x4", "columns=20,rows=4",
                               "display-width-chars = <20>; display-height-chars = <4>")
    output = bench.attach(f"--model bpk-000 {owner.advice()}").passes().output
    assert "== Light ==\nSkipped" in output and "== Keys ==\nSkipped" in output


@pytest.mark.amd64
def test_wrong_model_of_the_family(guest):
    bench = Bench(guest, "a02")
    owner = bench.attach("--model lcd2041 --rom a02").fails()
    assert "is 40x4, but is driven as 20x4" in owner.output
    assert owner.advice() == "--model NAME"
    bench.unit.take_faults()


@pytest.mark.amd64
def test_wrong_version(guest):
    bench = Bench(guest, "old-seetron")
    owner = bench.attach("--model bpp-420").fails()
    assert owner.advice() == "--model bpp-420-v3"
    bench.attach(owner.advice()).unit.take_faults()
    assert "== Glyphs ==\nSkipped" in bench.passes().output


@pytest.mark.amd64
def test_wrong_rom(guest):
    bench = Bench(guest, "a02")
    owner = bench.attach("--model lcd4041").fails()
    assert settings(owner) == ("--rom a02", "rom=a02", 'character-rom = "a02"')
    bench.attach(f"--model lcd4041 {owner.advice()}").passes()


@pytest.mark.amd64
@pytest.mark.parametrize("name", ["nec", "parallax"])
def test_a_rom_that_cannot_be_chosen_raises_no_false_alarm(guest, name):
    Bench(guest, name).attach(UNITS[name]).passes()


@pytest.mark.amd64
def test_later_rom_and_no_wire_for_the_keys(guest):
    bench = Bench(guest, "st0b")
    bench.unit.command("mute on")
    owner = bench.attach("--model lk204-25").start().answer()
    assert (owner.status, owner.advice()) == (1, "--rom st0b")
    assert "TX reaches the host's RX" in owner.output and "2 problems" in owner.output
    assert "module_type: no answer" in guest.read(REPORT).decode()

    bench.unit.command("mute off")
    bench.attach(f"--model lk204-25 {owner.advice()}")
    bench.passes(press_keys=bench.presser({"41": "A", "51": "Q", "58": "X"}))


@pytest.mark.amd64
def test_autoscroll(guest):
    bench = Bench(guest, "adafruit")
    assert "That is normal" in bench.attach("--model usb-serial-backpack").passes().output

    owner = bench.attach("--model usb-serial-backpack --autoscroll-off").fails()
    assert settings(owner) == ("--autoscroll-off", "autoscroll_off", "adafruit,autoscroll-off")
    assert bench.unit.take_faults() == []
    guest.sh(re.search(r"echo .*", owner.output)[0])
    assert [fault["kind"] for fault in bench.unit.take_faults()] == ["eeprom"]
    assert "That is normal" not in bench.passes().output


@pytest.mark.amd64
def test_glyphs_off_and_then_flipped(guest):
    bench, options = Bench(guest, "flipped"), "--model dm-d110"
    for expected in (("--glyphs-in-ram", "glyphs_in_ram", "glyphs-in-ram"),
                     ("--glyphs-flipped", "glyphs_flipped", "glyphs-flipped")):
        owner = bench.attach(options).fails(glyphs_in_ram=True)
        assert settings(owner) == expected
        options += f" {owner.advice()}"
    bench.attach(options).passes(glyphs_in_ram=True)


@pytest.mark.amd64
def test_no_glyph_goes_to_an_eeprom(guest):
    bench = Bench(guest, "eeprom").attach("--model cd5220 --glyphs-in-ram")
    assert "might be written to its EEPROM" in bench.passes().output
    assert bench.unit.state()["counters"]["eeprom"] == 0


@pytest.mark.amd64
def test_a_display_that_answers_and_then_does_not(guest):
    bench = Bench(guest, "crystalfontz").attach("--model cfa635")
    guest.sh("hostname private-name; printf '\\fprivate text' >/dev/lcd0")
    bench.passes(press_keys=bench.presser({"01": "up", "05": "OK"}))
    report = guest.read(REPORT).decode()
    for line in ("model: cfa635", "speed: 115200", "module_type: CFA635", "Key: up",
                 f"kernel: {guest.kernel.release} x86_64", "Answer: a heart: ♥",
                 "statistics/errors: 0", "Result: passed."):
        assert line in report.splitlines()
    assert "private" not in report

    bench.unit.command("mute on")
    assert "the display does not answer" in bench.fails().output
    assert "statistics/errors: 0" not in guest.read(REPORT).decode()
    bench.unit.command("mute off")


@pytest.mark.amd64
def test_screen_and_light_are_put_back_however_it_ends(guest):
    def looks():
        state = bench.unit.state()
        return state["dots"], brightness(state), guest.read(sysfs(0, "encoding"))

    bench = Bench(guest, "seetron").attach("--model bpp-420")
    guest.write("/dev/lcd0", "\f\033[LG7000a1f1f0e040000;\a é 21°C\033[Lx16y3;last")
    guest.write(sysfs(0, "encoding"), "utf-8")
    for light, question, end, status, result in [
        ("+", "dimmer", lambda owner: guest.sh("kill -INT $(cat /tmp/pid)"), 130, "interrupted"),
        ("-", "corner", lambda owner: guest.sh("kill -TERM $(cat /tmp/pid)"), 143, "interrupted"),
        ("+", "dimmer", lambda owner: owner.input.close(), 1, "the input ended"),
        ("-", "corner", lambda owner: owner.type("q"), 1, "stopped"),
        ("-", "corner", lambda owner: owner.answer(), 0, "passed"),
    ]:
        guest.write("/dev/lcd0", f"\033[L{light}", sync=True)
        before = looks()
        owner = bench.start().answer(until=question)
        assert looks()[:2] != before[:2]
        end(owner)
        owner.wait(lambda output: False)
        assert (owner.status, looks()) == (status, before), owner.output
        assert re.search(f"Result: .*{result}", guest.read(REPORT).decode())


@pytest.mark.amd64
def test_wrong_answers_and_other_mistakes(guest):
    bench = Bench(guest, "seetron").attach("--model bpp-420")
    owner = bench.start()
    for wrong in ("", "0", "5", "11", "1 2", "yes", "-1"):
        owner.question()
        owner.type(wrong)
        assert "a number from 1 to 4" in owner.question(), wrong
    owner.type(" 1)\r")
    assert "Corners" in owner.question()

    guest.show("\fa clock")
    assert owner.answer().status == 1
    assert "another program is writing to lcd0" in owner.output

    assert "no answer was one of the choices" in refusal(guest, "cd /tmp; yes | lcdctl check")
    assert b"model: bpp-420" in guest.read("/tmp/serial-lcd-report.txt")
    for path in ("/no/folder", "/dev/full"):
        assert f"cannot write the report {path}" in refusal(
            guest, f"yes 1 | lcdctl check --report {path}")
    assert "join the group lcd" in refusal(guest, as_nobody("lcdctl check"))
