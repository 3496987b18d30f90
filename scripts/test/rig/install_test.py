# SPDX-License-Identifier: GPL-2.0
"""Installs the project as a user would, outside the checkout, and boots the result."""

import functools
import os
import re
import shutil
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from . import booted, booted_monitor, booted_save, host
from .archive import SUITES
from .debian_root import BARE, BOOTABLE, DebianRoot
from .tally import Tally, attempt

SOURCE = "/home/user/serial-lcd"
LIST_FILES = "find /boot /usr /var/lib/dkms ! -type d ! -name 'mok.*' ! -name 'dkms_dbversion'"
SUM_FILES = ("find /lib/modules/*/updates /usr/src/serial-lcd-* /usr/local /var/lib/dkms -type f "
             "-exec md5sum {} + | sort")
# A later driver, which builds in seconds.
STAND_IN = '#include <linux/module.h>\nMODULE_LICENSE("GPL");\nMODULE_DESCRIPTION("{}");\n'


def _clone(root: DebianRoot) -> None:
    """Give a user who has sudo a clone of what is committed."""
    host.install("git")
    host.run("git", "clone", host.ROOT.as_uri(), f"{root.path}{SOURCE}")
    root.write("/etc/sudoers.d/user", "user ALL=(ALL) NOPASSWD: ALL\n")
    root.sh("useradd user; chown -R user: /home/user; echo 127.0.0.1 $(uname -n) >> /etc/hosts")


def _as_user(root: DebianRoot, command: str, title: str) -> str:
    return root.sh(f"su - user -c 'cd {SOURCE} && {command}'", title)


def _bootable(folder: Path, suite: str) -> DebianRoot:
    root = DebianRoot(folder, suite, BOOTABLE)
    # As on a Raspberry Pi.
    (root.path / "boot/firmware/overlays").mkdir(parents=True)
    return root


def _expect_files(root: DebianRoot, before: str) -> None:
    changed = set(root.sh(LIST_FILES).splitlines()) ^ set(before.splitlines())
    assert not changed, f"removal left a difference: {sorted(changed)}"


def _packages(folder: Path, suite: str) -> list[Path]:
    folder.mkdir()
    root = DebianRoot(folder, suite, BARE)
    _clone(root)
    _as_user(root, "make deb", "Running make deb")
    _as_user(root, "sudo apt-get install -y --no-install-recommends lintian && "
                   "lintian --fail-on error,warning build/*.deb", "Running lintian")
    return list(Path(f"{root.path}{SOURCE}/build").glob("*.deb"))


def from_packages(folder: Path, suite: str) -> None:
    debs = _packages(folder / "builder", suite)
    root = _bootable(folder, suite)
    for package in debs:
        shutil.copy(package, root.path / "root")
    # Beforehand, since removing our packages leaves them.
    root.sh("apt-get update; apt-get install -y libfribidi0 libuchardet0", "Installing libraries")
    before = root.sh(LIST_FILES)
    root.sh("apt-get install -y /root/*.deb", "Installing the packages")
    root.sh("ldd /usr/bin/lcdctl | grep libuchardet; ldd /usr/bin/lcdctl | grep libfribidi")
    with booted.system(root, "/usr", will_sleep=True) as guest:
        booted.use_displays(guest)
        booted.replug(guest)
        booted_save.save_and_forget(guest, booted.BY_HAND)
        booted_monitor.show_status(guest)
        booted.sleep_and_wake(guest)
        booted.keep_modem_manager_away(guest)
        booted.run_lcdd(guest)
        booted_save.outlast_reboot(guest, booted.BY_HAND)
        booted.expect_removal_stops_units(guest, "dpkg --remove serial-lcd-tools")
    root.sh("apt-get purge -y serial-lcd-dkms serial-lcd-tools", "Removing the packages")
    _expect_files(root, before)


def _make(root: DebianRoot, goal: str, release: str) -> str:
    return root.sh(f"make -C {SOURCE} KDIR=/lib/modules/{release}/build {goal}",
                   f"Running make {goal} for Linux {release}")


def from_clone(folder: Path, suite: str) -> None:
    root = _bootable(folder, suite)
    _clone(root)
    before = root.sh(LIST_FILES)
    assert "libuchardet-dev" in _make(root, "install", root.release), "no note on a library"
    with booted.system(root, "/usr/local") as guest:
        booted.use_displays(guest)
        booted.replug(guest)
        booted.run_lcdd(guest)
        booted.expect_removal_stops_units(guest, f"make -C {SOURCE} uninstall")
    _make(root, "uninstall", root.release)
    _expect_files(root, before)


def _second_kernel(root: DebianRoot) -> str:
    """The cloud flavour's headers, and one module: dkms clears away a kernel that has none."""
    release = root.release.replace("-amd64", "-cloud-amd64")
    root.sh(f"""apt-get update; cd /tmp; apt-get download linux-headers-{release}
                dpkg-deb --fsys-tarfile linux-headers-*.deb | tar -xC / --keep-directory-symlink
                cd /lib/modules/{release}
                cp ../{root.release}/kernel/drivers/net/dummy.ko* .
                touch modules.order modules.builtin modules.builtin.modinfo; depmod {release}
                cp /boot/System.map-{root.release} /boot/System.map-{release}""",
            f"Adding Linux {release}")
    return release


def _install_stand_in(root: DebianRoot, release: str, description: str) -> None:
    root.write(f"{SOURCE}/{host.DRIVER}/Makefile", "obj-m := serial-lcd.o\n")
    root.write(f"{SOURCE}/{host.DRIVER}/serial-lcd.c", STAND_IN.format(description))
    _make(root, "install", release)


def _expect_failure_harmless(root: DebianRoot, broken: str) -> None:
    before = root.sh(SUM_FILES)
    root.sh(f"""cd {SOURCE}; cp {broken} /tmp/whole; echo '#error broken' >> {broken}
                echo '.\\" changed' >> scripts/lcdctl/lcdctl.1""")
    try:
        _make(root, "install", root.release)
    except host.RigError as error:
        assert "#error broken" in str(error), error
    else:
        raise AssertionError(f"make install did not notice that {broken} is broken")
    changed = set(root.sh(SUM_FILES).splitlines()) ^ set(before.splitlines())
    assert not changed, f"a failed make install changed {sorted(changed)[:20]}"
    root.sh(f"cp /tmp/whole {SOURCE}/{broken}")


def _reinstall(root: DebianRoot) -> None:
    """Install for two kernels, then fail, change the source, and raise the version."""
    first, second = root.release, _second_kernel(root)

    def expect(*descriptions: str) -> None:
        found = root.sh(f"for kernel in {first} {second}; do "
                        "modinfo -k $kernel -F description serial-lcd || true; done").splitlines()
        assert tuple(found) == descriptions, found

    before = root.sh(LIST_FILES)
    _install_stand_in(root, first, "one")
    _install_stand_in(root, second, "two")
    expect("one", "two")
    for broken in f"{host.DRIVER}/serial-lcd.c", "scripts/lcdctl/main.c":
        _expect_failure_harmless(root, broken)
    _install_stand_in(root, first, "three")
    expect("three", "two")
    root.sh(f"sed -i '1s/(/(9/' {SOURCE}/debian/changelog")
    _install_stand_in(root, first, "four")
    expect("four", "two")
    _make(root, "uninstall", first)
    _expect_files(root, before)


def reinstall(folder: Path, suite: str) -> None:
    root = _bootable(folder, suite)
    _clone(root)
    _reinstall(root)


def without_dkms(folder: Path, suite: str) -> None:
    root = _bootable(folder, suite)
    _clone(root)
    root.sh("rm /usr/sbin/dkms")
    _make(root, "install", root.release)
    root.sh(f"grep -q 'seetron,bpp-420.* serial_lcd' /lib/modules/{root.release}/modules.alias")
    _make(root, "uninstall", root.release)
    _reinstall(root)


def demo(folder: Path, suite: str) -> None:
    root = DebianRoot(folder, suite, BARE)
    _clone(root)
    shown = _as_user(root, "make demo", "Running make demo")
    assert f"│{'Hello from Linux!':20}│" in shown, shown
    _as_user(root, "make e2e T=scripts/test/e2e/test_demo.py", "Running it on a terminal too")


def _in_scratch(name: str, job: Callable[[Path, str], None], suite: str) -> None:
    host.say(f"Testing: {name}")
    host.CACHE.mkdir(parents=True, exist_ok=True)
    start = time.monotonic()
    with tempfile.TemporaryDirectory(dir=host.CACHE) as scratch:
        job(Path(scratch), suite)
    host.say(f"Passed in {time.monotonic() - start:.0f} s: {name}")


def run(pattern: str = "") -> Tally:
    """Run the jobs whose names, such as "trixie from_clone", match the pattern."""
    if os.geteuid():
        raise host.RigError("making a Debian root needs root: use sudo")
    jobs = {f"{suite} {job.__name__}": (job, suite) for suite in SUITES
            for job in (from_packages, from_clone, reinstall, without_dkms)}
    # On Debian 12, make test runs the demo.
    jobs["trixie demo"] = (demo, "trixie")
    return sum((attempt(name, functools.partial(_in_scratch, name, *job))
                for name, job in jobs.items() if re.search(pattern, name)), Tally())
