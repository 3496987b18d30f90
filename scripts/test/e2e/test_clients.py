# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd and lcd4linux drive the emulated Crystalfontz modules.

Both were written for real modules, so they check the emulator's reading of the data sheets.
"""

import subprocess

import pytest

from bench import peers
from test_lcdsim import Running, until

SIGNS = "[]@$_"
ENTER = {"533": "05", "631": "0e", "633": "05", "635": "05"}


class Module(Running):
    def __init__(self, folder, model):
        super().__init__(folder, f"cfa{model}", ["--pty"], subprocess.PIPE)
        self.port = self.process.stdout.readline().decode().strip()

    def wait(self, done):
        until(lambda: done(self.ask("state")))
        return self.ask("state")


@pytest.fixture
def module(tmp_path, model):
    started = Module(tmp_path, model)
    yield started
    started.process.kill()
    started.process.communicate()


def bar_length(state):
    """The dots that are lit along the middle of the second row."""
    return sum(bin(dots[3]).count("1") for dots in state["dots"][1])


def faults(state):
    """The kind of each, and its packet without the CRC."""
    return [(fault["kind"], fault["bytes"][:-4]) for fault in state["faults"]]


def lcdd(folder, model, port, driver="CFontzPacket", options=""):
    return peers.lcdd(folder, driver, port,
                      f"Model={model}\nContrast=400\nBrightness=700\n{options}")


@pytest.mark.parametrize("model", ENTER)
def test_lcdd(module, model, tmp_path):
    with lcdd(tmp_path, model, module.port) as client:
        client.sendall(f"""hello
client_add_key -exclusively Enter
screen_add s
screen_set s -heartbeat off -priority foreground -backlight on
widget_add s bar hbar
widget_set s bar 1 2 13
widget_add s text string
widget_set s text 2 1 "LCDd {SIGNS}"
output 18
""".encode())
        module.wait(lambda state: state["text"][0].rstrip() == f" LCDd {SIGNS}" and
                    bar_length(state) == 13)
        module.ask(f"press {ENTER[model]}")
        module.ask(f"release {ENTER[model]}")
        assert next(line for line in client.makefile() if line.startswith("key")) == "key Enter\n"

        # Bit 1 is the second LED's green, and bit 4 the top one's red.
        lit = [9, 12] if model == "635" else []
        state = module.wait(lambda state: lit == [
            index for index, level in enumerate(state["settings"]["output"]) if level])
    assert state["settings"]["contrast"] == (20 if state["cols"] == 16 else 102)
    assert state["settings"]["brightness"] == 70
    assert faults(state) == []


@pytest.mark.parametrize("model, signs, expected_faults", [
    # It sends ASCII as it is, whatever the ROM.
    ("631", "ÄÑ¡¤§", []),
    # This takes 10 s: it misses the answer about each of 32 sensors, and waits for another.
    ("633", SIGNS, []),
    # It switches off outputs 1 to 12, of which the first four are not LEDs.
    ("635", "ÄÑ¡¤§", [("host", f"2202{index:02x}00") for index in range(1, 5)]),
], ids=["631", "633", "635"])
def test_lcd4linux(module, model, signs, expected_faults, tmp_path):
    config = f"""
Display d {{\nDriver 'Crystalfontz'\nModel '{model}'\nPort '{module.port}'
Speed {module.ask("state")["speed"]}\nContrast 40\nBacklight 70\n}}
Widget text {{\nclass 'Text'\nwidth 15\nexpression 'lcd4linux {SIGNS}'\n}}
Widget bar {{\nclass 'Bar'\nlength 10\ndirection 'E'\nmin 0\nmax 100\nexpression 25\n}}
Layout l {{\nRow1 {{\nCol2 'text'\n}}\nRow2 {{\nCol1 'bar'\n}}\n}}
Display 'd'\nLayout 'l'
"""
    # It takes every cell to be 6 dots wide, so on the 633 a dot of each is missing.
    length = 12 if model == "633" else 15
    with peers.lcd4linux(tmp_path, config):
        state = module.wait(lambda state: state["text"][0].rstrip() == f" lcd4linux {signs}" and
                            bar_length(state) == length)
    assert (state["settings"]["contrast"], state["settings"]["brightness"]) == (40, 70)
    assert faults(state) == expected_faults
