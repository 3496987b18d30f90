// SPDX-License-Identifier: GPL-2.0
/* The Crystalfontz protocol: its packets in both directions, and what they do to a display. */

#include <linux/input-event-codes.h>

#include "fixture.h"

#define L	"\033[L"

static struct slcd_reply decode(struct slcd_fixture *lcd, const struct slcd_bytes *request,
				const u8 *data, size_t len)
{
	const struct slcd_protocol *protocol = lcd->config.model->protocol;
	struct slcd_reply reply = {};
	size_t part;

	for (part = 1; part < len; part++)
		KUNIT_EXPECT_EQ(lcd->test,
				protocol->decode(&lcd->config, request, data, part, &reply), 0);
	KUNIT_EXPECT_EQ(lcd->test, protocol->decode(&lcd->config, request, data, len, &reply), len);

	return reply;
}

/* Decode what the display has sent, as if @request awaited an answer. */
static struct slcd_reply receive(struct slcd_fixture *lcd, const struct slcd_bytes *request)
{
	u8 frame[SLCD_FRAME_MAX];

	lcd->now += NSEC_PER_SEC;
	return decode(lcd, request, frame, lcdsim_read(&lcd->sim, lcd->now, frame, sizeof(frame)));
}

static void send(struct slcd_fixture *lcd, struct slcd_op op, struct slcd_bytes *bytes)
{
	KUNIT_ASSERT_TRUE(lcd->test, slcd_encode(&lcd->config, NULL, &op, bytes));
	lcdsim_write(&lcd->sim, lcd->now, bytes->data, bytes->len);
}

static struct slcd_reply ask(struct slcd_fixture *lcd, struct slcd_op op)
{
	struct slcd_bytes request;

	send(lcd, op, &request);
	return receive(lcd, &request);
}

static unsigned int packets_for(struct slcd_fixture *lcd, const void *text, size_t len)
{
	u32 before = lcd->sim.counters.packets;

	slcd_fixture_show(lcd, text, len);
	return lcd->sim.counters.packets - before;
}

static void packets_have_the_documented_crc(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa635");
	struct slcd_bytes clear;

	slcd_fixture_show(lcd, BYTES("Hi"));
	KUNIT_EXPECT_EQ(test, lcd->sent_len, 8);
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(lcd, BYTES("\x1f\4\0\0Hi\xc7\xd3")));

	slcd_encode(&lcd->config, NULL, &(struct slcd_op){ .code = SLCD_OP_CLEAR }, &clear);
	KUNIT_EXPECT_MEMEQ(test, &clear.data[0], "\6\0\x97\x5b", 4);
	KUNIT_EXPECT_EQ(test, decode(lcd, &clear, BYTES("\x46\0\xf1\x1d")).kind, SLCD_REPLY_ANSWER);
	KUNIT_EXPECT_EQ(test, decode(lcd, &clear, BYTES("\x80\1\1\x71\xc2")).kind,
			SLCD_REPLY_PRESS);
}

static void a_changed_row_is_one_packet(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa635");

	KUNIT_EXPECT_EQ(test, packets_for(lcd, BYTES("a                  z\nb\nc\nd")), 4);
	KUNIT_EXPECT_EQ(test, packets_for(lcd, BYTES("\fA                  Z\nb\nc\nd")), 1);
	KUNIT_EXPECT_EQ(test, packets_for(lcd, BYTES("\fA                  Z\nb\nC\nd")), 1);
	KUNIT_EXPECT_EQ(test, lcd->sent_len, 7);
	KUNIT_EXPECT_EQ(test, packets_for(lcd, BYTES("\f")), 1);
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "|||");
}

static void the_633_gets_whole_rows(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa633");

	slcd_fixture_show(lcd, BYTES("\n  x"));
	KUNIT_EXPECT_EQ(test, lcd->sent_len, 20);
	KUNIT_EXPECT_TRUE(test, slcd_fixture_sent(lcd, BYTES("\x08\x10  x             ")));
}

static void all_of_ascii_shows_as_itself(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa635");
	char text[] = "\fx";

	for (text[1] = ' '; text[1] <= '~'; text[1]++) {
		slcd_fixture_show(lcd, text, 2);
		if (text[1] == '`')
			KUNIT_EXPECT_EQ(test, slcd_fixture_dots(lcd, 0, 0), 0x020408);
		else
			KUNIT_EXPECT_EQ(test, lcdsim_cell_unicode(&lcd->sim, 0, 0), text[1]);
	}

	slcd_fixture_show(lcd, BYTES("\fÄñ§¿ ß½ →█"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "Äñ§¿ ß½ →█|||");
}

/* With every slot taken, these fall back to ASCII that the ROM has in other places. */
static void fallbacks_go_through_the_rom(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa635");

	slcd_fixture_show(lcd, BYTES("ждлыюяиц\n▲▁▏`"));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), "₀₁₂₃₄₅₆₇|^_|'||");
}

static void the_rom_encoding_gives_the_roms_own_characters(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa635");

	slcd_stream_write(&lcd->stream, &lcd->screen, SLCD_ENCODING_ROM,
			  BYTES(L "x1;$@[\\]^_`{|}~\xa2"));
	slcd_fixture_show(lcd, BYTES(""));
	KUNIT_EXPECT_STREQ(test, slcd_fixture_text(lcd), " ¤¡ÄÖÑÜ§¿äöñü$|||");
}

static void contrast_is_left_alone_until_it_is_set(struct kunit *test)
{
	static const struct {
		const char *model;
		u8 middle;
		u8 top;
	} ranges[] = { { "cfa533", 25, 50 }, { "cfa633", 25, 50 }, { "cfa635", 128, 254 } };
	struct slcd_fixture *lcd;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ranges); i++) {
		lcd = slcd_fixture(test, ranges[i].model);
		lcd->sim.settings.contrast = 7;
		lcd->controls.restore = true;
		slcd_fixture_paint(lcd);
		KUNIT_EXPECT_EQ(test, lcd->sim.settings.contrast, 7);

		lcd->controls.contrast = 128;
		slcd_fixture_paint(lcd);
		KUNIT_EXPECT_EQ(test, lcd->sim.settings.contrast, ranges[i].middle);

		lcd->controls.contrast = SLCD_CONTRAST_MAX;
		slcd_fixture_paint(lcd);
		KUNIT_EXPECT_EQ(test, lcd->sim.settings.contrast, ranges[i].top);
	}
}

static void leds_are_the_documented_outputs(struct kunit *test)
{
	static const u8 outputs[LCDSIM_OUTPUTS] = { [5] = 16, 17, 14, 15, 12, 13, 10, 11 };
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa635");
	unsigned int led;

	for (led = 0; led < SLCD_MAX_LEDS; led++)
		lcd->controls.led[led] = 10 + led;
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_MEMEQ(test, &lcd->sim.settings.output[0], &outputs[0], sizeof(outputs));
}

static bool is_harmless(const struct slcd_config *config, const u8 *packet)
{
	static const u8 types[] = { 0, 1, 6, 7, 8, 9, 11, 12, 13, 14, 21, 23, 24, 31, 32 };

	/* Outputs from 5 on are LEDs. */
	if (packet[0] == 34)
		return config->model->leds && packet[2] >= 5;

	return memchr(types, packet[0], sizeof(types));
}

static void no_operation_stores_or_reaches_the_host(struct kunit *test)
{
	static const char * const names[] = { "cfa533", "cfa631", "cfa633", "cfa635", "cfa735" };
	struct slcd_op op = {};
	struct slcd_config config;
	struct slcd_bytes out;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		slcd_config_init(&config, slcd_test_model(test, names[i]));
		for (op.code = 0; op.code <= SLCD_OP_STORE_AUTOSCROLL; op.code++) {
			for (op.pos = 0; op.pos < SLCD_MAX_LEDS; op.pos++) {
				if (!slcd_encode(&config, NULL, &op, &out))
					continue;
				KUNIT_EXPECT_TRUE(test, is_harmless(&config, out.data));
			}
		}
	}
}

/* Whichever byte is the first to arrive, the display must find nothing harmful. */
static void expect_harmless_from_any_byte(struct kunit *test, const char *model, struct slcd_op op)
{
	struct slcd_fixture *lcd = slcd_fixture(test, model);
	const u32 *faults = lcd->sim.counters.faults;
	struct slcd_bytes bytes;
	unsigned int lost;

	for (lost = 0; lost < 12; lost++) {
		lcd->sim.trouble.drop = lost;
		send(lcd, op, &bytes);
		lcd->now += 5ULL * NSEC_PER_SEC;
		lcdsim_advance(&lcd->sim, lcd->now);
		KUNIT_ASSERT_EQ(test, faults[LCDSIM_FAULT_HOST] + faults[LCDSIM_FAULT_EEPROM], 0);
	}
}

static void a_packet_inside_text_or_a_glyph_is_defused(struct kunit *test)
{
	/* "Power off the host", and "store the boot state", among blanks. */
	static const u8 texts[][16] = {
		"  \5\3\3\x0b\137\120\155       ", "     \4\0\047\150       ",
	};
	/* Its last three rows and the packet's CRC are "start the host's watchdog". */
	const struct slcd_op glyph = { .code = SLCD_OP_GLYPH, .bitmap = 0x9011d030e080000 };
	u32 cells[16];
	unsigned int i, x;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		struct slcd_op op = { .code = SLCD_OP_RUN, .arg = 16, .cells = cells };

		for (x = 0; x < ARRAY_SIZE(cells); x++)
			cells[x] = SLCD_ROM(texts[i][x]);
		expect_harmless_from_any_byte(test, "cfa635", op);
		expect_harmless_from_any_byte(test, "cfa633", op);
	}

	expect_harmless_from_any_byte(test, "cfa633", glyph);
}

static void identity_is_split_at_its_colon(struct kunit *test)
{
	static const char * const cases[][3] = {
		{ "CFA635:h1.1,v1.6", "CFA635", "h1.1,v1.6" },
		{ "sixteen letters!", "sixteen letters!", "" },
		{ "A\nB:c\033[2J       ", "A", "c" },
	};
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa635");
	struct slcd_reply reply;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		strscpy(lcd->sim.identity, cases[i][0], sizeof(lcd->sim.identity));
		reply = ask(lcd, (struct slcd_op){ .code = SLCD_OP_ASK_TYPE });
		KUNIT_EXPECT_STREQ(test, &reply.text[0], cases[i][1]);
		reply = ask(lcd, (struct slcd_op){ .code = SLCD_OP_ASK_VERSION });
		KUNIT_EXPECT_STREQ(test, &reply.text[0], cases[i][2]);
	}
}

static void only_its_own_answer_ends_a_request(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa533");
	struct slcd_bytes early, late;

	send(lcd, (struct slcd_op){ .code = SLCD_OP_PING, .arg = 2 }, &late);
	KUNIT_EXPECT_EQ(test, receive(lcd, &late).kind, SLCD_REPLY_ANSWER);
	send(lcd, (struct slcd_op){ .code = SLCD_OP_PING, .arg = 1 }, &early);
	KUNIT_EXPECT_EQ(test, receive(lcd, &late).kind, SLCD_REPLY_NONE);
	send(lcd, (struct slcd_op){ .code = SLCD_OP_CLEAR }, &early);
	KUNIT_EXPECT_EQ(test, receive(lcd, &late).kind, SLCD_REPLY_NONE);

	KUNIT_EXPECT_EQ(test, ask(lcd, (struct slcd_op){ .code = SLCD_OP_GOTO, .pos = 32 }).kind,
			SLCD_REPLY_REFUSED);
}

static void keys_have_their_meaning(struct kunit *test)
{
	static const struct {
		const char *model;
		u8 report;
		u16 code;
	} keys[] = {
		{ "cfa635", 1, KEY_UP }, { "cfa635", 2, KEY_DOWN }, { "cfa635", 3, KEY_LEFT },
		{ "cfa533", 4, KEY_RIGHT }, { "cfa633", 5, KEY_OK }, { "cfa735", 6, KEY_CANCEL },
		{ "cfa631", 13, KEY_UP }, { "cfa631", 14, KEY_OK }, { "cfa631", 15, KEY_DOWN },
		{ "cfa631", 16, KEY_CANCEL },
	};
	const struct slcd_op poll = { .code = SLCD_OP_POLL_KEYS };
	struct slcd_reply press, release;
	struct slcd_fixture *lcd;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(keys); i++) {
		lcd = slcd_fixture(test, keys[i].model);
		lcdsim_key(&lcd->sim, lcd->now, keys[i].report, true);
		press = receive(lcd, NULL);
		KUNIT_ASSERT_EQ(test, press.kind, SLCD_REPLY_PRESS);
		KUNIT_EXPECT_EQ(test, lcd->config.model->keys->codes[press.value], keys[i].code);
		KUNIT_EXPECT_EQ(test, ask(lcd, poll).kind, SLCD_REPLY_ANSWER);

		lcdsim_key(&lcd->sim, lcd->now, keys[i].report, false);
		release = receive(lcd, NULL);
		KUNIT_EXPECT_EQ(test, release.kind, SLCD_REPLY_RELEASE);
		KUNIT_EXPECT_EQ(test, release.value, press.value);
		KUNIT_EXPECT_EQ(test, ask(lcd, poll).kind, SLCD_REPLY_KEYS);
	}
}

static void a_stored_set_up_is_overruled(struct kunit *test)
{
	struct slcd_fixture *lcd = slcd_fixture(test, "cfa633");
	struct lcdsim_cfa_reading *reading = &lcd->sim.firmware.cfa.setup.readings[7];

	reading->digits = 3;
	lcd->sim.settings.key_release_mask = 0;
	lcd->controls.restore = true;
	slcd_fixture_paint(lcd);
	KUNIT_EXPECT_EQ(test, reading->digits, 0);
	KUNIT_EXPECT_EQ(test, lcd->sim.settings.key_release_mask, 0x3f);
}

static struct kunit_case crystalfontz_cases[] = {
	KUNIT_CASE(packets_have_the_documented_crc),
	KUNIT_CASE(a_changed_row_is_one_packet),
	KUNIT_CASE(the_633_gets_whole_rows),
	KUNIT_CASE(all_of_ascii_shows_as_itself),
	KUNIT_CASE(fallbacks_go_through_the_rom),
	KUNIT_CASE(the_rom_encoding_gives_the_roms_own_characters),
	KUNIT_CASE(contrast_is_left_alone_until_it_is_set),
	KUNIT_CASE(leds_are_the_documented_outputs),
	KUNIT_CASE(no_operation_stores_or_reaches_the_host),
	KUNIT_CASE(a_packet_inside_text_or_a_glyph_is_defused),
	KUNIT_CASE(identity_is_split_at_its_colon),
	KUNIT_CASE(only_its_own_answer_ends_a_request),
	KUNIT_CASE(keys_have_their_meaning),
	KUNIT_CASE(a_stored_set_up_is_overruled),
	{ }
};

static struct kunit_suite crystalfontz_suite = {
	.name		= "serial-lcd-crystalfontz",
	.test_cases	= crystalfontz_cases,
};

kunit_test_suite(crystalfontz_suite);
