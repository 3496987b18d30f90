# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd and its clients, on serial_lcd.so. See Documentation/lcdproc.rst."""

import re
from pathlib import Path

import pytest

from displays import CFA635, LCD4041, cursor_shown, sysfs
from ports import refusal, until
from rig import build, host, udev
from rig.archive import Archive
from rig.firmware import Display

pytestmark = pytest.mark.amd64

# The emulators, in guest.displays. The last two are on USB, and are lcd3 once attached.
LK204, WIDE, SMALL, NO_GLYPHS, LEDS = range(5)
ON_USB = {NO_GLYPHS: "asustor,lcm", LEDS: CFA635}
LIBRARIES = "/usr/lib/x86_64-linux-gnu"
FIRST_PORT = 13666
# The CFA-533's and CFA-635's.
UP, DOWN, LEFT, RIGHT, ENTER, ESCAPE = (f"0{code}" for code in range(1, 7))
GLYPH = "[₀-₇]"
HEART = [0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00]


@pytest.fixture(scope="module")
def files():
    host.install("strace")
    package = Archive("amd64").unpacked("lcdproc")
    gconv = (f"{LIBRARIES}/gconv/{name}" for name in ("gconv-modules", "CP1252.so"))
    return {f"{LIBRARIES}/lcdproc/serial_lcd.so": build.program("lcdd").with_name("serial_lcd.so"),
            "/usr/bin/LCDd": package / "usr/sbin/LCDd",
            "/usr/bin/lcdproc": package / "usr/bin/lcdproc",
            "/usr/bin/lcdexec": package / "usr/bin/lcdexec",
            "/recipes": host.ROOT / "Documentation/recipes",
            "/etc/group": b"root:x:0:\nlcd:x:20:\n",
            "/etc/fstab": b"none /dev devtmpfs\n",
            "/etc/udev/rules.d/60-serial-lcd.rules":
                host.ROOT / "scripts/install/60-serial-lcd.rules",
            **udev.files(),
            **{name: Path(name) for name in gconv}}


@pytest.fixture
def guest(boot, files):
    guest = boot("matrix-orbital,lk204-25", LCD4041, "crystalfontz,cfa533",
                 spare_displays=[Display(model) for model in ON_USB.values()],
                 qemu=["-device", "qemu-xhci"], modules=["xhci-pci", "ftdi_sio", "evdev"],
                 programs=["lcdctl"], host_programs=["strace", "udevadm"], files=files)
    guest.sh("ip link set lo up; hostname box; rm -f /tmp/*")
    yield guest
    for device in guest.qmp("qom-list", path="/machine/peripheral") if guest.alive else []:
        if device["name"].startswith("usb"):
            unplug(guest, int(device["name"].removeprefix("usb")))


def plug(guest, index):
    guest.plug(index)
    until(guest, "[ -e /dev/ttyUSB0 ]")
    guest.sh(f"lcdctl attach --model {ON_USB[index]} /dev/ttyUSB0")


def unplug(guest, index):
    guest.unplug(index)
    until(guest, "[ ! -e /sys/class/tty/ttyUSB0 -a ! -e /dev/lcd3 ]")


class Server:
    """LCDd on one display, with the recipe's configuration, and a client of it."""

    def __init__(self, guest, index, options="", server=""):
        self.guest, self.display, self.port = guest, guest.displays[index], FIRST_PORT + index
        self.folder = f"/tmp/{index}"
        if index != LK204:
            options += f"\nDevice=/dev/lcd{min(index, 3)}"
        guest.put(f"{self.folder}.conf",
                  (host.ROOT / "Documentation/recipes/LCDd-serial_lcd.conf").read_text() +
                  f"[server]\nPort={self.port}\n{server}\n" +
                  (f"[serial_lcd]\n{options}\n" if options else ""))
        self.command = f"LCDd -s 0 -c {self.folder}.conf"

    def launch(self):
        self.pid = int(self.guest.sh(f"{self.command} -f >{self.folder}.log 2>&1 & echo $!"))

    def start(self):
        self.launch()
        return self.wait_until_ready()

    def wait_until_ready(self):
        """It gives up root when it is."""
        self.guest.sh(f"""until grep -q '^Uid:.65534' /proc/{self.pid}/status; do
                              kill -0 {self.pid} || {{ cat {self.folder}.log; exit 1; }}
                              usleep 20000
                          done""")
        return self

    def connect(self, settings="-heartbeat off"):
        self.guest.sh(f"""mkfifo {self.folder}.in; : > {self.folder}.out
                          nc 127.0.0.1 {self.port} <>{self.folder}.in >>{self.folder}.out 2>&1 &
                          echo hello > {self.folder}.in""")
        self.send("screen_add s", f"screen_set s -priority foreground {settings}")
        return self

    def send(self, *lines, encoding="latin-1"):
        self.guest.write(f"{self.folder}.in", "".join(f"{line}\n" for line in lines).encode(
            encoding, "surrogateescape"))

    def draw(self, *widgets, encoding="latin-1"):
        """Each is a type and its arguments. It replaces the widget that had its place before."""
        self.send(*(line for name, widget in enumerate(widgets) for line in (
            f"widget_del s {name}", f"widget_add s {name} {widget.split()[0]}",
            f"widget_set s {name} {widget.partition(' ')[2]}")), encoding=encoding)

    def reply(self, pattern, count=1):
        """Wait for this many replies that match, and return all that do."""
        until(self.guest, f"[ $(grep -c '{pattern}' {self.folder}.out) -ge {count} ]")
        return self.guest.sh(f"grep '{pattern}' {self.folder}.out").splitlines()

    def wait_log(self, text):
        until(self.guest, f"grep -qF '{text}' {self.folder}.log")

    def log(self):
        return re.findall("serial_lcd: (.*)", self.guest.read(f"{self.folder}.log").decode())

    def wait_for(self, pattern):
        return self.display.wait(lambda state: re.search(pattern, "\n".join(state["text"])))

    def wait_settings(self, **wanted):
        return self.display.wait(lambda state: wanted.items() <= state["settings"].items())

    def press(self, *keys):
        for key in keys:
            self.display.command(f"press {key}")
            self.display.command(f"release {key}")


def serve(guest, index, options="", server=""):
    if index in ON_USB:
        plug(guest, index)
    return Server(guest, index, options, server).start()


def bar_length(state, row):
    return sum(bin(cell[3]).count("1") for cell in state["dots"][row])


def bar_height(state, column):
    return sum(line != 0 for row in state["dots"] for line in row[column])


def segments(state, column):
    """The digit at this column, as the letters of a seven-segment display."""
    left, middle, right = ([line for row in state["dots"] for line in row[column + offset]]
                           for offset in range(3))
    half = len(left) // 2
    lit = (middle[0], right[half // 2], right[-half // 2], middle[-1], left[-half // 2],
           left[half // 2], middle[half - 1])
    return "".join(letter for letter, dots in zip("abcdefg", lit) if dots)


def cells(state):
    return [[tuple(cell) for cell in row] for row in state["dots"]]


def as_written(guest, index, text):
    """The dots that the display shows for this text, when LCDd is not running."""
    guest.show(f"\f{text}", index)
    return cells(guest.displays[index].state())


# Drawing

def test_the_size_comes_from_the_display_and_every_corner_is_reached(guest):
    for index, (cols, rows) in enumerate([(20, 4), (40, 4), (16, 2), (16, 2)]):
        server = serve(guest, index).connect()
        assert f"wid {cols} hgt {rows} cellwid 5 cellhgt 8" in server.reply("^connect")[0]
        server.draw("string 1 1 A", f"string {cols} 1 Bcut", f"string 1 {rows} C",
                    f"string {cols} {rows} D")
        server.display.wait_text(f"A{'B':>{cols - 1}}", *[""] * (rows - 2), f"C{'D':>{cols - 1}}")
        assert server.log() == []


def test_bars_icons_and_accents_share_a_screen(guest):
    wanted = as_written(guest, WIDE, "Café Ångström ▶ ✓ █\n"
                                     "\033[Lh4,13;kept\n"
                                     "\033[Lx39;▃\n"
                                     "\033[Lx39;█")
    guest.show("\f", WIDE)
    server = serve(guest, WIDE).connect()
    server.draw("string 1 1 {Café Ångström}", "icon 15 1 PLAY", "icon 17 1 CHECKBOX_ON",
                "icon 19 1 BLOCK_FILLED", "string 5 2 kept", "hbar 1 2 13", "vbar 40 4 11")
    state = server.display.wait(lambda state: cells(state) == wanted)
    assert re.match(f"Caf{GLYPH} {GLYPH}ngstr[ö₀-₇]m {GLYPH} {GLYPH} ", state["text"][0])


def test_without_glyphs_they_are_the_nearest_characters(guest):
    server = serve(guest, NO_GLYPHS).connect()
    server.draw("string 1 1 Café", "icon 6 1 FF", "icon 9 1 ARROW_UP", "hbar 1 2 12",
                "vbar 16 2 10")
    server.display.wait_text("Cafe >> ^      _", "##|            #")
    server.draw("num 1 2", "num 4 0", "num 7 10", "num 8 4", "num 11 9")
    server.display.wait_text(' =||"|.|_||=|',
                             "|_ |_|.  | _|")


def test_bars_are_exact_to_the_dot(guest):
    server = serve(guest, WIDE).connect()
    for dots in 1, 5, 8, 9, 23, 32:
        server.draw(f"hbar 3 1 {dots * 5 + 1}")
        server.display.wait(lambda state: bar_length(state, 0) == dots * 5 + 1)
        server.draw(f"vbar 1 4 {dots}")
        server.display.wait(lambda state: bar_height(state, 0) == dots)
    server.draw("vbar 1 2 9999", "hbar 39 4 9999")
    server.display.wait(lambda state: (bar_height(state, 0), bar_length(state, 3)) == (16, 10))


@pytest.mark.parametrize("index", [LK204, SMALL], ids=["four rows", "two rows"])
def test_big_digits(guest, index):
    digits = ["abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
              "abcdfg"]
    server = serve(guest, index).connect()
    for first in 0, 5:
        server.draw(*(f"num {3 * place + 1} {first + place}" for place in range(5)), "num 16 10")
        server.display.wait(lambda state: digits[first:first + 5] == [
            segments(state, 3 * place) for place in range(5)] and
            sum(row[15] != " " for row in state["text"]) == 2)


def test_every_icon_has_a_shape(guest):
    icons = {"BLOCK_FILLED": "█", "HEART_OPEN": "♡", "HEART_FILLED": "♥", "ARROW_UP": "↑",
             "ARROW_DOWN": "↓", "ARROW_LEFT": "←", "ARROW_RIGHT": "→", "CHECKBOX_OFF": "□",
             "CHECKBOX_ON": "✓", "CHECKBOX_GRAY": "▒", "SELECTOR_AT_LEFT": "▶",
             "SELECTOR_AT_RIGHT": "◀", "ELLIPSIS": "…", "STOP": "■", "PAUSE": "▐▍", "PLAY": "▶",
             "PLAYR": "◀", "FF": "▶▶", "FR": "◀◀", "NEXT": "▶▍", "PREV": "▐◀", "REC": "●"}
    screens = [list(icons)[:10], list(icons)[10:]]
    wanted = [as_written(guest, WIDE, "".join(f"{icons[name]:2}" for name in names))
              for names in screens]
    server = serve(guest, WIDE).connect()
    for names, dots in zip(screens, wanted):
        server.draw(*(f"icon {2 * place + 1} 1 {name}" for place, name in enumerate(names)))
        assert "?" not in server.display.wait(lambda state: cells(state) == dots)["text"][0]


def test_heartbeat_and_cursor(guest):
    server = serve(guest, LK204).connect("-heartbeat on")
    for beating in True, False, True:
        server.display.wait(lambda state: (state["dots"][0][19] == HEART) == beating)
    server.send("screen_set s -heartbeat off")
    for style, x, y in ("under", 20, 4), ("block", 3, 2), ("under", 1, 1), ("on", 7, 3):
        server.send(f"screen_set s -cursor {style} -cursor_x {x} -cursor_y {y}")
        server.display.wait(lambda state: cursor_shown(state) == (x - 1, y - 1) and
                            state["cursor"]["underline"] == (style == "under"))
    server.send("screen_set s -cursor off")
    server.display.wait(lambda state: not cursor_shown(state))
    server.display.wait_text()


def test_each_write_is_a_whole_frame(guest):
    server = serve(guest, LK204).connect()
    server.draw("string 1 1 top", "hbar 1 2 7", "num 10 8", "string 15 4 bottom")
    server.wait_for("(?s)top.*bottom")
    guest.sh(f"/usr/bin/strace -p {server.pid} -P /dev/lcd0 -s 4096 -o /tmp/trace 2>/dev/null &")
    until(guest, "[ $(cat /tmp/trace 2>/dev/null | wc -l) -gt 3 ]")
    call, = set(guest.sh("head -n 3 /tmp/trace").splitlines())
    assert re.match(r'write\(\d+, "\\f.*top.*bottom', call)


# Text

def test_text_never_becomes_an_escape(guest):
    server = serve(guest, WIDE).connect()
    server.draw("string 1 1 first", "string 1 2 {a\033[L-b\033[2Jc\fd\be\\nf\\rg\ah\x01i\x7fj}",
                "string 1 3 {\x9b2J\xff\xfe\xc3\xa9}", "string 1 4 {end\033}", "hbar 10 4 5")
    state = server.wait_for(r"^first +\na \[L-b \[2Jc d e f g h i j +\n"
                            f" 2J{GLYPH}{{4}} +\nend      \\S ")
    assert state["settings"]["backlight"]


def test_positions_off_the_screen_are_clipped(guest):
    server = serve(guest, LK204).connect()
    server.draw("icon 0 0 HEART_FILLED", "icon 2147483647 1 FF", "icon 1 2147483647 FF",
                "num 2147483647 8", "vbar 21 1 8", "vbar 1 2147483647 2147483647",
                "hbar 99 1 2147483647", "scroller 0 2 20 2 h 1 {-left}",
                f"string 18 4 {'x' * 2000}")
    server.display.wait_text("", "left", "", f"{'xxx':>20}")


def test_utf8_clients(guest):
    wanted = as_written(guest, WIDE, "é € é|\ncut|\nbad?|\na b|")
    guest.show("\f", WIDE)
    server = serve(guest, WIDE, "Encoding=UTF-8").connect()
    server.draw("string 1 1 {é € e\u0301|}", "string 1 2 \udcaccut\udce2\udc82", "string 4 2 |",
                "string 1 3 bad\udcff|", "string 1 4 a\u200bb|", encoding="utf-8")
    server.display.wait(lambda state: cells(state) == wanted)


def test_another_encoding(guest):
    wanted = as_written(guest, LK204, "5 € Œuvre")
    guest.show("\f", LK204)
    server = serve(guest, LK204, "Encoding=CP1252").connect()
    server.draw("string 1 1 {5 € Œuvre}", encoding="cp1252")
    server.display.wait(lambda state: cells(state) == wanted)


# Light, outputs and keys

def test_the_light_follows_the_client_and_only_changes_are_sent(guest):
    server = serve(guest, LK204).connect("-heartbeat off -backlight off")
    server.wait_settings(backlight=False)
    server.send("screen_set s -backlight on")
    server.wait_settings(backlight=True)
    guest.sh("lcdctl light off")
    server.draw("string 1 1 later")
    assert not server.display.wait_text("later")["settings"]["backlight"]


def test_levels_from_the_configuration(guest):
    server = serve(guest, SMALL, "Brightness=700\nOffBrightness=100\nContrast=400").connect()
    server.wait_settings(brightness=70)
    assert int(guest.read(sysfs(SMALL, "contrast"))) == 102
    server.send("screen_set s -backlight off")
    server.wait_settings(brightness=10)


def test_a_dimmed_light_comes_back_to_the_level_that_it_had(guest):
    guest.sh(f"lcdctl -d {SMALL} light 60")
    server = serve(guest, SMALL, "OffBrightness=100").connect("-backlight off")
    server.wait_settings(brightness=10)
    server.send("screen_set s -backlight on")
    server.wait_settings(brightness=60)


def test_the_menu_sets_contrast_and_brightness(guest):
    guest.write(sysfs(SMALL, "contrast"), "51")
    server = serve(guest, SMALL)
    server.wait_for("Cli: 0")
    for keys, shown in (([ESCAPE], "Options"), ([ENTER, DOWN, DOWN, DOWN], "serial_lcd"),
                        ([ENTER], "Contrast"), ([ENTER], "min.*max")):
        server.press(*keys)
        server.wait_for(shown)
    server.press(UP, UP)
    until(guest, f"grep -qx 64 {sysfs(SMALL, 'contrast')}")
    server.press(ENTER, DOWN, ENTER, DOWN, DOWN)
    server.wait_settings(brightness=95)


def test_outputs(guest):
    server = serve(guest, LK204).connect()
    for bits, levels in ("0x25", "101001"), ("on", "111111"), ("2", "010000"):
        server.send(f"output {bits}")
        server.wait_settings(gpo=[level == "1" for level in levels])
    assert server.log() == []


def test_keys(guest):
    names = ["Up", "Down", "Left", "Right", "Enter"]
    server = serve(guest, SMALL).connect()
    server.send(f"client_add_key {' '.join(names)}")
    server.draw("string 1 1 ready")
    server.display.wait_text("ready")
    server.press(UP, DOWN, LEFT, RIGHT, ENTER)
    assert server.reply("^key", 5) == [f"key {name}" for name in names]


def test_a_matrix_has_letters_until_they_are_renamed(guest):
    server = serve(guest, LK204, "UpKey=b\nEnterKey=Q").connect()
    server.send("client_add_key A B Y Up Enter")
    server.draw("string 1 1 ready")
    server.display.wait_text("ready")
    server.press(*(letter.encode().hex() for letter in "ABQY"))
    assert server.reply("^key", 4) == ["key A", "key Up", "key Enter", "key Y"]


# Debian's clients

# What each screen of lcdproc shows on four rows, and on two.
TITLE = "[█#₀-₇]{2} "
BAR = "[█#|_=₀-₇]"
SCREENS = {
    "C": (rf"(?s){TITLE}CPU.*Usr.*Idle.*\n0%.*100%", r"CPU \[.*\nU.*S.*N.*I"),
    "I": (r"Net Load: lo.*\nDL:.*\nUL:.*\nTotal:", rf"{TITLE}.*\n +lo .\d"),
    "M": (r"(?s)MEM.*SWAP.*Totl.*Free.*\nE.*F", r"\d%.*\nS .*N/A"),
    "L": (rf"(?s){TITLE}LOAD \d.*\n +{BAR}0$", rf"box \d.*\n +{BAR}0$"),
    "T": (r"Up +0 days.*\n.*2030.*\n.*idle", rf"{TITLE}TIME: box.*\n.*2030"),
    "A": (rf"{TITLE}LCDPROC 0.*\n\w", rf"{TITLE}.*PROC.*\n\w"),
    "P": (r"SMP CPU box.*\nCPU0\[.*\nCPU1\[", r"CPU0\[.*\nCPU1\["),
    "O": (r"DATE & TIME.*\n +box +\n.*2030.*\n +08[: ]0", rf"{TITLE}TIME: box.*\n.*2030"),
    "K": (rf"^( *({BAR}|[\"·.]))+ *\n.*{BAR}.*\n.*{BAR}.*\n.*{BAR}",
          rf"^( *({BAR}|[\"·.]))+ *\n.*{BAR}"),
    "U": (r"SYSTEM UPTIME.*\n +box +\n +0 days", r"\n +0d \d\d[: ]\d\d"),
    "B": (rf"AC: On +\nBatt: Absent +\nE{BAR}+F", "\nAC, Batt: Absent"),
    "G": (rf"(?s){TITLE}CPU: box.*{BAR}$", rf"^CPU: box.*\n.*{BAR}$"),
    "S": (r"TOP MEM: box.*\n\d .*M \w", r"MEM.*\n\d .*M \w"),
    "D": (r"DISKS: box.*\n/dev .*E.*F", r"DISKS.*\n/dev .*E.*F"),
    "N": (r"^ +\n +08[: ]0\d +\n +\n", r"^ +08[: ]0\d +\n +$"),
}


def test_each_screen_of_lcdproc(guest):
    guest.put("/tmp/lcdproc.conf", "[Iface]\nInterface0=lo\n" + "".join(
        f"[{name}]\nActive=false\n" for name in ("CPU", "Memory", "Load", "TimeDate", "About")))
    servers = [serve(guest, index) for index in (LK204, WIDE, SMALL, NO_GLYPHS)]
    for screen, (four_rows, two_rows) in SCREENS.items():
        clients = guest.sh("date -s '2030-01-02 08:00' >/dev/null\n" + "".join(
            f"lcdproc -f -c /tmp/lcdproc.conf -s 127.0.0.1 -p {server.port} {screen} "
            ">/dev/null 2>&1 & echo $!\n" for server in servers)).split()
        # An idle machine's graphs are empty.
        if screen in "LG":
            clients += guest.sh("yes >/dev/null 2>&1 & echo $!").split()
        for server, pattern in zip(servers, (four_rows, four_rows, two_rows, two_rows)):
            server.wait_for(pattern)
        guest.sh(f"kill {' '.join(clients)}")
    assert [server.log() for server in servers] == [[]] * len(servers)


def test_lcdexec_runs_a_command_from_the_keypad(guest):
    guest.put("/tmp/lcdexec.conf", """[MainMenu]
        Entry=Wrong
        Entry=Right
        [Wrong]
        DisplayName=Other
        Exec="echo wrong > /tmp/ran"
        [Right]
        DisplayName=Réveil
        Exec="echo right > /tmp/ran"
        """.encode("latin-1"))
    escape, down, enter = (letter.encode().hex() for letter in "ABC")
    server = serve(guest, LK204, "EscapeKey=A\nDownKey=B\nEnterKey=C")
    guest.sh(f"lcdexec -f -c /tmp/lcdexec.conf -a 127.0.0.1 -p {server.port} >/dev/null 2>&1 &")
    server.wait_for("Clients: 1")
    server.press(escape)
    # The arrow shows once lcdexec has added its entry below LCDd's own three.
    server.wait_for(f"Test menu > +{GLYPH}")
    server.press(down, down, down, enter)
    server.wait_for(f"Other.*\n R{GLYPH}veil")
    server.press(down, enter)
    until(guest, "[ -s /tmp/ran ]")
    assert guest.read("/tmp/ran") == b"right\n"


# Coming and going

def lit_leds(state):
    return [index for index, level in enumerate(state["settings"]["output"]) if level]


def test_a_display_that_comes_late_and_comes_back_needs_no_root(guest):
    guest.sh(udev.START)
    server = Server(guest, LEDS, "Size=20x4\nBrightness=500").start().connect()
    server.send("output 0x12", "client_add_key Up")
    server.draw("string 1 4 here")
    for times in 1, 2:
        server.display.reset()
        plug(guest, LEDS)
        server.display.wait_text("", "", "", "here")
        server.wait_settings(brightness=50)
        # The module's numbers for the second LED's green, and the top one's red.
        server.display.wait(lambda state: lit_leds(state) == [9, 12])
        until(guest, f"ls -l /proc/{server.pid}/fd | grep -q /dev/input/event")
        guest.write("/dev/lcd3", "", sync=True)
        server.press(UP)
        server.reply("^key Up", times)
        unplug(guest, LEDS)
        until(guest, f"[ $(grep -c 'lost /dev/lcd3' {server.folder}.log) = {times} ]")

    # That model has LEDs. Others have outputs, which the group needs just as much.
    guest.sh("udevadm trigger --settle --subsystem-match=gpio")
    assert set(guest.sh("stat -c '%G %a' /dev/gpiochip*").splitlines()) == {"lcd 660"}


def test_it_waits_for_a_display_to_learn_its_size(guest):
    server = Server(guest, NO_GLYPHS, "Wait=3600")
    server.launch()
    server.wait_log("cannot open /dev/lcd3: No such file or directory; waiting")
    plug(guest, NO_GLYPHS)
    assert "wid 16 hgt 2" in server.wait_until_ready().connect().reply("^connect")[0]


def test_a_display_of_another_size_or_encoding_is_reported(guest):
    guest.write(sysfs(SMALL, "encoding"), "rom")
    server = serve(guest, SMALL, "Size=20x4").connect()
    server.draw("string 14 2 clipped", "string 1 3 below")
    server.display.wait_text("", f"{'cli':>16}")
    assert server.log() == [
        "/dev/lcd2 has the encoding rom, which garbles icons and accents: set it to auto",
        "/dev/lcd2 is 16x2, but LCDd works with 20x4"]


def test_reload_without_root_and_goodbye(guest):
    guest.sh("chgrp lcd /dev/lcd0; chmod g+w /dev/lcd0")
    server = Server(guest, LK204, "Device=/dev/lcd", "GoodBye=old")
    # On reloading, LCDd forgets its command line.
    guest.sh(f"ln -sf {server.folder}.conf /etc/LCDd.conf; LCDd -s 0 >{server.folder}.log 2>&1")
    until(guest, "[ $(pidof LCDd | wc -w) = 1 ]")
    server.pid = int(guest.sh("pidof LCDd"))
    server.wait_until_ready().connect()
    server.draw("string 1 1 \xa4")
    server.wait_for(f"^{GLYPH} ")
    Server(guest, LK204, "Encoding=UTF-8", "GoodBye=new")
    guest.sh(f"kill -HUP {server.pid}")
    server.display.wait_text()
    guest.sh(f"kill {server.pid}")
    server.display.wait_text("new")


def test_bad_configurations_are_refused_with_their_cause(guest):
    for options, cause in {
        "Device=/dev/lcd7\nWait=0": "cannot open /dev/lcd7: No such file or directory; attach",
        "Device=/dev/ttyLCD0": "/dev/ttyLCD0 is not a display's node",
        "Device=/etc/group\nSize=20x4": "/etc/group is not a display's node",
        "Size=20": "Size must be like 20x4, and at most 40x4, not '20'",
        "Size=41x4": "not '41x4'",
        "Contrast=1001": "Contrast must be a number from 0 to 1000, not '1001'",
        "Brightness=50%": "Brightness must be a number from 0 to 1000, not '50%'",
        "Encoding=klingon": "Encoding must be one that 'iconv -l' lists, not 'klingon'",
        "Encoding=UCS-2": "Encoding must include ASCII",
        "UpKey=Sideways": "UpKey must name a key, such as A, 7 or Enter, not 'Sideways'",
    }.items():
        assert cause in refusal(guest, f"{Server(guest, LK204, options).command} -f")


def test_a_second_instance_is_refused_and_the_first_goes_on(guest):
    server = serve(guest, LK204, server="Driver=serial_lcd").connect()
    server.draw("string 1 1 first")
    server.display.wait_text("first")
    assert server.log() == ["one LCDd drives one display: start another, on another port"]
