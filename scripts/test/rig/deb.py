# SPDX-License-Identifier: GPL-2.0
"""Builds the Debian packages, from a copy of the checkout."""

import shutil
import tempfile
from pathlib import Path

from . import build, host


def packages() -> list[Path]:
    """Leave the packages in build/."""
    host.install("build-essential", "debhelper", "device-tree-compiler", "dh-dkms",
                 "libpng-dev", *build.LCDCTL_LIBRARIES)
    output = host.ROOT / "build"
    output.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "serial-lcd")
        with build.copy_of_checkout("deb") as copy:
            shutil.copytree(copy, source)
        host.run("dpkg-buildpackage", "--build=binary", "--no-sign", cwd=source,
                 title="Building the packages")
        for old in output.glob("serial-lcd-*.deb"):
            old.unlink()
        return [Path(shutil.copy(deb, output)) for deb in sorted(Path(scratch).glob("*.deb"))
                if "-dbgsym_" not in deb.name]
