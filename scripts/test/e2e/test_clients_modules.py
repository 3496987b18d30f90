# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd and lcd4linux drive the emulated CFA-632 and CFA-634.

lcd4linux's Newhaven driver speaks only I2C, so it cannot use a pty.
"""

import pytest

import test_clients
from bench import peers
from test_clients import SIGNS, bar_length, lcdd

module = test_clients.module

pytestmark = pytest.mark.parametrize("model", ["632", "634"])


def test_lcdd(module, model, tmp_path):
    options = "NewFirmware=yes\nSize={cols}x{rows}\n".format(**module.ask("state"))
    with lcdd(tmp_path, model, module.port, "CFontz", options) as client:
        # The caret is below 20 in the ROM, so it goes straight to the controller.
        client.sendall(f"""hello
screen_add s
screen_set s -heartbeat off -priority foreground -backlight on
widget_add s bar hbar
widget_set s bar 1 2 13
widget_add s text string
widget_set s text 2 1 "LCDd ^{SIGNS}"
""".encode())
        state = module.wait(lambda state: state["text"][0].rstrip() == f" LCDd ^{SIGNS}" and
                            bar_length(state) == 13)
    assert (state["settings"]["contrast"], state["settings"]["brightness"]) == (40, 70)
    assert state["faults"] == []


def test_lcd4linux(module, model, tmp_path):
    config = f"""
Display d {{\nDriver 'Crystalfontz'\nModel '{model}'\nPort '{module.port}'
Speed {module.ask("state")["speed"]}\nContrast 40\nBacklight 70\n}}
Widget text {{\nclass 'Text'\nwidth 15\nexpression 'lcd4linux {SIGNS}'\n}}
Widget bar {{\nclass 'Bar'\nlength 10\ndirection 'E'\nmin 0\nmax 100\nexpression 25\n}}
Layout l {{\nRow1 {{\nCol2 'text'\n}}\nRow2 {{\nCol1 'bar'\n}}\n}}
Display 'd'\nLayout 'l'
"""
    with peers.lcd4linux(tmp_path, config):
        state = module.wait(lambda state: state["text"][0].startswith(" lcd4linux ") and
                            bar_length(state) == 15)
    # It sends FE for the underscore, though it also takes that code for the vertical bar.
    assert state["text"][0].rstrip() == " lcd4linux []@$|"
    assert (state["settings"]["contrast"], state["settings"]["brightness"]) == (40, 70)
    assert state["faults"] == []
