# SPDX-License-Identifier: GPL-2.0
"""How long the planner takes, and how near its plans are to the best."""

import statistics

from . import figures, native, page, workloads
from .figures import Figure
from .workloads import LCD4041, NAMES

SCATTERED_FRAMES = 1000
OPTIMUM_MODELS = ("lcd4041", "bpp-420", "lcd2041", "bpp-420-old-mode", "fipc8367")
OPTIMUM_STARTS = 10


def run() -> bool:
    usual = [us for name in NAMES
             for us in native.planning_us(LCD4041, workloads.frames(name, LCD4041))]
    scattered = native.planning_us(LCD4041, workloads.scattered_frames(LCD4041, SCATTERED_FRAMES))
    return figures.publish("planning", [
        Figure("Workloads, mean", statistics.mean(usual), "µs"),
        Figure("Workloads, worst", max(usual), "µs", most=50),
        Figure("Random frames, worst", max(scattered), "µs", most=50)], after=figures.load())


def _optimum_row(model: str) -> list[str]:
    results = [native.against_optimum(model, size, OPTIMUM_STARTS) for size in native.TINY_SIZES]
    plans = sum(sum(result["excess"]) for result in results)
    optimal, planned = (sum(result[key] for result in results) for key in ("optimal", "planned"))
    return [model, f"{plans:,}", f"{sum(result['excess'][0] for result in results) / plans:.1%}",
            f"{planned / optimal - 1:.2%}", str(max(len(r["excess"]) for r in results) - 1)]


def run_optimum() -> bool:
    page.fill("optimum", page.table([["Model", "Plans", "Optimal", "Extra cost", "Most in one"],
                                     *map(_optimum_row, OPTIMUM_MODELS)]))
    return True
