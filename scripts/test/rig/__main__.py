# SPDX-License-Identifier: GPL-2.0
"""The commands behind the top Makefile."""

import argparse
import os
import sys
from pathlib import Path

from bench import report
from fuzz import campaign

from . import (deb, demo, generate, host, install_test, kernel, kunit, lint, matrix,
               mutate, suite)
from .archive import SUITE
from .tally import Tally, attempt

JOBS = {"lint": (lint.run, "run the style and type checks"),
        "unit": (kunit.run_on_host, "run the KUnit suites on the host"),
        "kunit": (kunit.run, "run the KUnit suites in a guest"),
        "mutate": (mutate.run, "break the driver, and see the tests notice"),
        "install-test": (install_test.run, "install into a Debian root, and boot it"),
        "matrix": (matrix.run, "build for every supported kernel, and boot them")}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="scripts/test/rig/run")
    add = parser.add_subparsers(dest="command", required=True).add_parser
    add("test", help="run every check and test")
    add("check", help="run all that needs no guest")
    bench = add("bench", help="measure bytes, lag and cost, and update the manual")
    bench.add_argument("only", nargs="?", choices=report.PARTS)
    bench.add_argument("--model", help="only these, with commas between, and keep the manual")
    for name, (_, purpose) in JOBS.items():
        add(name, help=purpose).add_argument("only", nargs="?", default="")
    add("generate", help="update the files that follow the list of models")
    add("deb", help="build the Debian packages")
    add("e2e", help="run pytest with the arguments that follow", add_help=False)
    fuzz = add("fuzz", help="run the fuzzers, one after the other")
    fuzz.add_argument("--minutes", type=int, default=10)
    fuzz.add_argument("only", nargs="?", choices=campaign.TARGETS)
    show = add("demo", help="show a file on an emulated display")
    show.add_argument("--model", default=demo.MODEL)
    show.add_argument("--text", type=Path)
    kdir = add("kdir", help="fetch Debian's headers, and print the folder for make KDIR=")
    kdir.add_argument("--arch", choices=kernel.ARCHITECTURES, default="amd64")
    kdir.add_argument("--series", default=kernel.SERIES, help='such as 6.1, or "" for any')
    kdir.add_argument("--suite", default=SUITE)
    return parser


def _finish(tally: Tally) -> int:
    print(tally)
    return int(tally.failed > 0 or tally.passed == 0)


def main() -> int:
    if sys.argv[1:2] == ["e2e"]:
        arguments = sys.argv[2:]
        if not any(os.path.exists(argument.partition("::")[0]) for argument in arguments):
            arguments.append(str(host.TESTS))
        return _finish(suite.pytest(arguments))
    options = _parser().parse_args()
    if options.command == "demo":
        demo.run(options.model, options.text)
    elif options.command == "kdir":
        print(kernel.stock(options.arch, options.series, options.suite, bootable=False).kdir)
    elif options.command == "fuzz":
        campaign.run(options.minutes, options.only)
    elif options.command == "bench":
        return int(not report.run(options.only, options.model))
    elif options.command == "generate":
        generate.write()
    elif options.command == "deb":
        print(*deb.packages(), sep="\n")
    elif options.command == "check":
        return _finish(suite.check())
    elif options.command == "test":
        return _finish(suite.run())
    else:
        job = JOBS[options.command][0]
        return _finish(attempt(options.command, lambda: job(options.only)))
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except host.RigError as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit("interrupted")
