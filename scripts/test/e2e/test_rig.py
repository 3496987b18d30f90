# SPDX-License-Identifier: GPL-2.0
"""The rig's own checks can fail."""

import pytest

from displays import PAIR
from rig import build, host, kernel, kunit, suite, udev
from rig.agent import GuestLost
from rig.guest import Guest, Setup
from rig.tally import Tally, attempt

MISBEHAVE = "scripts/test/e2e/misbehave"


@pytest.mark.arm64
def test_what_the_kernels_checkers_find_is_a_failure():
    with build.copy_of_checkout("misbehave") as copy:
        build.make_modules(copy, kernel.checked(), f"DRIVER={MISBEHAVE}")
        module = (copy / MISBEHAVE / "misbehave.ko").read_bytes()
    guest = Guest(Setup("arm64", driver=(), files={"/misbehave.ko": module}))

    def make(mistake):
        guest.sh(f"insmod /misbehave.ko mistake={mistake} && rmmod misbehave")

    try:
        make("leak")
        with pytest.raises(AssertionError, match="unreferenced object"):
            guest.check_leaks()
        make("sleep")
        with pytest.raises(AssertionError, match="sleeping function called"):
            guest.check()
        with pytest.raises(GuestLost, match="KASAN: slab-out-of-bounds"):
            make("overflow")
    finally:
        guest.kill()


@pytest.mark.amd64
def test_an_emulator_fault_is_a_failure(boot):
    guest = boot(*PAIR)
    guest.show("", 1)
    guest.displays[1].command("feed fe3354")
    with pytest.raises(AssertionError, match="display 1: .*eeprom"):
        guest.check()


@pytest.mark.amd64
def test_a_hang_is_a_failure(boot):
    guest = boot(*PAIR)
    with pytest.raises(GuestLost, match="hung"):
        guest.run("sleep 1000", timeout=0.2)


@pytest.mark.amd64
def test_the_guest_survives_patching_its_own_code(boot):
    """The kernel does so at every boot. This switch patches the scheduler, which both CPUs run."""
    assert boot(*PAIR).sh("""
        for cpu in 1 2; do while :; do usleep 10; done & done
        for round in $(seq 100); do
            echo 1 > /proc/sys/kernel/sched_schedstats && echo 0 > /proc/sys/kernel/sched_schedstats
        done && nproc""") == "2\n"


@pytest.mark.parametrize("ktap, tally", [
    ("    ok 1 a\n        ok 1 row\n    ok 2 b # SKIP why\nok 1 suite\n", Tally(1, 0, 1)),
    ("    not ok 1 a\n    not ok 2 b\n    ok 3 c\nnot ok 1 suite\n", Tally(1, 2)),
    ("    ok 1 a\n", Tally(1, 1)),
    ("not ok 1 suite\n", Tally(0, 1)),
], ids=["skip", "failures", "broken off", "failed set-up"])
def test_kunit_cases_are_counted(ktap, tally):
    assert kunit.count(ktap) == tally


def test_pytest_results_are_counted(tmp_path):
    (tmp_path / "test_sample.py").write_text(
        "import pytest\n"
        "def test_a(): pass\n"
        "def test_b(): assert False\n"
        "def test_c(): pytest.skip()\n"
        "def test_d(no_such_fixture): pass\n")
    assert str(suite.pytest([str(tmp_path)], "A sample")) == "1 passed, 2 failed, 1 skipped"
    assert suite.pytest(["--no-such-option"], "A mistake") == Tally(failed=1)


def test_every_test_is_in_one_batch_and_a_broken_file_fails(tmp_path):
    (tmp_path / "test_broken.py").write_text("import no_such_module\n")
    for name in "one", "two":
        (tmp_path / f"test_{name}.py").write_text(
            "import pytest\n"
            "@pytest.fixture\n"
            "def boot(): pass\n"
            "@pytest.fixture\n"
            "def guest(boot): 'boot_ports'\n"
            "def test_a(): pass\n"
            "@pytest.mark.amd64\n"
            "def test_b(guest): pass\n")
    jobs = suite.pytest_jobs(tmp_path)
    assert {name: attempt(name, job) for name, job in jobs.items()} == {
        "amd64: ports": Tally(2), "host: test_one.py": Tally(1), "host: test_two.py": Tally(1),
        "host: collecting": Tally(failed=1)}


def test_make_check_refuses_a_guest_and_the_arm64_kernel(monkeypatch):
    monkeypatch.setenv(host.NO_GUESTS, "")
    host.forbid_guests()
    with pytest.raises(host.RigError, match="must not boot a guest"):
        Guest(Setup("amd64"))
    with pytest.raises(host.RigError, match="must not use the arm64 kernel"):
        host.run("make", "lint", "K=sparse-arm64", cwd=host.ROOT)


@pytest.mark.amd64
def test_udevd_hears_a_message_that_comes_just_after_it_accepts(boot):
    host.install("strace")
    guest = boot(driver=(), load=False, files=udev.files(), host_programs=["udevadm", "strace"])
    guest.sh(f"""{udev.START}
        udevadm control --ping || exit
        udevd=$(pidof udevadm)
        strace -o /dev/null -e inject=setsockopt:delay_enter=1s -p $udevd &
        until grep -q 'TracerPid:.[1-9]' /proc/$udevd/status; do usleep 20000; done""")
    guest.sh("strace -o /dev/null -e inject=sendto:delay_enter=300ms:when=1 udevadm control --exit")
    # That does not wait for udevd. This does, since udevd takes one client at a time.
    guest.run("udevadm control --ping")
    assert "Connection refused" in guest.run("udevadm control --ping").output
