/* SPDX-License-Identifier: GPL-2.0 */
/* What a model of display is like, and how one unit is set up. */
#ifndef _SERIAL_LCD_MODEL_H
#define _SERIAL_LCD_MODEL_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "font/rom.h"
#include "screen/screen.h"

#define SLCD_HAS_LIGHT		BIT(0)	/* a light with a switch of its own */
#define SLCD_NEEDS_LIGHT	BIT(1)	/* with no light nothing shows, as on a VFD */
#define SLCD_HAS_I2C		BIT(2)
#define SLCD_WRITES_RUNS	BIT(3)	/* text goes by SLCD_OP_RUN, not SLCD_OP_PUT */
#define SLCD_WRITES_ROWS	BIT(4)	/* likewise, and each run is a whole row */
#define SLCD_KEEPS_LEVEL	BIT(5)	/* its stored level stands until one is asked for */
#define SLCD_ANY_SIZE		BIT(6)	/* from SLCD_MIN_COLS up; its list has the usual ones */
#define SLCD_SWITCHES_ROM	BIT(7)	/* SLCD_OP_ROM chooses one for the whole screen */
#define SLCD_GLYPHS_STORED	BIT(8)	/* its slots show what SLCD_OP_STORE_GLYPH put there */
#define SLCD_GLYPHS_UNSAFE	BIT(9)	/* some units write each glyph to EEPROM */
#define SLCD_GLYPHS_MAY_FLIP	BIT(10)	/* some units show them upside down */

/* Where the cursor goes at an edge. Without a flag, we do not know. */
#define SLCD_WRAP_ROWS		BIT(0)	/* text runs on to the row below */
#define SLCD_WRAP_SCREEN	BIT(1)	/* and from the last cell to the first */
#define SLCD_WRAP_HD44780	BIT(2)	/* text runs on two rows below */
#define SLCD_WRAP_SIDEWAYS	BIT(3)	/* left, right and tab cross between rows */
#define SLCD_WRAP_VERTICAL	BIT(4)	/* up and down go round */

#define SLCD_KEYS_ONE_AT_A_TIME	BIT(0)	/* any report means that the last key is up */
#define SLCD_KEYS_NO_RELEASE	BIT(1)	/* only presses are reported */
#define SLCD_KEYS_POLLED	BIT(2)	/* nothing is reported unless we ask */
#define SLCD_KEYS_CONFIRMED	BIT(3)	/* a report is answered with SLCD_OP_KEYS_CONFIRM */

#define SLCD_MIN_COLS		8
#define SLCD_MAX_GPOS		6
#define SLCD_MAX_LEDS		8
#define SLCD_MAX_KEYS		25
#define SLCD_MAX_TYPES		2

#define SLCD_CONTRAST_MAX	255
#define SLCD_TIMEOUT_MAX	180

/* A setting that is to be left alone, or whose value on the display is not known. */
#define SLCD_UNSET		0xffff

enum slcd_parity {
	SLCD_PARITY_NONE,
	SLCD_PARITY_EVEN,
	SLCD_PARITY_ODD,
};

struct slcd_size {
	u8 cols;
	u8 rows;
};

/**
 * struct slcd_keys - a model's keypad
 * @codes: each key's input code, or 0 for a gap; its number is row * @cols + column
 * @rows: rows in its matrix; keys with names and no matrix count as one row
 * @cols: columns
 * @flags: SLCD_KEYS_*
 * @poll_ms: how often to send SLCD_OP_POLL_KEYS. Keys that report themselves
 *	are polled only while one is down, in case its release is lost.
 */
struct slcd_keys {
	const u16 *codes;
	u8 rows;
	u8 cols;
	u8 flags;
	u16 poll_ms;
};

/**
 * struct slcd_model - one kind of display
 * @compatible: its name in a device tree
 * @protocol: its command set
 * @sizes: the sizes that it comes in, the default first, ended by zeroes
 * @speeds: likewise its baud rates
 * @roms: likewise its character ROMs
 * @keys: its keypad, or NULL
 * @leds: "colour:function" for each of its LEDs, ended by NULL; or NULL
 * @types: what it may answer to SLCD_OP_ASK_TYPE
 * @no_scroll_property: if writing the last cell scrolls until that is stored
 *	as off, the firmware property which says that it has been
 * @flags: SLCD_HAS_* and the others of that list
 * @quirks: flags that only its protocol knows
 * @power_up_ms: how long it is deaf after it gets power
 * @wraps: SLCD_WRAP_*
 * @glyphs: how many glyph slots can be loaded at any time
 * @gpos: how many general-purpose outputs
 * @levels: the greatest argument of SLCD_OP_LUMINANCE, or 0 if it cannot dim
 * @led_levels: the greatest argument of SLCD_OP_LED
 * @contrast: the factory's contrast, up to SLCD_CONTRAST_MAX
 * @parity: an enum slcd_parity; there are always eight data bits
 * @two_stop_bits: rather than one
 */
struct slcd_model {
	const char *compatible;
	const struct slcd_protocol *protocol;
	const struct slcd_size *sizes;
	const u32 *speeds;
	const struct slcd_rom *const *roms;
	const struct slcd_keys *keys;
	const char *const *leds;
	const char *types[SLCD_MAX_TYPES];
	const char *no_scroll_property;
	u16 flags;
	u16 quirks;
	u16 power_up_ms;
	u8 wraps;
	u8 glyphs;
	u8 gpos;
	u8 levels;
	u8 led_levels;
	u8 contrast;
	u8 parity;
	bool two_stop_bits;
};

/* An entry in a protocol's match table: a compatible, then members of struct slcd_model. */
#define SLCD_MODEL(...) {							\
	.compatible = SLCD_FIRST_ARG(__VA_ARGS__),				\
	.data = &(const struct slcd_model){ .compatible = __VA_ARGS__ },	\
}

#define SLCD_FIRST_ARG(first, ...)	first
#define SLCD_SIZE(cols, rows)	((const struct slcd_size[]){ { cols, rows }, { } })

/**
 * struct slcd_config - one display as it is set up
 * @model: what it is
 * @rom: its character ROM
 * @max_speed: the firmware's max-speed, or 0
 * @speed: baud; on I2C, the rate that we pace it at
 * @keymap: what its keys mean, packed as by KEY()
 * @keymap_size: how many entries; 0 for the model's own meanings
 * @contrast: the contrast to start with, or SLCD_UNSET
 * @timeout: the light's time-out to start with, in minutes
 * @cols: width
 * @rows: height
 * @glyphs: how many glyph slots we use
 * @layout: the enum slcd_layout to start with
 * @rom_named: @rom is not just the model's default
 * @described: it has a firmware node of its own
 * @glyphs_flipped: this unit shows glyphs upside down
 * @autorepeat: a key that is held down repeats
 * @last_cell_scrolls: writing the last cell would scroll, so it stays blank
 */
struct slcd_config {
	const struct slcd_model *model;
	const struct slcd_rom *rom;
	u32 max_speed;
	u32 speed;
	u32 keymap[SLCD_MAX_KEYS];
	u8 keymap_size;
	u16 contrast;
	u8 timeout;
	u8 cols;
	u8 rows;
	u8 glyphs;
	u8 layout;
	bool rom_named;
	bool described;
	bool glyphs_flipped;
	bool autorepeat;
	bool last_cell_scrolls;
};

/* The models of all protocols in turn, then NULL. */
const struct of_device_id *slcd_match_at(unsigned int index);
const struct slcd_model *slcd_model_at(unsigned int index);
unsigned int slcd_model_count(void);
const struct slcd_model *slcd_model_find(const char *name);

void slcd_config_init(struct slcd_config *config, const struct slcd_model *model);

/* The ROM code that shows @ch and can be sent as text, or -ENOENT. */
int slcd_config_code(const struct slcd_config *config, u32 ch);

/* The ROM to go by where ASCII will not do: A00 is the commonest of those unknown. */
static inline const struct slcd_rom *slcd_likely_rom(const struct slcd_config *config)
{
	return config->rom == &slcd_rom_ascii && !config->rom_named ? &slcd_rom_a00 : config->rom;
}

/* The compatible, after its comma. */
static inline const char *slcd_model_name(const struct slcd_model *model)
{
	return strchr(model->compatible, ',') + 1;
}

static inline unsigned int slcd_key_count(const struct slcd_model *model)
{
	return model->keys ? model->keys->rows * model->keys->cols : 0;
}

static inline bool slcd_has(const struct slcd_config *config, unsigned int flag)
{
	return config->model->flags & flag;
}

static inline bool slcd_has_quirk(const struct slcd_config *config, unsigned int quirk)
{
	return config->model->quirks & quirk;
}

/* A light that can be switched or dimmed. */
static inline bool slcd_has_light(const struct slcd_config *config)
{
	return slcd_has(config, SLCD_HAS_LIGHT) || config->model->levels;
}

static inline bool slcd_writes_runs(const struct slcd_config *config)
{
	return slcd_has(config, SLCD_WRITES_RUNS | SLCD_WRITES_ROWS);
}

static inline unsigned int slcd_max_luminance(const struct slcd_config *config)
{
	return config->model->levels ?: 1;
}

static inline unsigned int slcd_cells(const struct slcd_config *config)
{
	return config->cols * config->rows;
}

/* On the wire a byte has a start bit, eight data bits, perhaps parity, and stop bits. */
static inline unsigned int slcd_byte_ns(const struct slcd_config *config)
{
	unsigned int bits = 10 + !!config->model->parity + config->model->two_stop_bits;

	return DIV_ROUND_UP(NSEC_PER_SEC, config->speed) * bits;
}

#endif /* _SERIAL_LCD_MODEL_H */
