# SPDX-License-Identifier: GPL-2.0
"""A lower bound on the bytes that show a series of frames. See Documentation/bound.rst."""

import functools
import subprocess
from pathlib import Path

from rig import build, host

from . import workloads
from .workloads import Model


@functools.cache
def _program() -> Path:
    host.install("libglpk-dev")
    return build.program("test/bench/lower-bound")


@functools.cache
def _exhaustive_program() -> Path:
    return build.program("test/bench").with_name("fewest")


def _totals(program: Path, model: Model, frames: list[str]) -> list[int]:
    screens = ("".join(row[:model.columns] for row in workloads.rows_of(frame, model)) + "\n"
               for frame in frames)
    done = subprocess.run([str(program), model.name, model.size], input="".join(screens),
                          capture_output=True, text=True)
    if done.returncode:
        raise host.RigError(done.stderr or f"{program.name} ended with status {done.returncode}")
    return [int(line) for line in done.stdout.splitlines()]


def running_totals(model: Model, frames: list[str]) -> list[int]:
    """The bound for frames[:2], for frames[:3], and so on."""
    return _totals(_program(), model, frames)


def exact_totals(model: Model, frames: list[str]) -> list[int]:
    """Likewise the true least, on a screen of up to ten cells that are blank, a or b."""
    return _totals(_exhaustive_program(), model, frames)


def least_bytes(model: Model, frames: list[str]) -> int:
    """No operations of the model show frames[1:] in fewer, wherever frames[0] left the cursor."""
    return max(running_totals(model, frames), default=0)
