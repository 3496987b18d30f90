# SPDX-License-Identifier: GPL-2.0
"""Style and type checks."""

import os
import re
import shutil
from collections.abc import Callable
from pathlib import Path

from . import binding, build, docs, generate, host, kernel, layers
from .tally import Tally, attempt

KERNEL_C = ("drivers/", "include/", "kunit/", "scripts/lcdsim/core/", "scripts/lcdsim/lcdsim.h",
            "scripts/test/e2e/i2c-bridge/")


def _files(*suffixes: str) -> list[str]:
    """The project's files with these endings, tracked or not, without what git ignores."""
    with build.copy_of_checkout("lint") as copy:
        return sorted(str(path.relative_to(copy)) for path in copy.rglob("*")
                      if path.is_file() and path.name.endswith(suffixes))


def _is_kernel_code(name: str) -> bool:
    return name.startswith(KERNEL_C) or "\nMODULE_LICENSE(" in (host.ROOT / name).read_text()


def _scripts(interpreters: str) -> list[str]:
    return [name for name in _files("")
            if re.match(rf"#!.*\b({interpreters})\b".encode(), (host.ROOT / name).read_bytes())]


def _python_files() -> list[str]:
    return sorted({*_files(".py"), *_scripts("python3")})


def checkpatch() -> None:
    host.install("perl")
    passed = host.CACHE / "checkpatch" / kernel.source().name
    passed.mkdir(parents=True, exist_ok=True)
    complaints = []
    for name in (name for name in _files(".c", ".h", "Kconfig") if _is_kernel_code(name)):
        command = [str(kernel.source() / "scripts/checkpatch.pl"), "--strict", "--no-tree",
                   "--terse", "--show-types", "-f", name]
        if name.endswith("/compat.h"):
            command += ["--ignore", "LINUX_VERSION_CODE,CONSTANT_COMPARISON"]
        stamp = passed / host.digest(f"{command}{(host.ROOT / name).read_text()}")
        try:
            if not stamp.exists():
                host.run(*command, cwd=host.ROOT)
                stamp.touch()
        except host.RigError as error:
            complaints += str(error).splitlines()[:-1]
    if complaints:
        raise host.RigError("\n".join(complaints))


def clang_format() -> None:
    host.install("clang-format")
    host.run("clang-format", "--dry-run", "--Werror", "--ferror-limit=3",
             *(name for name in _files(".c", ".h") if not _is_kernel_code(name)), cwd=host.ROOT)


def shellcheck() -> None:
    host.install("shellcheck")
    host.run("shellcheck", "-x", *{*_files(".sh", ".bash"), *_scripts("sh|bash")},
             cwd=host.ROOT)


def flake8() -> None:
    host.install("python3-flake8")
    host.run("/usr/bin/python3", "-m", "flake8", *_python_files(), cwd=host.ROOT)


def mypy() -> None:
    host.install("python3-mypy", "python3-pytest")
    sources = [name for name in _python_files() if not Path(name).name.startswith("test_")]
    host.run("env", "MYPYPATH=scripts/test", "/usr/bin/python3", "-m", "mypy", "--strict",
             "--scripts-are-modules", "--cache-dir", host.WORK / "mypy", *sources, cwd=host.ROOT)


def _compile_strictly(target: kernel.Kernel, *arguments: str) -> None:
    host.install("sparse")
    with build.copy_of_checkout(f"{target.root.name}-strict", shared=True) as copy:
        output = build.make_modules(copy, target, "-k", "W=1", "C=1", "KCFLAGS=-Werror",
                                    "CF=-Wsparse-error", *arguments)
        if re.search("warning|error", output, re.I):
            # Or the next run would find everything up to date, and pass.
            shutil.rmtree(copy)
            raise host.RigError(output.replace(f"{copy}{os.sep}", ""))


def sparse_amd64() -> None:
    _compile_strictly(kernel.stock(bootable=False))


def sparse_oldest() -> None:
    _compile_strictly(kernel.stock(series="6.1", bootable=False))


def sparse_arm64() -> None:
    _compile_strictly(kernel.checked(), "CONFIG_SERIAL_LCD_KUNIT_TEST=y")


CHECKS: dict[str, Callable[[], None]] = {
    "checkpatch": checkpatch,
    "layers": layers.check,
    "clang-format": clang_format,
    "shellcheck": shellcheck,
    "flake8": flake8,
    "mypy": mypy,
    "docs": docs.check,
    "generated": generate.check,
    "binding": binding.check,
    "sparse-amd64": sparse_amd64,
    "sparse-6.1": sparse_oldest,
    "sparse-arm64": sparse_arm64,
}
# make check leaves these out, since the kernel takes minutes to build.
NEED_ARM64 = ("sparse-arm64",)


def run(pattern: str = "") -> Tally:
    """Run the checks whose names match a regular expression."""
    names = [name for name in CHECKS if re.search(pattern, name)]
    if not names:
        raise host.RigError(f"no check matches {pattern}: there are {', '.join(CHECKS)}")
    tally = Tally()
    for name in names:
        host.say(f"Checking: {name}")
        tally += attempt(name, CHECKS[name])
    return tally
