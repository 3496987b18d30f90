# SPDX-License-Identifier: GPL-2.0
"""How long write() takes, and that it grows no faster than the data."""

import statistics

from . import figures, module, workloads, writer
from .figures import Figure
from .workloads import LCD4041

MB = 1_000_000
TURNS = 5
FRAMES = 64


def run() -> bool:
    with module.boot([LCD4041]) as (guest, (unit,), _):
        command = writer.command(guest, unit.node, workloads.full_frames(LCD4041, FRAMES))

        def mean_ms(size: int, times: int) -> float:
            return statistics.mean(int(guest.sh(f"{command} bulk {size}")) / 1e6
                                   for _ in range(times))

        # A short write is noisy, so it is repeated.
        turns = [(mean_ms(MB, 10), mean_ms(10 * MB, 1)) for _ in range(TURNS)]
    small, large = map(statistics.fmean, zip(*turns))
    return figures.publish("write", [
        Figure("1 MB, which is 9 minutes of wire", small, "ms"),
        Figure("10 MB against 1 MB", large / small, "times", most=11)], after=figures.load())
