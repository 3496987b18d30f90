// SPDX-License-Identifier: GPL-2.0
/* Matrix Orbital's current modules, as far as they differ from the older ones. */

#include <linux/input-event-codes.h>
#include <linux/module.h>

#include "protocol/matrix-orbital.h"

#define MO_BRIGHTNESS		0x99
#define MO_BRIGHTNESS_MAX	255

/* Quirk: it stores a speed and an I2C address. The economy lines have no manual at hand. */
#define MO_FULL_FEATURED	MO_QUIRK_OWN

/* The word of struct slcd_state that has a bit for each LED that is lit. */
#define MO_STATE_LEDS		0

static const u32 mo_economy_speeds[] = { 19200, 9600, 0 };
/* Each speed, and its argument to MO_STORE_SPEED. */
static const u32 mo_all_speeds[] = {
	19200, 1200, 2400, 4800, 9600, 28800, 38400, 57600, 76800, 115200, 0
};

static const u8 mo_all_speed_codes[] = {
	0x33, 0x53, 0x29, 0xcf, 0x67, 0x22, 0x19, 0x10, 0x0c, 0x08
};

/*
 * A lamp's green and red halves are lit while their outputs are off, so it starts
 * yellow. Both are set together, or the half that nobody has set would stay lit.
 */
static void mo_current_led(struct slcd_state *state, const struct slcd_op *op,
			   struct slcd_bytes *out)
{
	u32 *lit = &state->words[MO_STATE_LEDS];
	unsigned int green = op->pos & ~1, half;

	*lit = (*lit & ~BIT(op->pos)) | op->arg << op->pos;
	for (half = green; half <= green + 1; half++)
		mo_command(out, *lit & BIT(half) ? MO_GPO_OFF : MO_GPO_ON, half + 1);
}

static void mo_current_encode(const struct slcd_config *config, struct slcd_state *state,
			      const struct slcd_op *op, struct slcd_bytes *out)
{
	bool full_featured = slcd_has_quirk(config, MO_FULL_FEATURED);
	unsigned int i;

	switch (op->code) {
	case SLCD_OP_LUMINANCE:
		slcd_mo_level(MO_BRIGHTNESS, op->arg, out);
		break;
	case SLCD_OP_LED:
		if (config->model->leds)
			mo_current_led(state, op, out);
		break;
	case SLCD_OP_STORE_SPEED:
		for (i = 0; full_featured && mo_all_speeds[i]; i++)
			if (mo_all_speeds[i] == op->arg)
				mo_command(out, MO_STORE_SPEED, mo_all_speed_codes[i]);
		break;
	case SLCD_OP_STORE_ADDRESS:
		if (full_featured)
			slcd_mo_encode(config, state, op, out);
		break;
	case SLCD_OP_ASK_SERIAL:
	case SLCD_OP_STORE_SERIAL:
		/* These now mean something else. */
		break;
	default:
		slcd_mo_encode(config, state, op, out);
	}
}

/* The letters A to H, of which F is no key. Cancel and menu are the two keys on the left. */
static const u16 mo_pad_codes[] = {
	KEY_CANCEL, KEY_UP, KEY_RIGHT, KEY_LEFT, KEY_OK, KEY_RESERVED, KEY_MENU, KEY_DOWN,
};

static const struct slcd_keys mo_pad = {
	.codes = mo_pad_codes, .rows = 1, .cols = 8, .flags = SLCD_KEYS_ONE_AT_A_TIME,
};

static const char *const mo_leds[] = {
	"green:indicator-0", "red:indicator-0", "green:indicator-1", "red:indicator-1",
	"green:indicator-2", "red:indicator-2", NULL
};

/* The same names were sold with A00 and with another ROM, and no query tells them apart. */
static const struct slcd_rom *const mo_lcd_roms[] = {
	&slcd_rom_ascii, &slcd_rom_a00, &slcd_rom_st0b, NULL
};

#define MO_CURRENT(id, cols, rows, type, more_flags, ...) SLCD_MODEL(id,		\
	.protocol = &slcd_matrix_orbital_current_protocol,				\
	.sizes = SLCD_SIZE(cols, rows), .types = { type }, .power_up_ms = 1000,		\
	.flags = SLCD_HAS_LIGHT | SLCD_KEEPS_LEVEL | (more_flags), .wraps = MO_WRAPS,	\
	.glyphs = SLCD_GLYPHS, .levels = MO_BRIGHTNESS_MAX, .contrast = 128, __VA_ARGS__)

#define MO_KEYPAD .keys = &slcd_mo_keys, .gpos = 6,					\
	.quirks = MO_FULL_FEATURED | MO_REMEMBERS | MO_GPO_NUMBERED

#define MO_7T(id, type, port) MO_CURRENT(id, 20, 4, type, port, .roms = mo_lcd_roms,	\
	.speeds = mo_all_speeds, .keys = &mo_pad, .leds = mo_leds, .led_levels = 1,	\
	.quirks = MO_FULL_FEATURED | MO_REMEMBERS)

#define MO_LK(...) \
	MO_CURRENT(__VA_ARGS__, MO_KEYPAD, .roms = mo_lcd_roms, .speeds = slcd_mo_fast_speeds)

#define MO_OLED(id, cols, rows, type, port) MO_CURRENT(id, cols, rows, type,		\
	(port) | SLCD_NEEDS_LIGHT, MO_KEYPAD, .roms = slcd_a00_roms, .speeds = mo_all_speeds)

#define MO_ECONOMY(...) \
	MO_CURRENT(__VA_ARGS__, 0, .roms = mo_lcd_roms, .speeds = mo_economy_speeds)

static const struct of_device_id mo_current_models[] = {
	MO_7T("matrix-orbital,lk204-7t-1u", "0x2b", SLCD_HAS_I2C),
	MO_7T("matrix-orbital,lk204-7t-1u-usb", "0x2c", 0),
	MO_LK("matrix-orbital,lk202-25-usb", 20, 2, "0x55", 0),
	MO_LK("matrix-orbital,lk204-25-usb", 20, 4, "0x57", 0),
	MO_LK("matrix-orbital,lk402-25", 40, 2, "0x4b", SLCD_HAS_I2C),
	MO_LK("matrix-orbital,lk404-25", 40, 4, "0x73", SLCD_HAS_I2C),
	MO_OLED("matrix-orbital,ok202-25", 20, 2, "0x11", SLCD_HAS_I2C),
	MO_OLED("matrix-orbital,ok202-25-usb", 20, 2, "0x2e", 0),
	MO_OLED("matrix-orbital,ok204-25", 20, 4, "0x12", SLCD_HAS_I2C),
	MO_ECONOMY("matrix-orbital,mos-al162", 16, 2, "0x4f"),
	MO_ECONOMY("matrix-orbital,mos-al202", 20, 2, "0x4f"),
	MO_ECONOMY("matrix-orbital,mou-al204", 20, 4, "0x51"),
	{ }
};
MODULE_DEVICE_TABLE(of, mo_current_models);
MODULE_ALIAS("i2c:lk204-7t-1u");
MODULE_ALIAS("i2c:lk402-25");
MODULE_ALIAS("i2c:lk404-25");
MODULE_ALIAS("i2c:ok202-25");
MODULE_ALIAS("i2c:ok204-25");

const struct slcd_protocol slcd_matrix_orbital_current_protocol = {
	.models		= mo_current_models,
	.encode		= mo_current_encode,
	.printable	= slcd_mo_printable,
	.footprint	= slcd_mo_footprint,
	.decode		= slcd_mo_decode,
	.answer_ms	= MO_ANSWER_MS,
	.prints_arguments = true,
	.unframed	= true,
};
