/* SPDX-License-Identifier: GPL-2.0 */
/* The operations that a protocol turns into bytes. */
#ifndef _SERIAL_LCD_OP_H
#define _SERIAL_LCD_OP_H

#include "screen/cell.h"

enum slcd_op_code {
	/* Text and the cursor. Their exact effects are in slcd_grid_apply(). */
	SLCD_OP_PUT,		/* arg: a ROM or glyph cell; pos: where the cursor is */
	SLCD_OP_GOTO,		/* pos */
	SLCD_OP_HOME,
	SLCD_OP_ROW_START,
	SLCD_OP_NEXT_ROW,	/* to its first column */
	SLCD_OP_UP,
	SLCD_OP_DOWN,		/* may be lost straight after SLCD_OP_NEXT_ROW */
	SLCD_OP_LEFT,
	SLCD_OP_RIGHT,
	SLCD_OP_TAB,
	SLCD_OP_BACKSPACE,	/* move left, and blank that cell */
	SLCD_OP_CLEAR,
	SLCD_OP_CLEAR_IN_PLACE,	/* the cursor stays */
	SLCD_OP_CLEAR_COLUMN,	/* and move right */
	SLCD_OP_FIELD,		/* right-align text in the arg cells before the cursor */
	SLCD_OP_SCROLL_ON,
	SLCD_OP_SCROLL_OFF,
	SLCD_OP_SCROLL,		/* put arg in the last cell, while scrolling is on */
	SLCD_OP_RUN,		/* write arg cells from pos on, within one row */
	SLCD_OP_PLANNED_COUNT,

	/* Modes, glyphs and settings. The first two may come in parts; arg: the part, from 0. */
	SLCD_OP_RESYNC = SLCD_OP_PLANNED_COUNT, /* end a half-received command */
	SLCD_OP_MODES,		/* set the modes that we rely on */
	SLCD_OP_ROM,		/* arg: the index of one of the model's ROMs */
	SLCD_OP_CURSOR,		/* arg: SLCD_CURSOR_*; old */
	SLCD_OP_GLYPH,		/* pos: slot; bitmap */
	SLCD_OP_LOAD_SET,	/* arg: enum slcd_glyph_set */
	SLCD_OP_WIDGET,		/* pos and arg: a widget's first cell */
	SLCD_OP_LIGHT,		/* arg: 0 for off, or 1 + the time-out in minutes */
	SLCD_OP_LUMINANCE,	/* arg: up to the model's levels; old */
	SLCD_OP_CONTRAST,	/* arg: up to SLCD_CONTRAST_MAX */
	SLCD_OP_GPO,		/* pos: which output; arg: on or off */
	SLCD_OP_LED,		/* pos: which LED; arg: up to the model's led_levels */
	SLCD_OP_BELL,

	/* For displays that answer. */
	SLCD_OP_PING,		/* arg: a number that the answer must repeat */
	SLCD_OP_POLL_KEYS,
	SLCD_OP_KEYS_CONFIRM,	/* answer a key report */
	SLCD_OP_KEYS_MUTE,	/* stop key reports, which could pass for answers */
	SLCD_OP_KEYS_UNMUTE,
	SLCD_OP_ASK_TYPE,
	SLCD_OP_ASK_VERSION,
	SLCD_OP_ASK_SERIAL,
	SLCD_OP_FLOW_CONTROL,	/* arg: on or off */

	/* These write EEPROM, and come from core/store.c alone. */
	SLCD_OP_STORE_SCREEN,	/* then one SLCD_OP_STORE_CELL for each cell */
	SLCD_OP_STORE_CELL,	/* pos: its turn; codes */
	SLCD_OP_STORE_SPEED,	/* arg: baud */
	SLCD_OP_STORE_ADDRESS,	/* arg: a 7-bit I2C address */
	SLCD_OP_STORE_SERIAL,	/* arg */
	SLCD_OP_STORE_CONTRAST,	/* arg */
	SLCD_OP_STORE_BRIGHTNESS, /* arg */
	SLCD_OP_STORE_COLOR,	/* arg: 0xRRGGBB */
	SLCD_OP_STORE_GLYPH,	/* pos: slot; bitmap */
	SLCD_OP_STORE_SIZE,
	SLCD_OP_STORE_AUTOSCROLL, /* arg: on or off */
	SLCD_OP_STORE_REMEMBER_OFF, /* stop it storing settings of its own accord */
};

#define SLCD_TAB_STOP		4
#define SLCD_FIELD_MAX		9

/* The longest time-out of the light that a display is asked to keep, in minutes. */
#define SLCD_OP_TIMEOUT_MAX	90

/**
 * struct slcd_op - one operation; its code's comment says which members it uses
 * @code: which operation
 * @pos: a cell, as row * columns + column, or the number of a slot or an output
 * @old: the value that a setting has now, or SLCD_UNSET
 * @arg: the main argument
 * @bitmap: a glyph
 * @text: ROM codes, the first in the lowest byte
 * @cells: ROM and glyph cells
 * @codes: a ROM code for each cell of the screen
 */
struct slcd_op {
	enum slcd_op_code code;
	u8 pos;
	u16 old;
	u32 arg;
	union {
		u64 bitmap;
		u64 text;
		const u32 *cells;
		const u8 *codes;
	};
};

#endif /* _SERIAL_LCD_OP_H */
