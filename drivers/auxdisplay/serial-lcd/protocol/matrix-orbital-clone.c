// SPDX-License-Identifier: GPL-2.0
/*
 * A home-made display that passes for a Matrix Orbital, mostly an Arduino. It
 * gets only the commands on which the common sketches agree.
 */

#include <linux/module.h>

#include "protocol/matrix-orbital.h"
#include "screen/screen.h"

/* Arduino's LCD library waits far longer than an HD44780 needs. */
#define CLONE_SLOW_US		3500

/* Most sketches hide both cursors with either command, and show only one at a time. */
static void clone_cursor(u32 style, struct slcd_bytes *out)
{
	mo_command(out, MO_UNDERLINE_OFF);
	mo_command(out, MO_BLOCK_OFF);
	if (style)
		mo_command(out, style & SLCD_CURSOR_BLINK ? MO_BLOCK_ON : MO_UNDERLINE_ON);
}

static void clone_encode(const struct slcd_config *config, struct slcd_state *state,
			 const struct slcd_op *op, struct slcd_bytes *out)
{
	unsigned int i;

	switch (op->code) {
	case SLCD_OP_CLEAR:
	case SLCD_OP_GLYPH:
		out->busy_us = CLONE_SLOW_US;
		fallthrough;
	case SLCD_OP_PUT:
	case SLCD_OP_GOTO:
	case SLCD_OP_LEFT:
	case SLCD_OP_RIGHT:
		slcd_mo_encode(config, state, op, out);
		break;
	case SLCD_OP_MODES:
		mo_command(out, MO_SCROLL_OFF);
		break;
	case SLCD_OP_RESYNC:
		/* Enough to fill up a glyph. Text would not do: after one, it spoils the next. */
		for (i = 0; i < SLCD_GLYPH_HEIGHT / 2 + 2; i++)
			mo_command(out, MO_SCROLL_OFF);
		break;
	case SLCD_OP_CURSOR:
		clone_cursor(op->arg, out);
		break;
	default:
		break;
	}
}

/* Sketches take most other codes for Latin-1, and print a stand-in. */
static bool clone_printable(u16 code)
{
	return (code >= ' ' && code < 0x80) || code == 0xff;
}

static const u32 clone_speeds[] = { 19200, 9600, 0 };

static const struct slcd_size clone_sizes[] = {
	{ 20, 4 }, { 8, 1 }, { 16, 1 }, { 8, 2 }, { 16, 2 }, { 20, 2 }, { 24, 2 }, { 40, 2 },
	{ 16, 4 }, { 40, 4 }, { }
};

/* An Arduino restarts when its port is opened. */
static const struct of_device_id clone_models[] = {
	SLCD_MODEL("matrix-orbital,clone", .protocol = &slcd_matrix_orbital_clone_protocol,
		   .sizes = clone_sizes, .speeds = clone_speeds, .roms = slcd_unknown_roms,
		   .flags = SLCD_ANY_SIZE, .power_up_ms = 2500, .glyphs = SLCD_GLYPHS),
	{ }
};
MODULE_DEVICE_TABLE(of, clone_models);

const struct slcd_protocol slcd_matrix_orbital_clone_protocol = {
	.models		= clone_models,
	.encode		= clone_encode,
	.printable	= clone_printable,
	.prints_arguments = true,
};
