# SPDX-License-Identifier: GPL-2.0
"""The parts of the benchmark's method that could go wrong and still give a figure."""

import pytest

from bench import figures, idle, latency, peer_bytes, repeats, session, traffic, workloads
from bench.latency import Ours, Times
from bench.pairings import LCDD, Peer
from bench.recording import Recording
from bench.workloads import CFA635, LK204, NAMES, Traffic
from rig import host

SETTINGS = b"\xfeB\0\xfeV\xfeG\1\1"


def idling(tick, cut=2):
    """A recording that starts in the middle of a tick."""
    reads = [number * 125 for number in range(5) for _ in tick]
    return Recording((tick * 5)[cut:], reads[cut:], [], [])


@pytest.mark.parametrize("filler", [b"", b"ping"])
def test_what_a_peer_repeats_is_not_counted(filler):
    quiet, draws = SETTINGS + filler, [b"\xfeG\1\1new", b"\xfeG\2\1x"]
    tick = repeats.learn(idling(quiet), "old", quiet + SETTINGS + draws[0] + quiet + SETTINGS[:5])
    before = b"start" + SETTINGS + b"first frame" + quiet
    data = before + SETTINGS + draws[0] + quiet * 3 + SETTINGS + draws[1] + quiet * 2
    assert repeats.drawing(data, len(before), len(data), tick) == b"".join(draws)


def test_a_peer_that_always_redraws_pays_once_for_each_frame():
    old, new, newer = (SETTINGS + text for text in (b"old", b"new", b"not"))
    tick = repeats.learn(idling(old), "old", old + new * 2)
    data = old * 2 + new * 3 + newer * 3
    assert repeats.drawing(data, len(old) + 1, len(data), tick) == new + newer


def test_a_silent_peer_is_counted_whole():
    tick = repeats.learn(Recording(b"", [], [], []), "old", b"new")
    assert repeats.drawing(b"startaaaaend", 5, 9, tick) == b"aaaa"


def test_counted_bytes_must_draw_every_frame():
    frames = ["\f", "\fa", "\fb"]
    with session.new_display(LK204) as display:
        display.command("feed fe58")
        assert peer_bytes.replay(display, LK204, b"a\xfeHb", frames).sent == 4
        display.command("feed fe58")
        with pytest.raises(host.RigError, match="do not draw"):
            peer_bytes.replay(display, LK204, b"b", frames)


def test_a_peer_that_shows_a_wrong_screen_gets_no_count(monkeypatch):
    monkeypatch.setattr(session, "START_SECONDS", 0)
    monkeypatch.setattr(session, "FRAME_SECONDS", 1)
    assert peer_bytes.measure(LK204, Peer(LCDD, "CFontz", "")).traffic == {}


def test_round_trips_count_only_where_packets_are_answered():
    ours, theirs = (dict.fromkeys(NAMES, Traffic(*pair)) for pair in ((100, 5), (150, 4)))
    assert not any(figure.met for figure in traffic.against_best(CFA635, ours, [theirs]))
    assert all(figure.met for figure in traffic.against_best(LK204, ours, [theirs]))


def test_every_miss_is_reported():
    found = [figures.Figure("", value, "", most=2) for value in (1, 3, 2, 4)]
    assert figures.worst(found) == found[1::2]
    assert figures.worst(found[::2]) == [found[2]]


@pytest.mark.parametrize("ours, met", [(Times(20, 30), True), (Times(21, 30), False),
                                       (Times(20, 31), False)])
def test_one_cell_may_add_a_fifth_of_what_the_best_peer_adds(ours, met):
    theirs = [Times(500, 1000), Times(60, 110)]
    assert latency.against_best(LK204, latency.ONE_CELL, Ours(ours, 10), theirs).met == met


def test_a_row_that_never_changes_waits_for_the_whole_flood():
    screens = [(when, [str(when), "still"]) for when in (10, 20, 60, 90)]
    flood = Recording(b"", [], [], screens)
    assert [flood.longest_wait(row, 0, 100) for row in (0, 1)] == [40, 100]


def test_each_frame_changes_as_many_cells_as_it_claims():
    for make, cells in (workloads.one_cell_frames, 1), (workloads.full_frames, 80):
        frames = make(LK204, 200)
        assert {sum(a != b for a, b in zip(*pair)) for pair in zip(frames, frames[1:])} == {cells}


def test_calls_close_together_are_one_wake_up():
    trace = "# tracer: function\n" + "".join(
        f" kworker/u9:0-31 [001] ..... {when:.6f}: worker_run <-process_one_work\n"
        for when in (7.1, 7.1001, 7.4))
    assert (idle.wake_ups(trace), idle.wake_ups("# tracer: function\n")) == (2, 0)
