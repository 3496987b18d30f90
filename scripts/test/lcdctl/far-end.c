// SPDX-License-Identifier: GPL-2.0
/* An emulated display on a made-up clock, for far_end.py. */

#include "lcdsim.h"

/* Longer than a display takes for any byte, so that none is lost. */
#define BYTE_GAP_NS 1000000000ULL
/* Longer than it takes for any answer. */
#define ANSWER_NS 400000000ULL
#define LONGEST_LEFTOVER 12

struct far_end {
	struct lcdsim sim;
	u64 now;
};

static struct far_end display;

const char *far_end_model(unsigned int index)
{
	return lcdsim_model_at(index) ? lcdsim_model_at(index)->name : NULL;
}

/* Returns false if there is no such display. */
bool far_end_start(const char *model, u32 baud, bool current, bool powered)
{
	struct lcdsim_config config = { .model = model,
					.baud = baud,
					.later = current,
					.powered = powered,
					.eeprom_glyphs = true };

	display.now = 0;
	if (!lcdsim_init(&display.sim, &config, 0))
		return true;
	config.eeprom_glyphs = false;

	return !lcdsim_init(&display.sim, &config, 0);
}

size_t far_end_ask(const u8 *bytes, size_t len, u8 *answer, size_t size)
{
	display.now = lcdsim_write(&display.sim, display.now, bytes, len) + ANSWER_NS;

	return lcdsim_read(&display.sim, display.now, answer, size);
}

static u32 harm(const struct far_end *end)
{
	const u32 *faults = end->sim.counters.faults;

	return faults[LCDSIM_FAULT_EEPROM] + faults[LCDSIM_FAULT_HOST];
}

/* How often it has stored something, or acted on the host. */
u32 far_end_harm(void)
{
	return harm(&display);
}

static void send(struct far_end *end, u8 byte)
{
	end->now = lcdsim_write(&end->sim, end->now, &byte, 1);
	end->now = lcdsim_settle(&end->sim) + (lcdsim_takes_packets(&end->sim) ? 0 : BYTE_GAP_NS);
}

static bool is_harmed_by(const struct far_end *before, const u8 *bytes, size_t len)
{
	struct far_end end = *before;

	while (len--)
		send(&end, *bytes++);

	return harm(&end) > harm(before);
}

static bool stores_when_filled(const struct far_end *before, u8 filler)
{
	struct far_end end = *before;

	for (int i = 0; i < LONGEST_LEFTOVER && lcdsim_mid_command(&end.sim); i++)
		send(&end, filler);

	return harm(&end) > harm(&display);
}

/*
 * No sender can help a store that somebody else has begun. That is so once an
 * opcode has arguments that store, but after one byte only if all that can follow does.
 */
static bool store_has_begun(const struct far_end *end, size_t len)
{
	unsigned int storing = 0;

	/* A packet needs its CRC too, and a longer start has had its opcode judged. */
	if (lcdsim_takes_packets(&end->sim) || len > 2)
		return false;

	for (unsigned int filler = 0; filler <= 0xff; filler++)
		storing += stores_when_filled(end, filler);

	return len == 1 ? storing > 0xff : storing;
}

static void find_leftovers(const struct far_end *before, u8 *bytes, size_t len,
			   void (*found)(const u8 *bytes, size_t len))
{
	/* Any prefix and opcode, but only one value for the arguments. */
	unsigned int first = len < 2 ? 0 : 1, last = len < 2 ? 0xff : 1;

	for (unsigned int byte = first; byte <= last && len < LONGEST_LEFTOVER; byte++) {
		struct far_end end = *before;

		send(&end, bytes[len] = byte);
		if (!lcdsim_mid_command(&end.sim) || store_has_begun(&end, len + 1))
			continue;
		found(bytes, len + 1);
		find_leftovers(&end, bytes, len + 1, found);
	}
}

/* Calls back with each start of a command at which the display could have been left. */
void far_end_leftovers(void (*found)(const u8 *bytes, size_t len))
{
	u8 bytes[LONGEST_LEFTOVER];

	find_leftovers(&display, bytes, 0, found);
}

/* Leaves the display as it is. */
bool far_end_is_harmed_by(const u8 *bytes, size_t len)
{
	return is_harmed_by(&display, bytes, len);
}
