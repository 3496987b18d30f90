# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd drives the emulated front panels, for which it has three drivers."""

import contextlib
import subprocess

import pytest

from bench import peers
from test_clients import Module, bar_length
from test_lcdsim import Running

SCREEN = b"""hello
client_add_key -exclusively Up Down Enter Escape
screen_add s
screen_set s -heartbeat off -priority foreground -backlight on
widget_add s bar hbar
widget_set s bar 1 2 13
widget_add s text string
widget_set s text 1 1 "LCDd Menu 123456"
"""
TEXT = "LCDd Menu 123456"


class Panel(Module):
    def __init__(self, folder, model):
        Running.__init__(self, folder, model, ["--pty"], subprocess.PIPE)
        self.port = self.process.stdout.readline().decode().strip()


@pytest.fixture
def panel(tmp_path, model):
    started = Panel(tmp_path, model)
    yield started
    started.process.kill()
    started.process.communicate()


@contextlib.contextmanager
def lcdd(folder, panel, driver, options=""):
    """Start LCDd and show SCREEN. Give the names of the keys that it then reports."""
    with peers.lcdd(folder, driver, panel.port, f"Size=16x2\n{options}") as client:
        client.sendall(SCREEN)
        yield (line.split()[1] for line in client.makefile() if line.startswith("key"))


@pytest.mark.parametrize("model", ["ezio-100", "ezio-300"])
def test_hd44780(panel, tmp_path):
    options = ("ConnectionType=ezio\nKeypad=yes\nKeyMatrix_4_1=Enter\nKeyMatrix_4_2=Up\n"
               "KeyMatrix_4_3=Down\nKeyMatrix_4_4=Escape\n")
    with lcdd(tmp_path, panel, "hd44780", options) as keys:
        panel.wait(lambda state: state["text"][0] == TEXT and bar_length(state) == 13)
        previous = None
        for code, name in enumerate(["Up", "Down", "Enter", "Escape"], 1):
            panel.ask(f"press {code:02x}")
            # The key before may have repeated while it was held.
            assert next(key for key in keys if key != previous) == name
            panel.ask(f"release {code:02x}")
            previous = name
        state = panel.ask("state")
    assert state["counters"]["polls"] >= 4
    assert state["faults"] == []


@pytest.mark.parametrize("model", ["ezio-300"])
def test_mtc_s16209x(panel, tmp_path):
    # It ends each goto with a NUL, which shows glyph 0 and pushes the row's last cell out of sight.
    with lcdd(tmp_path, panel, "mtc_s16209x"):
        state = panel.wait(lambda state: state["text"][0] == "₀" + TEXT[:-1] and
                           bar_length(state) == 13)
    assert state["text"][1].startswith("₀")
    assert state["faults"] == []


@pytest.mark.parametrize("model", ["ezio-100"])
def test_mtc_s16209x_starts_only_once(panel, tmp_path):
    with lcdd(tmp_path, panel, "mtc_s16209x"):
        state = panel.wait(lambda state: state["counters"]["bytes"] > 40)
    assert state["text"][0].rstrip() == "**"
    assert [(fault["kind"], fault["bytes"]) for fault in state["faults"]] == [
        ("undocumented", "fe01")]


@pytest.mark.parametrize("model", ["a125"])
def test_icp_a106(panel, tmp_path):
    with lcdd(tmp_path, panel, "icp_a106") as keys:
        panel.wait(lambda state: state["text"] == [TEXT, "██|".ljust(16)])
        # Each key has one name for a short press and another for a long one.
        for code, names in ("01", {"Enter", "Escape"}), ("02", {"Down", "Up"}):
            panel.ask(f"press {code}")
            panel.ask(f"release {code}")
            assert next(keys) in names
        state = panel.ask("state")
    assert state["settings"]["backlight"]
    assert state["faults"] == []


@pytest.mark.parametrize("model", ["lcm"])
def test_asustor_sticks_on_command(panel):
    """No packaged client drives this panel."""
    switch_off, flush = "f001110002", "f0010000f1"
    panel.ask("stick")
    panel.ask(f"feed {switch_off}")
    state = panel.ask("state")
    assert (state["settings"]["display_on"], state["counters"]["refusals"]) == (True, 1)
    panel.ask(f"feed {flush} {flush} {switch_off}")
    state = panel.ask("state")
    assert (state["settings"]["display_on"], state["faults"]) == (False, [])
