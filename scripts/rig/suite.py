# SPDX-License-Identifier: GPL-2.0
"""Runs everything, on all cores."""

import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from xml.etree import ElementTree

from . import host, kernel, kunit, lint
from .tally import Tally, attempt

SCRIPTS = host.ROOT / "scripts"


def count(report: Path, status: int) -> Tally:
    """Count the tests in a JUnit report. If pytest itself failed, that is a failure too."""
    cases = list(ElementTree.parse(report).iter("testcase")) if report.exists() else []
    outcomes = [{child.tag for child in case} for case in cases]
    failed = sum(bool(tags & {"failure", "error"}) for tags in outcomes)
    skipped = sum(tags == {"skipped"} for tags in outcomes)
    return Tally(len(cases) - failed - skipped, failed or int(status != 0), skipped)


def pytest(arguments: Sequence[str], title: str = "") -> Tally:
    """With a title, show progress and then the output; without, show the output as it comes."""
    host.install("python3-pytest")
    with tempfile.TemporaryDirectory() as scratch:
        report, log = Path(scratch, "report.xml"), Path(scratch, "log")
        command = ["/usr/bin/python3", "-m", "pytest", "-c", str(SCRIPTS / "pytest.ini"),
                   f"--junitxml={report}", *arguments]
        if not title:
            return count(report, subprocess.run(command, cwd=host.ROOT).returncode)
        with log.open("w") as output:
            process = subprocess.Popen(command, cwd=host.ROOT, stdin=subprocess.DEVNULL,
                                       stdout=output, stderr=output)
        host.show_progress(process, log, title)
        print(log.read_text(errors="replace"), flush=True)
        return count(report, process.returncode)


def _marked(marks: str, title: str, prepare: Callable[[], object]) -> Tally:
    prepare()
    return pytest(["-q", "--durations=5", "-m", marks, str(SCRIPTS)], title)


# The longest come first, so that the cores finish together.
JOBS: dict[str, Callable[[], Tally]] = {
    "arm64 tests": lambda: _marked("arm64", "Testing on arm64", kernel.checked),
    "amd64 tests": lambda: _marked("amd64 and not arm64", "Testing on amd64", kernel.stock),
    "lint": lint.run,
    "host tests": lambda: _marked("not arm64 and not amd64", "Testing on the host", kernel.source),
    "KUnit": kunit.run,
}


def _timed(name: str) -> tuple[Tally, float]:
    start = time.monotonic()
    return attempt(name, JOBS[name]), time.monotonic() - start


def run() -> Tally:
    with ThreadPoolExecutor(host.JOBS) as pool:
        results = list(pool.map(_timed, JOBS))
    for name, (tally, seconds) in zip(JOBS, results):
        print(f"{name:12} {seconds:5.0f} s  passed {tally.passed}, failed {tally.failed}")
    return sum((tally for tally, _ in results), Tally())
