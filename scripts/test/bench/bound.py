# SPDX-License-Identifier: GPL-2.0
"""A lower bound on the bytes that show a series of frames. See Documentation/bound.rst."""

import functools
from pathlib import Path

from rig import build, host

from . import native, workloads
from .workloads import Model


@functools.cache
def _program() -> Path:
    host.install("libglpk-dev")
    return build.program("test/bench/lower-bound")


def _totals(program: Path, model: Model, frames: list[str]) -> list[int]:
    screens = ("".join(row[:model.columns] for row in workloads.rows_of(frame, model)) + "\n"
               for frame in frames)
    return native.run(program, model.name, model.size, text="".join(screens))


def running_totals(model: Model, frames: list[str]) -> list[int]:
    """The bound for frames[:2], for frames[:3], and so on."""
    return _totals(_program(), model, frames)


def exact_totals(model: Model, frames: list[str]) -> list[int]:
    """Likewise the true least, on a screen of up to ten cells that are blank, a or b."""
    return _totals(native.programs() / "fewest", model, frames)


def least_bytes(model: Model, frames: list[str]) -> int:
    """No operations of the model show frames[1:] in fewer, wherever frames[0] left the cursor."""
    return max(running_totals(model, frames), default=0)
