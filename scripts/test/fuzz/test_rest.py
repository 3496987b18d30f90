# SPDX-License-Identifier: GPL-2.0
"""When the worker wakes and when it rests, on the fuzzers' made-up clock."""

import itertools

import pytest

from fuzz import campaign
from fuzz.seeds import ACTION
from rig import models

# As arguments of script.c's actions. The first two differ in the kind of trouble.
ERRORS_FOR_A_MINUTE = 0xff
FULL_FOR_15_S = 0xdf
A_MINUTE = 0xff
HALF_A_MINUTE = 0xef


def act(letter, argument=0):
    return ACTION + letter.encode() + bytes([argument])


def play(model, script, speed=None):
    """The time of each step, in seconds, and what it was. The display has started before."""
    names = [each.name for each in models.models()]
    described = models.models()[names.index(model)]
    header = [names.index(model), len(described.sizes) - 1,
              described.speeds.index(speed) if speed else 0, 0]
    return campaign.trace("line", bytes(header) + script)


def times(steps, *words):
    return [time for time, what in steps if what.startswith(words)]


def gaps(moments):
    return [round(later - sooner) for sooner, later in itertools.pairwise(moments)]


@pytest.mark.parametrize("model", sorted({each.protocol.partition(",")[2]
                                          for each in models.models()}))
def test_an_idle_display_wakes_only_for_its_restores(model):
    steps = play(model, b"hello" + act("p", A_MINUTE) * 3)
    began = times(steps, "write")[0]
    busy = [time for time in times(steps, "wakes", "sent") if time > began + 2]
    # The restores are due at 61 s, 121 s and 181 s on this clock.
    assert {int(time - 1) // 60 for time in busy} == {1, 2, 3}
    assert all((time - 1) % 60 < 2 for time in busy)


def test_retries_back_off():
    steps = play("bpp-420", act("x", ERRORS_FOR_A_MINUTE) + b"hello" +
                 (act("p", HALF_A_MINUTE) + act("x", ERRORS_FOR_A_MINUTE)) * 3)
    assert gaps(times(steps, "discarded")) == [1, 2, 4, 8, 16, 32, 32, 32]


@pytest.mark.parametrize("wish", [b"x", act("s"), act("n")], ids=["write", "fsync", "byte"])
def test_a_wish_or_a_sign_of_life_ends_the_wait(wish):
    steps = play("lcd4041", act("x", ERRORS_FOR_A_MINUTE) + b"hello" + act("p", 0xe9) + wish)
    # 18.4 s after the failure, in the middle of a wait of 16 s.
    assert gaps(times(steps, "discarded"))[:5] == [1, 2, 4, 8, 3]


def test_a_write_during_a_failing_try_counts_too():
    # The fourth try waits for room from 8.5 s to 9 s, and the write comes at 8.7 s.
    steps = play("bpp-420", act("x", FULL_FOR_15_S) + b"one" + act("p", 0xd8) + act("p", 0x98) +
                 b"two")
    failures = times(steps, "discarded")
    assert 0 < failures[3] - times(steps, "write")[1] < 0.5
    assert failures[4] - failures[3] < 2


def test_a_line_that_has_worked_again_is_retried_soon():
    trouble = act("x", ERRORS_FOR_A_MINUTE)
    steps = play("bpp-420", trouble + b"one" + act("p", A_MINUTE) + act("p", HALF_A_MINUTE) +
                 trouble + b"two")
    assert gaps(times(steps, "discarded"))[6:] == [1, 2, 4, 8, 16]


def test_a_full_port_is_not_polled():
    steps = play("bpp-420", act("x", FULL_FOR_15_S) + b"hello")
    assert len(times(steps, "waits for room")) == 2 * len(times(steps, "discarded")) > 0


@pytest.mark.parametrize("speed", [57600, 115200])
def test_filler_on_the_last_cell_of_an_adafruit_overruns_nothing(speed):
    """The fuzzer's judge fails on an overrun."""
    steps = play("usb-serial-backpack", b"\n".join([b"x" * 20] * 4) + act("s") +
                 act("x", 0x84) + act("r") + act("s"), speed)
    assert len(times(steps, "sent H")) == 2
