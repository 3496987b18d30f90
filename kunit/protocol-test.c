// SPDX-License-Identifier: GPL-2.0
/* Exact bytes for each command, the manuals' examples among them. */

#include "fixture.h"

struct encoding {
	const char *name;
	const char *model;
	struct slcd_op op;
	const char *bytes;
	size_t len;
};

#define OP(_code, ...)	{ .code = SLCD_OP_##_code, __VA_ARGS__ }
#define BIG(ch)		SLCD_WIDGET(SLCD_WIDGET_BIG, ch)
#define PAUSE_10_MS	"\0\0\0\0\0\0\0\0\0\0"

static const struct encoding encodings[] = {
	{ "BPP position 21", "bpp-420", OP(GOTO, .pos = 21), BYTES("\x10\x55") },
	{ "BPP glyph with blank rows", "bpp-420", OP(GLYPH, .pos = 3, .bitmap = 0x021f020400),
	  BYTES("\033D3\x80\x84\x82\x9f\x82\x80\x80\x80") },
	{ "BPP glyph cell", "bpp-420", OP(PUT, .arg = SLCD_GLYPH(3)), BYTES("\x83") },
	{ "BPP default glyphs", "bpp-420", OP(LOAD_SET, .arg = SLCD_SET_BIG), BYTES("\033E1") },
	{ "BPP v3 has no ESC", "bpp-420-v3", OP(LOAD_SET, .arg = SLCD_SET_BIG), BYTES("") },
	{ "BPP big digit", "bpp-420", OP(WIDGET, .pos = 6, .arg = BIG('7')),
	  BYTES("\x10\x46\0027\3" PAUSE_10_MS) },
	{ "BPP light", "bpp-420", OP(LIGHT, .arg = 1), BYTES("\x0e") },
	{ "BPP underline", "bpp-420", OP(CURSOR, .arg = SLCD_CURSOR_UNDERLINE), BYTES("\5") },
	{ "BPP block to underline", "bpp-420",
	  OP(CURSOR, .old = SLCD_CURSOR_BLINK, .arg = SLCD_CURSOR_UNDERLINE), BYTES("\4\5") },
	{ "BPP unknown cursor to none", "bpp-420", OP(CURSOR, .old = SLCD_UNSET), BYTES("\4") },

	{ "OLD third row", "bpp-420-old-mode", OP(GOTO, .pos = 40), BYTES("\xfe\x94") },
	{ "OLD fourth row", "bpp-420-old-mode", OP(GOTO, .pos = 61), BYTES("\xfe\xd5") },
	{ "OLD light on", "bpp-420-old-mode", OP(LIGHT, .arg = 1), BYTES("\xfe\xff") },
	{ "OLD light off", "bpp-420-old-mode", OP(LIGHT, .arg = 0), BYTES("\xfe\0") },
	{ "OLD glyph 0", "bpp-420-old-mode", OP(PUT, .arg = SLCD_GLYPH(0)), BYTES("\x08") },
	{ "backpack has no light", "bpk-000", OP(LIGHT, .arg = 1), BYTES("") },
	{ "backpack clear", "bpk-000", OP(CLEAR), BYTES("\xfe\1\xfe\x80") },

	{ "Orbital goto", "lcd4041", OP(GOTO, .pos = 159), BYTES("\xfeG\x28\4") },
	{ "Orbital clear", "lcd2041", OP(CLEAR), BYTES("\xfeX") },
	{ "Orbital glyph", "lcd4041", OP(GLYPH, .pos = 7, .bitmap = 0x1f00000000000011),
	  BYTES("\xfeN\7\x11\0\0\0\0\0\0\x1f") },
	{ "Orbital light", "lcd4041", OP(LIGHT, .arg = 1 + 5), BYTES("\xfe\x42\5") },
	{ "Orbital contrast", "lcd4041", OP(CONTRAST, .arg = 128), BYTES("\xfeP\x80") },
	{ "VFD has no contrast", "vfd2041", OP(CONTRAST, .arg = 128), BYTES("") },
	{ "Orbital one output", "lcd4041", OP(GPO, .arg = 1), BYTES("\xfeW") },
	{ "Orbital sixth output", "lk202-25", OP(GPO, .pos = 5), BYTES("\xfeV\6") },
	{ "Orbital large digit", "lcd4041", OP(WIDGET, .pos = 5, .arg = BIG('9')),
	  BYTES("\xfe#\6\x09") },
	{ "Orbital bar leftwards", "lcd4041",
	  OP(WIDGET, .pos = 59, .arg = SLCD_WIDGET(SLCD_WIDGET_BAR_LEFT, 100)),
	  BYTES("\xfe|\x14\2\1\x64") },
	{ "Orbital vertical bar", "lcd4041",
	  OP(WIDGET, .pos = 2, .arg = SLCD_WIDGET(SLCD_WIDGET_BAR_WIDE, 20)),
	  BYTES("\xfe=\3\x14") },
	{ "Orbital I2C address", "lcd4041", OP(STORE_ADDRESS, .arg = 0x45),
	  BYTES("\xfe\x33\x8a") },
	{ "Orbital speed", "lcd4041", OP(STORE_SPEED, .arg = 9600), BYTES("\xfe\x39\x20") },
	{ "unknown baud codes", "lk204-25", OP(STORE_SPEED, .arg = 9600), BYTES("") },
	{ "no serial query among keys", "lk204-25", OP(ASK_SERIAL), BYTES("") },

	{ "Adafruit modes are stored", "usb-serial-backpack", OP(MODES), BYTES("") },
	{ "Adafruit contrast is stored", "usb-serial-backpack", OP(CONTRAST), BYTES("") },
	{ "Adafruit keeps one cursor", "usb-serial-backpack",
	  OP(CURSOR, .old = SLCD_CURSOR_UNDERLINE | SLCD_CURSOR_BLINK, .arg = SLCD_CURSOR_BLINK),
	  BYTES("\xfeK\xfeS") },

	{ "VFD second row", "fipc8367", OP(GOTO, .pos = 21), BYTES("\033\x15") },
	{ "VFD letter S", "fipc8367", OP(GLYPH, .bitmap = 0x1e01010e10100f),
	  BYTES("\x1a\x82\x1e\x01\x01\x0e\x10\x10\x0f") },
	{ "VFD degree sign", "fipc8367", OP(GLYPH, .bitmap = 0x0c12120c),
	  BYTES("\x1a\x82\6\x09\x09\6\0\0\0") },
	{ "VFD quarter luminance", "fipc8367", OP(LUMINANCE, .arg = 1), BYTES("\4") },

	{ "BPP-440 last cell", "bpp-440", OP(GOTO, .pos = 159), BYTES("\x10\xdf") },
	{ "split row's ninth cell", "bpk-000-8x2", OP(GOTO, .pos = 8), BYTES("\xfe\xc0") },

	{ "current Orbital level", "lk404-25", OP(LUMINANCE, .arg = 64), BYTES("\xfe\x99\x40") },
	{ "full level", "lk404-25", OP(LUMINANCE, .arg = 255), BYTES("\xfe\x99\xff") },
	{ "a level of 254", "ok202-25", OP(LUMINANCE, .arg = 254), BYTES("\xfe\x99\xfe\xfeH") },
	{ "released names have no level", "lk204-25", OP(LUMINANCE), BYTES("") },
	{ "OLED has no contrast", "ok202-25", OP(CONTRAST), BYTES("") },
	{ "LK402-25 speed", "lk402-25", OP(STORE_SPEED, .arg = 9600), BYTES("\xfe\x39\x67") },
	{ "current Orbital flow control", "lk402-25", OP(FLOW_CONTROL), BYTES("") },
	{ "7T lamp 1 green", "lk204-7t-1u", OP(LED, .arg = 1), BYTES("\xfeV\1\xfeW\2") },
	{ "MOS stores no speed", "mos-al162", OP(STORE_SPEED, .arg = 9600), BYTES("") },
	{ "clone hides both cursors", "clone", OP(CURSOR), BYTES("\xfeK\xfeT") },

	{ "EZIO start", "ezio-300", OP(MODES), BYTES("\xfe\x28\xfe\x28") },
	{ "EZIO second row", "ezio-300", OP(GOTO, .pos = 17), BYTES("\xfe\xc1") },
	{ "EZIO keys", "ezio-100", OP(POLL_KEYS), BYTES("\xfe\6") },
	{ "QNAP light", "a125", OP(LIGHT, .arg = 6), BYTES("\x4d\x5e\1") },
	{ "QNAP clear", "a125", OP(CLEAR), BYTES("\x4d\x0d") },
	{ "Asustor on", "lcm", OP(LIGHT, .arg = 1), BYTES("\xf0\1\x11\1\3") },
	{ "Asustor clear", "lcm", OP(CLEAR), BYTES("\xf0\1\x12\1\4") },

	{ "ESC/POS goto", "dm-d110", OP(GOTO, .pos = 39), BYTES("\x1f\x24\x14\2") },
	{ "ESC/POS modes", "dm-d110", OP(MODES), BYTES("\033=\2\x1f\1\033R\0") },
	{ "ESC/POS luminance", "dm-d110", OP(LUMINANCE, .arg = 4), BYTES("\x1f\x58\4") },
	{ "ESC/POS dark", "dm-d110", OP(LIGHT), BYTES("\x1f\x45\xff") },
	{ "ESC/POS glyph", "xp8200", OP(GLYPH, .bitmap = 0x01000000000010),
	  BYTES("\033&\1``\5\x40\0\0\0\1") },
	{ "CD5220 goto", "cd5220", OP(GOTO, .pos = 20), BYTES("\033l\1\2") },
	{ "CD5220 Russian", "cd5220", OP(ROM, .arg = 2), BYTES("\033cR") },
	{ "CD5220 glyph", "cd5220", OP(GLYPH, .bitmap = 0x01000000000010),
	  BYTES("\033&\1``\5\1\0\0\0\x40") },
	{ "Logic Controls second row", "pd3000", OP(GOTO, .pos = 20), BYTES("\x10\x14") },
	{ "Logic Controls digit 8", "pd3000", OP(GLYPH, .bitmap = 0x0e11110e11110e),
	  BYTES("\3\x7f\x2e\x46\x17\xa3\3") },
	{ "Logic Controls full light", "pd3000", OP(LUMINANCE, .arg = 4), BYTES("\4\xff") },

	{ "OpenLCD clear", "openlcd", OP(CLEAR), BYTES("\xfe\1\xfe\x80") },
	{ "OpenLCD pipe", "openlcd", OP(PUT, .pos = 16, .arg = SLCD_ROM('|')),
	  BYTES("!\xfe\xc0||") },
	{ "OpenLCD light is stored", "openlcd", OP(LIGHT), BYTES("") },
	{ "OpenLCD glyphs are stored", "openlcd", OP(GLYPH), BYTES("") },
	{ "OpenLCD brightness", "openlcd", OP(STORE_BRIGHTNESS, .arg = 9), BYTES("|+\t\t\t") },
	{ "OpenLCD size", "openlcd", OP(STORE_SIZE), BYTES("|\4|\6") },
	{ "OpenLCD 1200 baud", "openlcd", OP(STORE_SPEED, .arg = 1200), BYTES("|\x17") },
	{ "OpenLCD 115200 baud", "openlcd", OP(STORE_SPEED, .arg = 115200), BYTES("|\x12") },
	{ "Newhaven fourth row", "nhd-0420d3z", OP(GOTO, .pos = 60), BYTES("\xfe\x45\x54") },
	{ "Newhaven light off", "nhd-0420d3z", OP(LUMINANCE), BYTES("\xfe\x53\1") },
	{ "Newhaven least contrast", "nhd-0420d3z", OP(CONTRAST), BYTES("\xfe\x52\1") },
	{ "Newhaven speed", "nhd-0216k3z", OP(STORE_SPEED, .arg = 19200), BYTES("\xfe\x61\6") },
	{ "Parallax second row", "27977", OP(GOTO, .pos = 16), BYTES("\x94") },
	{ "Parallax without a light", "27976", OP(LIGHT), BYTES("") },
	{ "CFA-634 goto", "cfa634", OP(GOTO, .pos = 79), BYTES("\x11\x13\3") },
	{ "CFA-634 degree sign", "cfa634", OP(PUT, .arg = SLCD_ROM(0x80)), BYTES("\x1e\1\x80") },
};

KUNIT_ARRAY_PARAM_DESC(encodings, encodings, name);

static void op_is_encoded(struct kunit *test)
{
	const struct encoding *encoding = test->param_value;
	struct slcd_config config;
	struct slcd_bytes out;

	slcd_config_init(&config, slcd_test_model(test, encoding->model));
	slcd_encode(&config, NULL, &encoding->op, &out);

	KUNIT_ASSERT_EQ(test, out.len, encoding->len);
	KUNIT_EXPECT_MEMEQ(test, &out.data[0], encoding->bytes, out.len);
}

static void vfd_sheet_example(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "fipc8367");

	slcd_fixture_show(lcd, BYTES("\f22:34\n 20°C 1000W"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "22:34| 20₀C 1000W");
	KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 3, 1), 0x0c12120c);
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(lcd, BYTES("\x1a\x82\6\x09\x09\6\0\0\0")));
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(lcd, BYTES("20\202C")));
}

static void old_mode_light_is_followed_by_an_address(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "bpp-420-old-mode");

	slcd_fixture_show(lcd, BYTES("\033[L-a"));
	slcd_fixture_show(lcd, BYTES("\033[L+b"));
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(lcd, BYTES("\xfe\xff\xfe\201b")));
}

/* An lcd2041's bytes reach a vfd2041, which has no contrast command. */
static void contrast_never_makes_text_a_command(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "lcd2041");
	struct slcd_fixture *vfd = slcd_fixture(test, "vfd2041");
	unsigned int level;

	for (level = 0; level <= SLCD_CONTRAST_MAX; level++) {
		/* A visible cursor waits where the text goes, so no move comes between. */
		slcd_fixture_show(lcd, BYTES("\033[LC\fa"));
		lcd->controls.contrast = level;
		slcd_fixture_show(lcd, BYTES("@"));
		KUNIT_ASSERT_EQ(test, lcd->sent[3], level == 254 ? 254 : '@');
		KUNIT_ASSERT_EQ(test, lcd->sim.settings.contrast, level);
		KUNIT_ASSERT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 1, 0), '@');

		lcdsim_write(&vfd->sim, vfd->now, lcd->sent, lcd->sent_len);
		vfd->now = lcdsim_settle(&vfd->sim);
		KUNIT_ASSERT_EQ(test, vfd->sim.counters.faults[LCDSIM_FAULT_EEPROM], 0);
	}
}

static void adafruit_starts_without_scrolling(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "usb-serial-backpack");

	KUNIT_EXPECT_TRUE(test, lcd->sim.settings.autoscroll);
	KUNIT_EXPECT_EQ(test, lcd->sim.counters.scrolls, 0);
}

/* At top speed, each gets more time than the emulator takes, but not much more. */
static void check_pace(struct kunit *test, const char *model, struct slcd_op op)
{
	struct slcd_fixture *lcd;
	struct slcd_config config;
	struct slcd_bytes out;
	u64 start, given, taken;

	slcd_config_init(&config, slcd_test_model(test, model));
	config.speed = 115200;
	lcd = slcd_fixture_cold(test, &config);
	KUNIT_ASSERT_TRUE(test, slcd_encode(&config, NULL, &op, &out));

	start = lcdsim_write(&lcd->sim, 0, out.data, out.len);
	taken = lcdsim_settle(&lcd->sim) - start;
	given = start + out.busy_us * NSEC_PER_USEC;
	KUNIT_EXPECT_GE_MSG(test, 10 * given, 11 * taken, "op %d on the %s", op.code, model);
	KUNIT_EXPECT_LE_MSG(test, 10 * given, 13 * taken, "op %d on the %s", op.code, model);
}

static void avr_modules_are_paced_by_their_times(struct kunit *test)
{
	check_pace(test, "usb-serial-backpack", (struct slcd_op)OP(PUT, .arg = SLCD_BLANK));
	check_pace(test, "usb-serial-backpack", (struct slcd_op)OP(GOTO, .pos = 3));
	check_pace(test, "usb-serial-backpack", (struct slcd_op)OP(LEFT));
	check_pace(test, "usb-serial-backpack", (struct slcd_op)OP(HOME));
	check_pace(test, "usb-serial-backpack", (struct slcd_op)OP(CLEAR));
	check_pace(test, "usb-serial-backpack", (struct slcd_op)OP(GLYPH));
	check_pace(test, "openlcd", (struct slcd_op)OP(PUT, .arg = SLCD_BLANK));
	check_pace(test, "openlcd", (struct slcd_op)OP(GOTO, .pos = 3));
	check_pace(test, "openlcd", (struct slcd_op)OP(CURSOR));
	check_pace(test, "openlcd", (struct slcd_op)OP(CLEAR));
}

static struct kunit_case protocol_cases[] = {
	KUNIT_CASE_PARAM(op_is_encoded, encodings_gen_params),
	KUNIT_CASE(vfd_sheet_example),
	KUNIT_CASE(old_mode_light_is_followed_by_an_address),
	KUNIT_CASE(contrast_never_makes_text_a_command),
	KUNIT_CASE(adafruit_starts_without_scrolling),
	KUNIT_CASE(avr_modules_are_paced_by_their_times),
	{ }
};

static struct kunit_suite protocol_suite = {
	.name		= "serial-lcd-protocol",
	.test_cases	= protocol_cases,
};

kunit_test_suite(protocol_suite);
