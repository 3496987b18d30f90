// SPDX-License-Identifier: GPL-2.0
/*
 * The Adafruit USB and serial backpack. Its commands resemble Matrix Orbital's,
 * but it never answers, and most settings go straight to its EEPROM.
 */

#include <linux/module.h>

#include "protocol/protocol.h"
#include "screen/screen.h"

#define ADA_PREFIX		0xfe

#define ADA_STORE_SPEED		0x39
#define ADA_STORE_SCREEN	0x40
#define ADA_LIGHT_ON		0x42
#define ADA_LIGHT_OFF		0x46
#define ADA_GOTO		0x47
#define ADA_HOME		0x48
#define ADA_UNDERLINE_ON	0x4a
#define ADA_CURSORS_OFF		0x4b
#define ADA_LEFT		0x4c
#define ADA_RIGHT		0x4d
#define ADA_GLYPH		0x4e
#define ADA_STORE_CONTRAST	0x50
#define ADA_STORE_SCROLL_ON	0x51
#define ADA_STORE_SCROLL_OFF	0x52
#define ADA_BLOCK_ON		0x53
#define ADA_GPO_OFF		0x56
#define ADA_GPO_ON		0x57
#define ADA_CLEAR		0x58
#define ADA_STORE_BRIGHTNESS	0x99
#define ADA_STORE_COLOR		0xd0
#define ADA_STORE_SIZE		0xd1

/* Measured on the vendor's firmware in a simulator, with a margin. */
#define ADA_CHARACTER_US	370	/* a move takes a little less */
#define ADA_CLEAR_US		3100
#define ADA_GLYPH_US		3600
#define ADA_SCROLL_US		31000
#define ADA_STORE_US		12000

/* Not measured. */
#define ADA_SWITCH_US		1000	/* a cursor, the light or an output */
#define ADA_STORE_BYTE_US	10000

/* It takes 1.8 s, but 4.0 s on a USB charger, and we cannot tell. */
#define ADA_POWER_UP_MS		4300

/*
 * The firmware lays rows out as on a 20x4, whatever size it has stored. So a 16x4 is
 * stored as a 20x4, whose upper rows end in the first cells of the glass's lower rows.
 */
#define ADA_COLS		20
#define ADA_SHIFT		4

/* The words of struct slcd_state. The last two are the cells that ada_put_shifted() mends. */
#define ADA_STATE_DARK		0
#define ADA_STATE_MEND		1

#define ada_command(out, ...)	slcd_emit(out, ADA_PREFIX, __VA_ARGS__)

/* Each speed, and its argument to ADA_STORE_SPEED. */
static const u32 ada_speeds[] = { 9600, 1200, 2400, 4800, 19200, 28800, 38400, 57600, 115200, 0 };
static const u8 ada_speed_codes[] = { 0x67, 0x53, 0x29, 0xcf, 0x33, 0x22, 0x19, 0x10, 0x08 };

static bool ada_is_shifted(const struct slcd_config *config)
{
	return config->rows == 4 && config->cols == ADA_COLS - ADA_SHIFT;
}

static unsigned int ada_stored_cols(const struct slcd_config *config)
{
	return ada_is_shifted(config) ? ADA_COLS : config->cols;
}

static void ada_goto(const struct slcd_config *config, unsigned int pos, struct slcd_bytes *out)
{
	unsigned int col = pos % config->cols, row = pos / config->cols;

	if (!ada_is_shifted(config) || row < 2)
		ada_command(out, ADA_GOTO, col + 1, row + 1);
	else if (col < ADA_SHIFT)
		ada_command(out, ADA_GOTO, config->cols + col + 1, row - 1);
	else
		ada_command(out, ADA_GOTO, col - ADA_SHIFT + 1, row + 1);
}

/*
 * A unit that has 16x4 stored cannot reach the first cells of its lower rows, and
 * writes a cell of the row above instead. Write that one again, so that it is no loss.
 */
static void ada_put_shifted(const struct slcd_config *config, struct slcd_state *state,
			    const struct slcd_op *op, struct slcd_bytes *out)
{
	unsigned int col = op->pos % config->cols, row = op->pos / config->cols;
	u8 *mend = (u8 *)&state->words[ADA_STATE_MEND];
	bool head = row >= 2 && col < ADA_SHIFT;

	if ((row == 1 || row == 2) && col / ADA_SHIFT == row - 1)
		mend[col] = slcd_cell_value(op->arg);

	if (head) {
		col += (row - 2) * ADA_SHIFT;
		ada_goto(config, (row - 1) * config->cols + col, out);
		slcd_emit(out, mend[col]);
	}
	if (head || col == config->cols - 1)
		ada_goto(config, (op->pos + 1) % slcd_cells(config), out);
}

/* The start-up screen has the stored size, so on a 16x4 every fourth turn takes two cells. */
static void ada_store_cell(const struct slcd_config *config, const struct slcd_op *op,
			   struct slcd_bytes *out)
{
	unsigned int width = ada_stored_cols(config), at, col, row;

	for (at = op->pos * width / config->cols; at < (op->pos + 1) * width / config->cols; at++) {
		col = at % width + at / width / 2 * width;
		row = at / width % 2 + col / config->cols * 2;
		slcd_emit(out, row < config->rows ?
			       op->codes[row * config->cols + col % config->cols] : ' ');
	}
}

/* Storing a brightness or a colour turns the light on. */
static void ada_stay_dark(const struct slcd_state *state, struct slcd_bytes *out)
{
	if (state->words[ADA_STATE_DARK])
		ada_command(out, ADA_LIGHT_OFF);
}

static void ada_cursor(const struct slcd_op *op, struct slcd_bytes *out)
{
	u32 has = op->old;

	if (has & ~op->arg) {
		ada_command(out, ADA_CURSORS_OFF);
		has = 0;
	}
	if (op->arg & ~has & SLCD_CURSOR_UNDERLINE)
		ada_command(out, ADA_UNDERLINE_ON);
	if (op->arg & ~has & SLCD_CURSOR_BLINK)
		ada_command(out, ADA_BLOCK_ON);
}

/*
 * "Home" ends a lone prefix. As text it may fall on the last cell and scroll.
 * Then a screenful of line feeds, which are dropped, ends the longest command.
 */
static unsigned int ada_resync(const struct slcd_config *config, unsigned int part,
			       struct slcd_bytes *out)
{
	if (part) {
		slcd_emit_repeated(out, '\n', ada_stored_cols(config) * config->rows);
		return out->len * ADA_CHARACTER_US;
	}

	slcd_emit(out, ADA_HOME);
	out->more = true;
	return ADA_SCROLL_US;
}

/* This and the next append an operation's bytes, and return the time that they take. */
static unsigned int ada_store(const struct slcd_config *config, const struct slcd_state *state,
			      const struct slcd_op *op, struct slcd_bytes *out)
{
	unsigned int i;

	switch (op->code) {
	case SLCD_OP_STORE_CELL:
		ada_store_cell(config, op, out);
		return out->len * ADA_STORE_BYTE_US;
	case SLCD_OP_STORE_SCREEN:
		ada_command(out, ADA_STORE_SCREEN);
		break;
	case SLCD_OP_STORE_SPEED:
		for (i = 0; ada_speeds[i]; i++)
			if (ada_speeds[i] == op->arg)
				ada_command(out, ADA_STORE_SPEED, ada_speed_codes[i]);
		break;
	case SLCD_OP_STORE_CONTRAST:
		ada_command(out, ADA_STORE_CONTRAST, op->arg);
		break;
	case SLCD_OP_STORE_BRIGHTNESS:
		ada_command(out, ADA_STORE_BRIGHTNESS, op->arg);
		ada_stay_dark(state, out);
		break;
	case SLCD_OP_STORE_COLOR:
		ada_command(out, ADA_STORE_COLOR, op->arg >> 16, op->arg >> 8, op->arg);
		ada_stay_dark(state, out);
		break;
	case SLCD_OP_STORE_SIZE:
		ada_command(out, ADA_STORE_SIZE, ada_stored_cols(config), config->rows);
		/* What was out of reach has to be written again. */
		out->may_print = ada_is_shifted(config);
		break;
	case SLCD_OP_STORE_AUTOSCROLL:
		ada_command(out, op->arg ? ADA_STORE_SCROLL_ON : ADA_STORE_SCROLL_OFF);
		break;
	default:
		return 0;
	}

	return ADA_STORE_US;
}

static unsigned int ada_draw(const struct slcd_config *config, struct slcd_state *state,
			     const struct slcd_op *op, struct slcd_bytes *out)
{
	switch (op->code) {
	case SLCD_OP_PUT:
		slcd_emit(out, slcd_cell_value(op->arg));
		if (ada_is_shifted(config))
			ada_put_shifted(config, state, op, out);
		return out->len * ADA_CHARACTER_US;
	case SLCD_OP_GOTO:
		ada_goto(config, op->pos, out);
		return ADA_CHARACTER_US;
	case SLCD_OP_LEFT:
	case SLCD_OP_RIGHT:
		if (!ada_is_shifted(config))
			ada_command(out, op->code == SLCD_OP_LEFT ? ADA_LEFT : ADA_RIGHT);
		return ADA_CHARACTER_US;
	case SLCD_OP_CLEAR:
		memset(&state->words[ADA_STATE_MEND], ' ', 2 * ADA_SHIFT);
		ada_command(out, ADA_CLEAR);
		return ADA_CLEAR_US;
	case SLCD_OP_HOME:
		ada_command(out, ADA_HOME);
		return ADA_CLEAR_US;
	case SLCD_OP_RESYNC:
		return ada_resync(config, op->arg, out);
	case SLCD_OP_CURSOR:
		ada_cursor(op, out);
		return ADA_SWITCH_US;
	case SLCD_OP_GLYPH:
		ada_command(out, ADA_GLYPH, op->pos);
		slcd_emit_bitmap(out, op->bitmap, 0);
		return ADA_GLYPH_US;
	case SLCD_OP_LIGHT:
		state->words[ADA_STATE_DARK] = !op->arg;
		if (op->arg)
			ada_command(out, ADA_LIGHT_ON, op->arg - 1);
		else
			ada_command(out, ADA_LIGHT_OFF);
		return ADA_SWITCH_US;
	case SLCD_OP_GPO:
		ada_command(out, op->arg ? ADA_GPO_ON : ADA_GPO_OFF, op->pos + 1);
		return ADA_SWITCH_US;
	default:
		return 0;
	}
}

/* Its buffer lets the wire run on while it draws. A store is waited for in full. */
static void ada_encode(const struct slcd_config *config, struct slcd_state *state,
		       const struct slcd_op *op, struct slcd_bytes *out)
{
	slcd_takes_us(config, out, ada_draw(config, state, op, out));
	if (!out->len)
		out->busy_us = ada_store(config, state, op, out);
}

static bool ada_printable(u16 code)
{
	return code >= ' ' && code != ADA_PREFIX;
}

static const struct slcd_size ada_sizes[] = {
	{ 16, 2 }, { 8, 2 }, { 20, 2 }, { 16, 4 }, { 20, 4 }, { }
};

static const struct of_device_id ada_models[] = {
	SLCD_MODEL("adafruit,usb-serial-backpack",
		   .protocol	= &slcd_adafruit_protocol,
		   .sizes	= ada_sizes,
		   .speeds	= ada_speeds,
		   .roms	= slcd_hd44780_roms,
		   .no_scroll_property = "adafruit,autoscroll-off",
		   .flags	= SLCD_HAS_LIGHT,
		   .power_up_ms	= ADA_POWER_UP_MS,
		   .wraps	= SLCD_WRAP_ROWS,
		   .glyphs	= SLCD_GLYPHS,
		   .gpos	= 4),
	{ }
};
MODULE_DEVICE_TABLE(of, ada_models);

const struct slcd_protocol slcd_adafruit_protocol = {
	.models		= ada_models,
	.encode		= ada_encode,
	.printable	= ada_printable,
};
