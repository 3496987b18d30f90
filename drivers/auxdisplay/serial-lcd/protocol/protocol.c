// SPDX-License-Identifier: GPL-2.0
/* What all protocols share. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "protocol/protocol.h"

/* What an answer is taken to cost: a USB adapter may hold it back for this long. */
#define ROUND_TRIP_US	16000

#define HD44780_SECOND_LINE	0x40

bool slcd_encode(const struct slcd_config *config, struct slcd_state *state,
		 const struct slcd_op *op, struct slcd_bytes *out)
{
	struct slcd_state trial = {};

	out->code = op->code;
	out->len = 0;
	out->busy_us = 0;
	out->overlap_us = 0;
	out->acked = false;
	out->pause = false;
	out->more = false;
	out->may_move = false;
	out->may_print = false;
	config->model->protocol->encode(config, state ?: &trial, op, out);

	return out->len;
}

/* A run has one cell, and a field no text. */
static struct slcd_op protocol_typical_op(const struct slcd_config *config,
					  enum slcd_op_code code)
{
	static const u32 blank = SLCD_BLANK;

	switch (code) {
	case SLCD_OP_PUT:
	case SLCD_OP_SCROLL:
		return (struct slcd_op){ .code = code, .arg = blank };
	case SLCD_OP_RUN:
		return (struct slcd_op){ .code = code, .arg = 1, .cells = &blank };
	case SLCD_OP_FIELD:
		return (struct slcd_op){ .code = code, .arg = SLCD_FIELD_MAX };
	case SLCD_OP_STORE_SPEED:
		return (struct slcd_op){ .code = code, .arg = config->speed };
	default:
		return (struct slcd_op){ .code = code };
	}
}

unsigned int slcd_cost(const struct slcd_config *config, enum slcd_op_code code)
{
	struct slcd_op op = protocol_typical_op(config, code);
	struct slcd_bytes bytes;
	unsigned int us;

	if (!slcd_encode(config, NULL, &op, &bytes))
		return 0;

	us = bytes.busy_us + (bytes.acked ? ROUND_TRIP_US : 0);
	return bytes.len + DIV_ROUND_UP(us * NSEC_PER_USEC, slcd_byte_ns(config));
}

bool slcd_supports(const struct slcd_config *config, enum slcd_op_code code)
{
	return slcd_cost(config, code);
}

void slcd_emit_bytes(struct slcd_bytes *out, const u8 *data, unsigned int len)
{
	memcpy(out->data + out->len, data, len);
	out->len += len;
}

void slcd_emit_repeated(struct slcd_bytes *out, u8 byte, unsigned int count)
{
	memset(out->data + out->len, byte, count);
	out->len += count;
}

void slcd_emit_bitmap(struct slcd_bytes *out, u64 bitmap, u8 high_bits)
{
	unsigned int row;

	for (row = 0; row < SLCD_GLYPH_HEIGHT; row++)
		slcd_emit(out, slcd_bitmap_row(bitmap, row) | high_bits);
}

/* A glyph of seven rows, as one byte for each column from the left. */
void slcd_emit_columns(struct slcd_bytes *out, u64 bitmap, bool top_is_bit_0)
{
	unsigned int x, y;
	u8 column;

	for (x = SLCD_GLYPH_WIDTH; x--;) {
		column = 0;
		for (y = 0; y < SLCD_VFD_HEIGHT; y++)
			if (slcd_bitmap_row(bitmap, y) & BIT(x))
				column |= BIT(top_is_bit_0 ? y : SLCD_VFD_HEIGHT - 1 - y);
		slcd_emit(out, column);
	}
}

void slcd_takes_us(const struct slcd_config *config, struct slcd_bytes *out, unsigned int us)
{
	unsigned int wire_us = out->len * (slcd_byte_ns(config) / NSEC_PER_USEC);

	out->overlap_us = min(us, wire_us);
	out->busy_us = us - out->overlap_us;
}

u8 slcd_hd44780_address(const struct slcd_config *config, unsigned int pos)
{
	unsigned int row = pos / config->cols;

	return row % 2 * HD44780_SECOND_LINE + row / 2 * config->cols + pos % config->cols;
}
