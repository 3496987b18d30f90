# SPDX-License-Identifier: GPL-2.0
"""The bytes for the six workloads on each model: the module's, the peers' and the least."""

from collections import ChainMap
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from . import bound, chart, figures, module, page, pairings, peer_bytes, workloads
from .figures import Figure
from .pairings import PROGRAMS, Peer
from .workloads import BPP420, LCD4041, LK204, LK404, NAMES, Model, Traffic

SIDES = (*PROGRAMS, module.NAME)
LIMITS = {LK204: 8000, LK404: 12_000, LCD4041: 11_179, BPP420: 9114}

Counts = dict[str, Traffic]
Results = dict[tuple[Model, Peer], peer_bytes.Result]


def _ours(models: Sequence[Model]) -> dict[Model, Counts]:
    """Each workload starts on a display that has just been set up."""
    counts: dict[Model, Counts] = {model: {} for model in models}
    with module.boot(models) as (_, units, _):
        for name in NAMES:
            first, *rest = zip(*(workloads.frames(name, model) for model in models))
            module.show_all(units, ["\f"] * len(units))
            for unit in units:
                unit.set("restore", 1)
            module.show_all(units, ["\f"] * len(units))
            module.show_all(units, first)
            before = [unit.traffic() for unit in units]
            for frames in rest:
                module.show_all(units, frames)
            for unit, (sent, packets) in zip(units, before):
                after = unit.traffic()
                counts[unit.model][name] = Traffic(after.sent - sent, after.packets - packets)
    return counts


def _total(counts: Counts) -> int:
    return sum(traffic.sent for traffic in counts.values())


def _working(model: Model, theirs: Results) -> dict[str, Counts]:
    return {peer.program: result.traffic for (its, peer), result in theirs.items()
            if its == model and result.traffic}


def against_best(model: Model, ours: Counts, theirs: Sequence[Counts]) -> list[Figure]:
    def share(name: str) -> float:
        return model.line_ms(ours[name]) / min(model.line_ms(counts[name]) for counts in theirs)

    return [Figure(f"Against the best peer: {model.name}, {name}", 100 * share(name), "%", most=100)
            for name in NAMES if theirs]


def _row(model: Model, sides: dict[str, Counts], shares: list[Figure]) -> list[str]:
    def cell(counts: Counts) -> str:
        packets = sum(traffic.packets for traffic in counts.values())
        return f"{_total(counts):,}" + (f" ({packets:,})" if model.answer_bytes else "")

    return [model.name, model.size, *(cell(sides[name]) if name in sides else "" for name in SIDES),
            f"{max(share.value for share in shares):.1f} %" if shares else "no peer"]


def _peer_table(theirs: Results) -> str:
    def cell(model: Model, program: str) -> str:
        for (its, peer), result in theirs.items():
            if (its, peer.program) == (model, program):
                notes = sorted(result.faults) if result.traffic else ["wrong screen"]
                return peer.driver + (f": {', '.join(notes)}" if notes else "")
        return ""

    return page.table([["Model", *PROGRAMS], *(
        [model.name, *(cell(model, program) for program in PROGRAMS)]
        for model in dict.fromkeys(model for model, _ in theirs))])


def _bounds(models: Sequence[Model]) -> dict[Model, dict[str, int]]:
    return {model: {name: bound.least_bytes(model, workloads.frames(name, model)) for name in NAMES}
            for model in models}


def _bound_row(model: Model, ours: Counts, least: dict[str, int]) -> list[str]:
    cells = [f"{least[name]:,} ×{ours[name].sent / least[name]:.2f}" for name in NAMES]
    return [model.name, *cells, f"×{_total(ours) / sum(least.values()):.2f}"]


def run(models: Sequence[Model]) -> bool:
    module.prepare()
    pairs = pairings.pairs(models)
    with ThreadPoolExecutor(1 + len(pairs) + len(models)) as pool:
        bounds = pool.submit(_bounds, models)
        jobs = [pool.submit(peer_bytes.measure, *pair) for pair in pairs]
        ours = dict(ChainMap(*pool.map(_ours, module.groups(models))))
        results = {pair: job.result() for pair, job in zip(pairs, jobs)}
    theirs = {model: _working(model, results) for model in models}
    sides = {model: {**theirs[model], module.NAME: ours[model]} for model in models}
    shares = {model: against_best(model, ours[model], list(theirs[model].values()))
              for model in models}

    least = bounds.result()
    page.fill("bound", page.table([["Model", *NAMES, "All"], *(
        _bound_row(model, ours[model], least[model]) for model in models)]))
    below = sum(ours[model][name].sent < least[model][name] for model in models for name in NAMES)
    page.fill("peers", _peer_table(results))
    page.save(page.CHART, chart.draw("Bytes sent for the six workloads (fewer is better)", SIDES, {
        f"{model.name}, {model.size}": {name: _total(counts) for name, counts in row.items()}
        for model, row in sides.items()}))
    table = page.table([["Model", "Size", *SIDES, "Worst"],
                        *(_row(model, sides[model], shares[model]) for model in models)])
    return figures.publish("bytes", [
        *(Figure(f"Six workloads: {model.name}", _total(ours[model]), "bytes", most=limit)
          for model, limit in LIMITS.items() if model in ours),
        *figures.worst([share for model in models for share in shares[model]]),
        Figure("Counts of ours below the lower bound", below, "", most=0)], [table])
