# SPDX-License-Identifier: GPL-2.0
"""Debian's own programs on /dev/ttyLCDN, with our terminfo entry and with common ones."""

import re
from pathlib import Path

import pytest
from displays import LCD4041, cursor_shown

from rig import host
from rig.firmware import Display

pytestmark = pytest.mark.amd64

KEY_CODES = {"e": 18, "c": 46, "h": 35, "o": 24, "i": 23, "x": 45, " ": 57, "backspace": 14,
             "enter": 28, "up": 103, "down": 108}
KEYPAD = Display("matrix-orbital,lk204-25", {"character-rom": "a00", "linux,keymap": [
    place // 5 << 24 | place % 5 << 16 | code for place, code in enumerate(KEY_CODES.values())]},
    emulator=["--model", "lk204-25", "--rom", "a00"])
NARROW, WIDE = 0, 1
LOCALE = "/usr/lib/locale/C.utf8/LC_CTYPE"
each_term = pytest.mark.parametrize("term", ["serial-lcd", "vt100", "linux", "xterm"])


@pytest.fixture(scope="module")
def extras():
    host.install("procps", "ncurses-bin", "ncurses-base", "libncurses-dev", "gcc")
    folder = host.WORK / "terminal"
    folder.mkdir(parents=True, exist_ok=True)
    host.run("/usr/bin/tic", "-o", folder, host.ROOT / "scripts/terminfo/serial-lcd.ti")
    for name, library in ("menu", "-lncurses"), ("wide", "-lncursesw"):
        host.run("gcc", "-Wall", "-Wextra", "-Werror", "-o", folder / name,
                 host.ROOT / f"scripts/test/e2e/guest/{name}.c", library)
    return {"host_programs": ["bash", "grep", "tail", "top", "tput", "watch", str(folder / "menu"),
                              str(folder / "wide")],
            "files": {"/lib/terminfo/s/serial-lcd": folder / "s/serial-lcd", LOCALE: Path(LOCALE)}}


@pytest.fixture
def guest(boot, extras):
    guest = boot(KEYPAD, LCD4041, **extras)
    guest.show("", NARROW)
    return guest


def start(guest, index, term, command):
    """Run a command in a session of its own, with the display as its terminal."""
    guest.put("/tmp/job", f"exec <>/dev/ttyLCD{index} >&0 2>&0\n{command}\necho $? > /tmp/status")
    guest.sh(f"rm -f /tmp/status; TERM={term} setsid sh /tmp/job &")
    return guest.displays[index]


def status(guest):
    return int(guest.sh("until [ -s /tmp/status ]; do usleep 50000; done; cat /tmp/status"))


def press(display, *keys):
    for key in keys:
        for action in "press", "release":
            display.command(f"{action} {ord('A') + list(KEY_CODES).index(key):x}")


def test_tail_follows_a_log(guest):
    guest.put("/tmp/log", "".join(f"old {number}\n" for number in range(20)))
    display = start(guest, NARROW, "serial-lcd",
                    "/usr/bin/tail -f /tmp/log | /usr/bin/grep --color --line-buffered '[0-9]'")
    display.wait_text("old 17", "old 18", "old 19")
    guest.sh("echo 'colour at the edge 1 is kept' >> /tmp/log")
    display.wait_text("old 19", "colour at the edge 1", " is kept")


@each_term
def test_watch(guest, term):
    guest.put("/tmp/value", "first\n")
    display = start(guest, WIDE, term, "/usr/bin/watch -t -d -n 0.2 cat /tmp/value")
    display.wait_text("first")
    lines = [f"{number}: {'=' * 36}|" for number in range(6)]
    guest.put("/tmp/value", "\n".join(lines))
    display.wait_text(*lines[:4])
    guest.put("/tmp/value", "\n".join(lines[1:4]))
    display.wait_text(*lines[1:4])


@each_term
def test_top(guest, term):
    display = start(guest, WIDE, term, "/usr/bin/top -d 1")
    heads = r"top - \d\d:\d\d:\d\d up .*", " +", " +PID USER +PR +NI .*", r" +\d+ root .*"
    display.wait(lambda state: all(map(re.fullmatch, heads, state["text"])))


def test_tput(guest):
    display = start(guest, WIDE, "serial-lcd", """
        t() { /usr/bin/tput "$@"; }
        echo junk; t clear; printf '%s by %s' $(t cols) $(t lines)
        t cup 1 4; printf abcdef; t cub 4; t dch 2; t ich 1; t sc
        t cup 2 0; printf 'gone\\nlast'; t cuu1; t dl1; t il1; printf done
        t hpa 10; t smacs; printf q; t rmacs; t ht; printf q
        t rc; t cnorm""")
    assert status(guest) == 0
    display.wait_text("40 by 4", "    ab ef", "done      -     q", "last")
    display.wait(lambda state: cursor_shown(state) == (6, 1))


@pytest.mark.parametrize("shell", ["/usr/bin/bash --norc", "/bin/sh"])
def test_shell_on_the_keypad(guest, shell):
    display = start(guest, NARROW, "serial-lcd", f"PS1='> ' {shell} -i")
    display.wait(lambda state: any(row.rstrip() == ">" for row in state["text"]))
    press(display, *"echo hx", "backspace", "i", "enter")
    display.wait(lambda state: "> echo hi|hi|>" in "|".join(map(str.rstrip, state["text"])))
    press(display, "up", *" oh", "enter")
    display.wait_text("hi", "> echo hi oh", "hi oh", ">")


@each_term
def test_ncurses_menu_on_the_keypad(guest, term):
    items = ["start", "stop", "pause", "eject", "update", "settings"]
    arrow = "→" if term in ("serial-lcd", "linux") else ">"
    display = start(guest, NARROW, term, "menu")

    def wait_for(top, chosen):
        lines = [f" {items[item]}, item {item}" for item in range(top, top + 3)]
        lines[chosen - top] = arrow + lines[chosen - top][1:]
        display.wait_text("₀-Menu-------------₁", *lines)

    wait_for(0, 0)
    for chosen in range(1, 6):
        press(display, "down")
        wait_for(max(chosen - 2, 0), chosen)
    for chosen in range(4, 0, -1):
        press(display, "up")
        wait_for(min(chosen, 3), chosen)
    press(display, "enter")
    assert status(guest) == 1


def test_curses_stays_aligned_after_wide_characters(guest):
    display = start(guest, NARROW, "serial-lcd", "/usr/bin/wide")
    assert status(guest) == 0
    guest.show("", NARROW)
    assert [row[9:] for row in display.text()] == ["|new"] * 4
    assert display.text()[0].startswith("ｶﾞｲ ﾄﾞ...")
