# SPDX-License-Identifier: GPL-2.0
"""The owner of a display, who answers lcdctl check from what an emulator shows."""

import contextlib
import os
import re
import time
from collections.abc import Callable, Sequence

from rig.emulator import State
from rig.guest import Guest

REPORT = "/tmp/report"
PROMPT = "\n> "


def brightness(state: State) -> int:
    settings = state["settings"]
    if not settings["display_on"]:
        return 0
    return int((1 + settings["backlight"]) * settings["brightness"] * settings["luminance"])


def _stripped(rows: Sequence[str]) -> list[str]:
    return [row.rstrip(" ") for row in rows]


class Owner:
    """Starts a check. `look` gives the state of the display on the bench."""

    def __init__(self, guest: Guest, look: Callable[[], State], glyphs_in_ram: bool = False,
                 press_keys: Callable[["Owner"], bool] = lambda owner: False) -> None:
        self.guest = guest
        self.look = look
        self.glyphs_in_ram = glyphs_in_ram
        self.press_keys = press_keys
        self.output = ""
        self.status: int | None = None
        self._answered = 0
        self._brightness = 0
        guest.sh(f"rm -f /tmp/in /tmp/status; mkfifo /tmp/in; : >/tmp/out; "
                 f"(lcdctl check --report {REPORT} </tmp/in >/tmp/out 2>&1 & echo $! >/tmp/pid; "
                 "wait $!; echo $? >/tmp/status) &")
        self.input = guest.open("/tmp/in", os.O_WRONLY | os.O_CLOEXEC)

    def wait(self, done: Callable[[str], object]) -> None:
        """Until the output is as wanted, or the check has ended."""
        deadline = time.monotonic() + 120
        while True:
            with contextlib.suppress(FileNotFoundError, ValueError):
                self.status = int(self.guest.read("/tmp/status"))
            self.output = self.guest.read("/tmp/out").decode(errors="replace")
            if self.status is not None or done(self.output):
                return
            assert time.monotonic() < deadline, self.output
            time.sleep(0.02)

    def question(self) -> str:
        """All that is new, up to the next prompt. Empty once the check has ended."""
        self.wait(lambda output: output.count(PROMPT) > self._answered)
        return "" if self.status is not None else self.output.split(PROMPT)[self._answered]

    def type(self, line: str) -> None:
        self._answered += 1
        self.input.write(f"{line}\n")

    def answer(self, until: str = "\0") -> "Owner":
        """Answer to the end, or up to the question with these words."""
        while (question := self.question()) and until not in question:
            words = self._choose(question, self.look())
            choice = re.search(rf"^  (\d)\) .*{re.escape(words)}", question, re.M)
            assert choice, f"no choice has {words!r}:\n{question}"
            self.type(choice[1])
        return self

    def advice(self) -> str:
        """The options for lcdctl attach that the check gave."""
        return " ".join(re.findall(r"lcdctl attach: +(.*)", self.output))

    def _choose(self, question: str, state: State) -> str:
        before, self._brightness = self._brightness, brightness(state)
        text = _stripped(state["text"])
        picture = _stripped(re.findall(r"^    \|(.*)\|$", question, re.M))
        if "What does the display show?" in question:
            return self._greeting(re.findall(r'1\) "(.*)"', question)[0], text)
        if "in each corner" in question:
            return self._corners(picture, text, state["cols"])
        if "wide is the glass" in question:
            return str(state["cols"])
        if "How many rows" in question:
            return str(state["rows"])
        if "end like this" in question:
            return "yes" if text == picture else "no"
        if "between the brackets?" in question:
            return text[0][1] if text[0][1] in "°ßα" else "something else"
        if letters := re.search(r'Does the display show "(.*)"', question):
            return "yes" if text[0] == letters[1] else "no"
        if "are in RAM" in question:
            return "yes" if self.glyphs_in_ram else "no"
        if "between the brackets now" in question:
            return self._glyph("heart" in question, text[0], state["dots"][0][1])
        if "dark, or dimmer" in question:
            return "yes" if self._brightness < before else "no"
        if "bright again" in question:
            return "yes" if self._brightness > before else "no"
        assert "Press each key" in question, question
        return "yes" if self.press_keys(self) else "none was"

    @staticmethod
    def _greeting(greeting: str, text: list[str]) -> str:
        whole = "\n".join(text).rstrip()
        if whole == greeting:
            return "nothing else"
        if greeting in whole:
            return "elsewhere"
        return "only wrong" if whole and "Crystalfontz" not in whole else "start-up screen"

    @staticmethod
    def _corners(picture: list[str], text: list[str], columns: int) -> str:
        if len(picture[0]) == columns:
            if text == picture:
                return "yes"
            if text == [*picture[:-1], picture[-1][:-1]]:
                return "last letter is missing"
            if text == [*picture[1:], ""]:
                return "moved up"
        return "too small"

    @staticmethod
    def _glyph(heart: bool, row: str, dots: list[int]) -> str:
        if row[1:] in ("^)", "*)"):
            return "plain"
        widths = [line.bit_count() for line in dots if line]
        if not (re.fullmatch(r"\([₀-₇]\)", row) and widths):
            return "something else"
        upright = widths[-1] == 1 if heart else widths == sorted(widths)
        return ("heart" if heart else "points up") if upright else "upside down"
