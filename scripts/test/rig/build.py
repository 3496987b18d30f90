# SPDX-License-Identifier: GPL-2.0
"""Builds from this checkout. They happen in copies, so that the checkout stays clean."""

import contextlib
import functools
import os
from collections.abc import Iterator
from pathlib import Path

from . import host
from .kernel import ARCHITECTURES, Kernel

GUEST_CFLAGS = ("-static", "-s", "-O2", "-Wall", "-Wextra", "-Werror", "-D_GNU_SOURCE", "-pthread")
LCDCTL_LIBRARIES = ("libfribidi-dev", "libuchardet-dev", "pkgconf")


@contextlib.contextmanager
def copy_of_checkout(name: str, shared: bool = False) -> Iterator[Path]:
    """Lock a copy and bring it up to date. What git ignores, such as objects, stays in it.

    All checkouts take turns in a shared copy. Equal paths let ccache serve one from another.
    """
    host.install("rsync")
    copy = (host.CACHE / "shared" if shared else host.WORK) / name
    with host.locked(copy):
        host.run("rsync", "-rlpc", "--delete", "--exclude=.git", "--filter=:- .gitignore",
                 f"{host.ROOT}/", copy)
        yield copy


def make_modules(copy: Path, kernel: Kernel, *arguments: str) -> str:
    """Run the top Makefile in a copy of the checkout, and return what it printed."""
    kernel.arch.compiler()
    host.install("ccache")
    return host.run("env", f"PATH=/usr/lib/ccache:{os.environ['PATH']}", "CCACHE_DEPEND=1",
                    f"CCACHE_DIR={host.CACHE}/ccache",
                    "make", "-s", f"-j{host.JOBS}", f"KDIR={kernel.kdir}",
                    *kernel.arch.make_variables(), *arguments, cwd=copy,
                    title=f"Building the driver for Linux {kernel.release} ({kernel.arch.name})")


@functools.cache
def modules(kernel: Kernel, kunit: bool = False) -> tuple[Path, ...]:
    """The driver's modules for a kernel, with or without the KUnit suites linked in."""
    name = kernel.root.name + ("-kunit" if kunit else "")
    kept = host.WORK / "modules" / name
    kept.mkdir(parents=True, exist_ok=True)
    with copy_of_checkout(name, shared=True) as copy:
        make_modules(copy, kernel, *(["CONFIG_SERIAL_LCD_KUNIT_TEST=y"] if kunit else []))
        order = (copy / host.DRIVER / "modules.order").read_text().split()
        built = [(copy / host.DRIVER / line).with_suffix(".ko") for line in order]
        # rsync replaces a file in one step, so a guest that is being packed gets a whole one.
        host.run("rsync", "-c", *built, kept)
    return tuple(kept / module.name for module in built)


@functools.cache
def program(name: str, arch: str = "") -> Path:
    """The program scripts/NAME/: for this machine, or static for a guest's architecture.

    A guest's lcdsim saves no pictures, so that it needs no libpng of that architecture.
    Likewise its lcdctl has no uchardet or FriBidi.
    """
    compiler = ARCHITECTURES[arch or host.architecture()].compiler()
    if name == "lcdsim" and not arch:
        host.install("libpng-dev")
    if name == "lcdctl" and not arch:
        host.install(*LCDCTL_LIBRARIES)
    with copy_of_checkout(f"programs-{arch or 'host'}") as copy:
        folder, output = copy / "scripts" / name, copy / "build" / name
        output.mkdir(parents=True, exist_ok=True)
        host.run("make", "-s", f"-j{host.JOBS}", "-C", folder, f"O={output}", f"CC={compiler}",
                 *(["LDFLAGS=-static", "PNG=n"] if arch else []))
        return output / folder.name


@functools.cache
def helper(source: Path, arch: str) -> Path:
    """A static program for a guest, from one C file."""
    binary = host.WORK / f"helpers-{arch}" / source.stem
    inputs = [source, *source.parent.glob("*.h"), *host.ROOT.glob("include/**/*.h")]
    with host.locked(binary):
        if not binary.exists() or binary.stat().st_mtime < max(p.stat().st_mtime for p in inputs):
            host.run(ARCHITECTURES[arch].compiler(), *GUEST_CFLAGS,
                     f"-I{host.ROOT}/include/uapi", "-o", binary, source)
    return binary
