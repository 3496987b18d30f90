# SPDX-License-Identifier: GPL-2.0
"""make install into a folder. make install-test does it to a whole system."""

import shutil

import pytest

from rig import build, host
from rig.archive import Archive

PACKAGES = ("device-tree-compiler", "gcc", "libc6-dev", "libpng-dev", "make", "ncurses-bin")


def test_install_and_uninstall(tmp_path):
    host.install(*PACKAGES)
    root = tmp_path / "a root"
    variables = [f"DESTDIR={root}", "PREFIX=/opt/lcd", f"BUILD={tmp_path}/build", "CFLAGS=-O0"]

    host.run("make", "install", *variables, cwd=host.ROOT)
    assert "bpp-420" in host.run(root / "opt/lcd/bin/lcdsim", "--list")
    assert "attach" in host.run(root / "opt/lcd/bin/lcdctl", "--help")
    assert "cup=" in host.run("infocmp", "-A", root / "usr/share/terminfo", "serial-lcd")
    source, = root.glob("usr/src/serial-lcd-*")
    assert f'"{source.name.rpartition("-")[2]}"' in (source / "dkms.conf").read_text()
    for file in (host.ROOT / host.DRIVER).rglob("*.[ch]"):
        assert file.name.endswith(".mod.c") or (source / file.relative_to(host.ROOT)).exists()
    # Where Debian's LCDd has its own drivers, whatever the prefix.
    lcdproc = Archive(host.architecture()).unpacked("lcdproc")
    drivers = next(lcdproc.rglob("curses.so")).parent.relative_to(lcdproc)
    assert "serial_lcd_init" in host.run("nm", "-D", root / drivers / "serial_lcd.so")
    for pattern, folder in (("scripts/lcd*/*.1", "share/man/man1"),
                            ("scripts/lcdd/*.5", "share/man/man5"),
                            ("scripts/install/*.service", "lib/systemd/system"),
                            ("Documentation/recipes/*", "share/doc/serial-lcd-tools/examples")):
        names = {file.name for file in host.ROOT.glob(pattern)}
        assert names and names <= {file.name for file in (root / "opt/lcd" / folder).iterdir()}
    assert list(root.rglob("*.wants")) == []

    host.run("make", "uninstall", *variables, cwd=host.ROOT)
    assert [path for path in root.rglob("*") if not path.is_dir()] == []


def test_a_missing_libpng_is_named_and_can_be_done_without(tmp_path):
    host.install(*PACKAGES)
    (tmp_path / "png.h").write_text("#error as good as missing\n")
    install = ["make", "install", f"DESTDIR={tmp_path}/root", f"BUILD={tmp_path}/build",
               "CFLAGS=-O0", f"CPPFLAGS=-I{tmp_path}"]
    with pytest.raises(host.RigError, match="install libpng-dev"):
        host.run(*install, cwd=host.ROOT)

    host.run(*install, "PNG=n", cwd=host.ROOT)
    with pytest.raises(host.RigError, match="(?s)--png: .* built without libpng.*status 2"):
        host.run(tmp_path / "root/usr/local/bin/lcdsim", "--model", "bpp-420",
                 "--png", tmp_path / "x.png")


def test_completions_a_chosen_driver_folder_and_missing_libraries(tmp_path):
    host.install(*PACKAGES)
    source, root = tmp_path / "source", tmp_path / "root"
    with build.copy_of_checkout("install") as copy:
        shutil.copytree(copy, source)
    (source / "scripts/lcdctl/completion").mkdir(exist_ok=True)
    (source / "scripts/lcdctl/completion/lcdctl.bash").write_text("complete lcdctl\n")
    variables = [f"DESTDIR={root}", "CFLAGS=-O0", "LCDD_DIR=/opt/drivers", "PKG_CONFIG=false"]

    output = host.run("make", "-s", "install", *variables, cwd=source)
    assert "Install pkgconf and libuchardet-dev" in output
    assert "Install pkgconf and libfribidi-dev" in output
    assert list(root.rglob("serial_lcd.so")) == [root / "opt/drivers/serial_lcd.so"]
    completion = root / "usr/local/share/bash-completion/completions/lcdctl"
    assert completion.read_text() == "complete lcdctl\n"

    host.run("make", "uninstall", *variables, cwd=source)
    assert [path for path in root.rglob("*") if not path.is_dir()] == []


def test_libraries_that_are_there_get_no_note():
    host.install(*PACKAGES, "libfribidi-dev", "libuchardet-dev", "pkgconf")
    assert host.run("make", "-sf", "scripts/install/Makefile", "prerequisites", cwd=host.ROOT) == ""
