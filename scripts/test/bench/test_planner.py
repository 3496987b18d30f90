# SPDX-License-Identifier: GPL-2.0
"""Guards the planner's byte counts, which depend on nothing but the frames."""

import pytest

from bench import native, workloads
from bench.workloads import BPP420, LCD4041, LK204, LK404

# In the order of workloads.NAMES. Lower a figure when the planner improves.
BYTES = {
    LCD4041: (134, 1847, 507, 2076, 2605, 3887),
    LK204: (197, 1903, 724, 1135, 1462, 2386),
    LK404: (197, 1903, 724, 2076, 2665, 4261),
    BPP420: (132, 1172, 749, 3705, 1292, 2039),
}


@pytest.mark.parametrize("model", BYTES, ids=lambda model: model.name)
def test_workload_bytes(model):
    assert tuple(sum(native.frame_bytes(model, workloads.frames(name, model)))
                 for name in workloads.NAMES) == BYTES[model]


@pytest.mark.parametrize("model", BYTES, ids=lambda model: model.name)
def test_scattered_frames_cost_no_more_than_rewriting_the_screen(model):
    frames = workloads.scattered_frames(model, 500)
    assert 0 < max(native.frame_bytes(model, frames)) <= model.columns * model.rows + 4


# Scrolling so few cells takes next to no time, and the search does it again and again.
SCROLLING = {("lcd4041", "2x4"): 1.5, ("lcd2041", "2x4"): 0.6, ("lcd2041", "4x2"): 0.01}


@pytest.mark.parametrize("model, percent", [
    ("lcd4041", 0.3), ("bpp-420", 3), ("lcd2041", 0), ("bpp-420-old-mode", 0), ("fipc8367", 0),
])
@pytest.mark.parametrize("size", native.TINY_SIZES)
def test_plans_are_near_the_optimum(model, percent, size):
    percent = SCROLLING.get((model, size), percent)
    result = native.against_optimum(model, size, starts=2)
    assert 0 < result["planned"] <= result["optimal"] * (1 + percent / 100)
