# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd and lcd4linux drive the emulated current Matrix Orbital modules and the clone."""

import contextlib
import subprocess

import pytest

import test_clients
from bench import peers
from test_clients import bar_length
from test_lcdsim import Running


class Module(test_clients.Module):
    def __init__(self, folder, model):
        Running.__init__(self, folder, model, ["--pty"], subprocess.PIPE)
        self.port = self.process.stdout.readline().decode().strip()


@pytest.fixture
def module(tmp_path, model):
    started = Module(tmp_path, model)
    yield started
    started.process.kill()
    started.process.communicate()


def refused(state):
    """The commands of the first eight faults, in order and without repeats."""
    assert {fault["kind"] for fault in state["faults"]} <= {"undocumented"}
    return list(dict.fromkeys(fault["bytes"] for fault in state["faults"]))


@contextlib.contextmanager
def lcdd(folder, module, kind):
    """Start LCDd, and give a client's connection to it."""
    state = module.ask("state")
    with peers.lcdd(folder, "MtxOrb", module.port,
                    f"Size={state['cols']}x{state['rows']}\nType={kind}\nContrast=400\n"
                    "Brightness=600\nKeyMap_E=Enter") as client:
        client.sendall(b"""hello
client_add_key -exclusively Enter
screen_add s
screen_set s -heartbeat off -priority foreground -backlight on
widget_add s bar hbar
widget_set s bar 1 2 3
widget_add s text string
widget_set s text 2 1 "LCDd ~"
""")
        yield client


@pytest.mark.parametrize("model, tilde, contrast, lacks", [
    ("lk204-7t-1u", "~", 102, []),
    ("lk404-25", "~", 102, []),
    # LCDd has no type for an OLED, so it sets a contrast.
    ("ok202-25", "→", 128, ["fe50"]),
], ids=["lk204-7t-1u", "lk404-25", "ok202-25"])
def test_lcdd(module, model, tilde, contrast, lacks, tmp_path):
    with lcdd(tmp_path, module, "lkd") as client:
        module.wait(lambda state: state["text"][0].rstrip() == f" LCDd {tilde}" and
                    bar_length(state) == 3)
        module.ask("press 45")
        module.ask("release 45")
        assert next(line for line in client.makefile() if line.startswith("key")) == "key Enter\n"

        client.sendall(b"output 9\n")
        state = module.wait(lambda state: state["settings"]["brightness"] == 153 and
                            state["settings"]["gpo"] == [True, False, False, True, False, False])
    assert state["settings"]["contrast"] == contrast
    assert refused(state) == lacks


@pytest.mark.parametrize("model", ["clone"])
def test_lcdd_asks_too_much_of_a_clone(module, tmp_path):
    with lcdd(tmp_path, module, "lcd"):
        state = module.wait(lambda state: state["text"][0].startswith(" LCDd →"))
    # Wrap, contrast, light level, type and version. FE 36 swallows the FE of FE 35.
    assert refused(state)[:5] == ["fe43", "fe50", "fe99", "fe37", "fe36"]


@pytest.mark.parametrize("model, name, block, lacks", [
    # It knows none of the current names, and gives the older ones eight outputs.
    ("lk204-25-usb", "LK204-25", "\ufffd", ["fe5607", "fe5608"]),
    ("lk402-25", "LK402-12", "\ufffd", ["fe5607", "fe5608"]),
    # Type, serial number, light, wrap and outputs. The text covers the arguments that print.
    ("clone", "LK204-25", "█", ["fe37", "fe35", "fe42", "fe44", "fe56"]),
], ids=["lk204-25-usb", "lk402-25", "clone"])
def test_lcd4linux(module, model, name, block, lacks, tmp_path):
    config = f"""
Display d {{\nDriver 'MatrixOrbital'\nModel '{name}'\nPort '{module.port}'\nSpeed 19200\n}}
Widget text {{\nclass 'Text'\nwidth 15\nexpression 'lcd4linux'\n}}
Widget bar {{\nclass 'Bar'\nlength 8\ndirection 'E'\nmin 0\nmax 100\nexpression 20\n}}
Layout l {{\nRow1 {{\nCol1 'text'\n}}\nRow2 {{\nCol1 'bar'\n}}\n}}
Display 'd'\nLayout 'l'
"""
    # It takes FF for a full block unless told otherwise.
    with peers.lcd4linux(tmp_path, config):
        state = module.wait(lambda state: state["text"][0].rstrip() == "lcd4linux" and
                            state["text"][1].rstrip() == f"{block}₀")
    assert state["dots"][1][1][3] == 0b11100
    assert refused(state) == lacks
