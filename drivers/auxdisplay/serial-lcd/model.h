/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that we know, and how one of them is set up. */
#ifndef _SERIAL_LCD_MODEL_H
#define _SERIAL_LCD_MODEL_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "text/charset.h"

#define SLCD_HAS_LIGHT		BIT(0)	/* a light that can be switched */
#define SLCD_HAS_VFD		BIT(1)	/* four luminance levels, no contrast */
#define SLCD_HAS_BIG_LETTERS	BIT(2)
#define SLCD_HAS_BARS		BIT(3)
#define SLCD_HAS_KEYPAD		BIT(4)
#define SLCD_HAS_I2C		BIT(5)
#define SLCD_HAS_CONTROLS	BIT(6)	/* CR, LF, FF and BS are documented */
#define SLCD_GPO_NUMBERED	BIT(7)	/* its GPO commands take a line number */
#define SLCD_GPO_UNSURE		BIT(8)	/* or on old firmware do not */
#define SLCD_LUMINANCE_FALLS	BIT(9)	/* level 0 is the brightest */
#define SLCD_NO_BUFFER		BIT(10)

struct slcd_size {
	u8 cols;
	u8 rows;
};

/**
 * struct slcd_model - one row of the model table
 * @name: the compatible, after its comma
 * @protocol: its command set
 * @sizes: the sizes that it comes in, the default first, ended by zeroes
 * @speeds: likewise its baud rates
 * @flags: SLCD_HAS_* and the quirks beside them
 * @power_up_ms: how long it is deaf after it gets power
 * @rom: its usual character ROM
 * @glyphs: how many glyph slots
 * @gpos: how many general-purpose outputs
 * @type: its answer to SLCD_OP_ASK_TYPE
 */
struct slcd_model {
	const char *name;
	const struct slcd_protocol *protocol;
	const struct slcd_size *sizes;
	const u32 *speeds;
	u16 flags;
	u16 power_up_ms;
	enum slcd_rom rom;
	u8 glyphs;
	u8 gpos;
	u8 type;
};

/**
 * struct slcd_config - one display as it is set up
 * @model: what it is
 * @speed: baud; on I2C, the rate that we pace it at
 * @rom: its character ROM
 * @cols: width
 * @rows: height
 */
struct slcd_config {
	const struct slcd_model *model;
	u32 speed;
	enum slcd_rom rom;
	u8 cols;
	u8 rows;
};

/* Ended by an entry with no name. */
extern const struct slcd_model slcd_models[];

const struct slcd_model *slcd_model_find(const char *name);
void slcd_config_init(struct slcd_config *config, const struct slcd_model *model);

static inline bool slcd_has(const struct slcd_config *config, unsigned int flag)
{
	return config->model->flags & flag;
}

static inline unsigned int slcd_cells(const struct slcd_config *config)
{
	return config->cols * config->rows;
}

/* A byte is ten bits on the wire. */
static inline unsigned int slcd_byte_ns(const struct slcd_config *config)
{
	return DIV_ROUND_UP(NSEC_PER_SEC, config->speed) * 10;
}

#endif /* _SERIAL_LCD_MODEL_H */
