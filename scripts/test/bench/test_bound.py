# SPDX-License-Identifier: GPL-2.0
"""The lower bound is never above what can be done, and is not far below it."""

import random

import pytest

from bench import bound, native, workloads
from bench.workloads import BPP420, LCD4041, LK204, Model
from rig import host

MODELS = {model.name: model for model in workloads.MODELS}


def tiny_frames(model: Model, count: int, rng: random.Random) -> list[str]:
    """Frames of blanks, a and b, in which text changes, moves up and goes."""
    size = model.columns * model.rows
    cells = rng.choices(" ab", k=size)
    frames = []
    for _ in range(count):
        frames.append("\f" + "\n".join("".join(cells[start:start + model.columns])
                                       for start in range(0, size, model.columns)))
        change = rng.choice(("text", "text", "scroll", "stretch", "column", "all"))
        if change == "scroll":
            cells = (cells[rng.randint(1, model.rows) * model.columns:] + [" "] * size)[:size]
        elif change == "stretch":
            first, last = rng.randrange(size // 3 + 1), size - rng.randrange(size // 3 + 1)
            cells[first:last] = " " * (last - first)
        elif change == "column":
            cells[rng.randrange(model.columns)::model.columns] = " " * model.rows
        elif change == "all":
            cells = rng.choices("ab", k=size)
        for index in rng.sample(range(size), rng.randrange(3)):
            cells[index] = rng.choice(" ab")
    return frames


def against_search(name: str, columns: int, rows: int, count: int) -> None:
    model = MODELS[name]._replace(columns=columns, rows=rows)
    frames = tiny_frames(model, count, random.Random(f"{name} {model.size}"))
    bounds, exact = bound.running_totals(model, frames), bound.exact_totals(model, frames)
    assert all(low <= least for low, least in zip(bounds, exact, strict=True))
    assert bounds[-1] >= 0.9 * exact[-1] > 0


@pytest.mark.parametrize("name", MODELS)
def test_every_model_against_the_exhaustive_search(name):
    against_search(name, 2, 2, 30)


@pytest.mark.parametrize("name, columns, rows, count", [
    ("lcd4041", 2, 3, 20), ("lk204-25", 1, 4, 40), ("bpp-420", 2, 3, 20), ("bpp-420", 7, 1, 12),
    ("fipc8367", 3, 2, 12), ("bpk-000", 1, 4, 40), ("cfa635", 2, 3, 6),
])
def test_bulk_edits_and_wraps_against_the_exhaustive_search(name, columns, rows, count):
    against_search(name, columns, rows, count)


@pytest.mark.parametrize("name", MODELS)
def test_the_planner_never_beats_it(name):
    model = MODELS[name]
    frames = workloads.scattered_frames(model, 4)
    sent = native.frame_bytes(model, frames)
    for count, low in enumerate(bound.running_totals(model, frames), 1):
        assert low <= sum(sent[:count])
    assert low > 0


@pytest.mark.parametrize("model, frames, least", [
    pytest.param(LCD4041, ["same"], 0, id="one frame"),
    pytest.param(LCD4041, ["same", "same"], 0, id="no change"),
    # The cursor may start on the first cell. After that, each digit needs a backspace.
    pytest.param(LCD4041, ["\n  1", "\n  2", "\n  3", "\n  4"], 1 + 2 + 2, id="frame to frame"),
    # Two letters, and a goto between them.
    pytest.param(MODELS["clone"], ["", "a\n\n         b"], 1 + 4 + 1, id="goto"),
    # Likewise, though a letter and a backspace make a loop of only two bytes.
    pytest.param(LCD4041, ["", "\n     a\n\n          b"], 1 + 4 + 1, id="no stray loop"),
    pytest.param(MODELS["clone"], ["a-b", "c-d"], 3, id="a gap is written again"),
    # The first frame ends with a, so that the second can go straight on.
    pytest.param(MODELS["clone"], ["", "a\n\n  b", "ac\n\n  b"], 1 + 4 + 1 + 1, id="foresight"),
    # A goto to column 9 has a fourth byte, so it is the one to start at.
    pytest.param(MODELS["cfa634"], ["", "     a\n         b"], 1 + 3 + 1, id="a cheap goto"),
    pytest.param(MODELS["cfa634"], ["", "         a\n         b"], 1 + 4 + 1, id="a dear goto"),
    # Backspace, next row, marker.
    pytest.param(LCD4041, [">a\n b", " a\n>b"], 3, id="a backspace writes"),
    pytest.param(LCD4041, ["some\nold\ntext", "ab"], 1 + 2, id="clear"),
    # Scrolling may be on. The two letters end in the last cell, which scrolls.
    pytest.param(LCD4041, ["one\ntwo\nthree\nfour", f"two\nthree\n{'four':38}ab\nc"], 2 + 1,
                 id="text before a scroll"),
    pytest.param(LK204._replace(rows=1), ["text", ""], 1, id="a scroll in place of a clear"),
    # The cursor is left on the last cell. Any byte scrolls there, and the new row scrolls again.
    pytest.param(LK204._replace(columns=2, rows=2), ["aa\nb", "b\na", "bb"], 2 + 1 + 2,
                 id="all the old text scrolls away"),
    pytest.param(BPP420, ["abcd\n" * 4, "a  d\n" * 4], 2, id="columns"),
    # The last row's letter is cleared with its column, and takes a move and a byte to restore.
    pytest.param(BPP420, ["ab\n" * 4, "a\na\na\nab"], 1 + 2, id="a column spoils a cell"),
    # Three bytes and the digit blank seven cells. The rows below rule out columns and a clear.
    pytest.param(BPP420, ["12345678\nabcdefgh\nabcdefgh", "       9\nabcdefgh\nabcdefgh"], 3 + 1,
                 id="field"),
    # A packet has six bytes besides its text.
    pytest.param(MODELS["cfa635"], ["", "a     b"], 6 + 7, id="one run"),
    pytest.param(MODELS["cfa635"], ["", "a       b"], 2 * (6 + 1), id="two runs"),
    pytest.param(MODELS["a125"], ["", "a"], 4 + 16, id="a whole row"),
])
def test_cases_that_can_be_worked_out(model, frames, least):
    assert bound.least_bytes(model, ["\f" + frame for frame in frames]) == least


def test_text_that_is_not_ascii_is_refused():
    with pytest.raises(host.RigError, match="printable ASCII"):
        bound.least_bytes(LCD4041, ["\fcafe", "\fcaf\N{LATIN SMALL LETTER E WITH ACUTE}"])
