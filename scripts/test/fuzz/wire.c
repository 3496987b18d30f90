// SPDX-License-Identifier: GPL-2.0
/* A UART that can go wrong, with the emulator at its far end. */

#include "fuzz.h"

#define BABBLE_PERIOD ms_to_ktime(100)
#define LATE_FOR ms_to_ktime(3000)

struct wire wire;

static bool suffers(enum trouble trouble)
{
	return wire.trouble == trouble && runtime_now < wire.mended_at;
}

static void transmit(const u8 *data, size_t len)
{
	trace("sent", data, len);
	lcdsim_write(&wire.sim, runtime_now, data, len);
}

static ssize_t wire_write(void *port, const u8 *data, size_t len)
{
	if (suffers(TROUBLE_ERROR))
		return -EIO;
	if (suffers(TROUBLE_FULL))
		return 0;
	if (wire.write_max)
		len = min(len, wire.write_max);

	if (suffers(TROUBLE_STALL)) {
		len = min(len, sizeof(wire.held) - wire.held_len);
		memcpy(wire.held + wire.held_len, data, len);
		wire.held_len += len;
	} else {
		transmit(data, len);
	}

	return len;
}

static bool wire_wait_for_room(void *port, long timeout)
{
	trace("waits for room", "", 0);
	return wait_event_timeout(NULL, !suffers(TROUBLE_FULL) && wire.held_len < sizeof(wire.held),
				  timeout);
}

static void wire_wait_until_sent(void *port, long timeout)
{
	wait_event_timeout(NULL, !wire.held_len, timeout);
}

static void wire_discard(void *port)
{
	trace("discarded", wire.held, wire.held_len);
	wire.held_len = 0;
	lcdsim_settle(&wire.sim);
	judge_faults();
	wire.half_command |= lcdsim_mid_command(&wire.sim);
}

static int wire_configure(void *port, const struct slcd_config *config)
{
	fail("the speed changed to %u", config->speed);
}

const struct slcd_transport wire_transport = {
	.write = wire_write,
	.wait_for_room = wire_wait_for_room,
	.wait_until_sent = wire_wait_until_sent,
	.discard = wire_discard,
	.configure = wire_configure,
};

/* The display gets its power as the driver starts. @other_unit: not the usual one of its name. */
void wire_start(const struct slcd_config *config, bool other_unit)
{
	struct lcdsim_config display = slcd_test_emulated(config);

	/* Current firmware never came with A02. */
	if (other_unit && display.rom != LCDSIM_ROM_A02)
		display.later = lcdsim_current_model(lcdsim_find_model(display.model));
	display.charger = other_unit && slcd_test_is_one_of(config, "usb-serial-backpack");

	memset(&wire, 0, sizeof(wire));
	if (lcdsim_init(&wire.sim, &display, runtime_now))
		fail("the emulator says: %s", wire.sim.error);

	slcd_test_store_size(&wire.sim);
	wire.sim.stored.autoscroll = config->last_cell_scrolls;
	lcdsim_power_cycle(&wire.sim, runtime_now);
}

ktime_t wire_next(void)
{
	ktime_t next = wire.held_len || suffers(TROUBLE_FULL) ? wire.mended_at : KTIME_MAX;

	if (runtime_now < wire.babbles_until)
		next = min(next, (runtime_now / BABBLE_PERIOD + 1) * BABBLE_PERIOD);

	return min_t(u64, lcdsim_next_event(&wire.sim), next);
}

void wire_step(void)
{
	u8 replies[LCDSIM_MAX_REPLIES];
	size_t len;

	/* They leave in one burst, without the pauses that the driver left between them. */
	if (wire.held_len && !suffers(TROUBLE_STALL)) {
		transmit(wire.held, wire.held_len);
		wire.held_len = 0;
		wire.upset = true;
	}

	if (runtime_now < wire.babbles_until && runtime_now % BABBLE_PERIOD == 0)
		slcd_display_receive(&lcd, (const u8[]){ 0xff, 0xfe }, 2);

	if (runtime_now >= wire.late_until)
		wire.sim.trouble.delay_ns = 0;

	len = lcdsim_read(&wire.sim, runtime_now, replies, sizeof(replies));
	if (len) {
		trace("received", replies, len);
		slcd_display_receive(&lcd, replies, len);
	}
}

void wire_break(enum trouble trouble, ktime_t duration)
{
	wire.trouble = trouble;
	wire.mended_at = runtime_now + duration;
	wire_step();
}

/*
 * One burst of damage, or one delay, must heal without an error. More of it
 * before the driver has recovered makes this a bad line.
 */
static void note_repeated_trouble(void)
{
	if (lcd.answer_overdue || lcd.rx.request || runtime_now < wire.late_until)
		wire.mended_at = max(wire.mended_at, 1);
}

/* Only packets have a CRC, and only then can a driver notice. */
void wire_damage(unsigned int kind, unsigned int bytes)
{
	struct lcdsim_trouble *trouble = &wire.sim.trouble;
	u32 *counts[] = { &trouble->drop, &trouble->garble, &trouble->drop_replies,
			  &trouble->garble_replies };

	if (!lcdsim_takes_packets(&wire.sim))
		return;

	note_repeated_trouble();
	for (unsigned int i = 0; i < ARRAY_SIZE(counts); i++)
		*counts[i] = i == kind % ARRAY_SIZE(counts) ? bytes : 0;

	/* An Asustor's frames have only a sum, in which two wrong bits can cancel. */
	if (slcd_test_is_one_of(&lcd.config, "lcm") &&
	    (trouble->garble || trouble->garble_replies) && bytes > 1)
		wire.upset = true;
}

void wire_delay(ktime_t delay)
{
	if (!lcdsim_takes_packets(&wire.sim))
		return;

	note_repeated_trouble();
	wire.sim.trouble.delay_ns = delay;
	wire.late_until = runtime_now + LATE_FOR;
}

/* A code that is no key of this model does nothing. */
void wire_key(unsigned int code, bool down)
{
	/* A Matrix Orbital's keys are bytes like any other, and "noise" covers them. */
	if (lcd.config.model->protocol->unframed)
		return;

	lcdsim_key(&wire.sim, runtime_now, code, down);
	wire.key_used = true;
}

void wire_power_cycle(void)
{
	judge_faults();
	lcdsim_power_cycle(&wire.sim, runtime_now);
	wire.upset = true;
}
