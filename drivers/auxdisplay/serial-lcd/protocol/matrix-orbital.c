// SPDX-License-Identifier: GPL-2.0
/* Matrix Orbital's older character modules. Some are still made, with new firmware. */

#include <linux/ctype.h>
#include <linux/input-event-codes.h>
#include <linux/kernel.h>
#include <linux/module.h>

#include "compat.h"
#include "protocol/matrix-orbital.h"
#include "screen/widget.h"

#define MO_BIG_WIDTH		3
#define MO_LEVELS		4

/* Half of the 80-byte buffer, since the manual counts this mark from either end. */
#define MO_FLOW_FULL		40
#define MO_FLOW_EMPTY		10
#define MO_FLOW_STOP		0xfe
#define MO_FLOW_GO		0xff

#define MO_KEYS_DOWN_AND_UP	1
#define MO_KEY_DOWN		'A'
#define MO_KEY_UP		'a'
#define MO_KEYS			25

/* The manual promises that no pause is needed; these cover what an HD44780 takes. */
#define MO_LOAD_US		8000
#define MO_WIDGET_US		3000
#define MO_SCROLL_CELL_US	44	/* a scroll writes every cell again */
#define MO_CLEAR_US		1600
/* The only figure that any manual gives for an EEPROM write. */
#define MO_STORE_BYTE_US	10000

/* The word of struct slcd_state that is set once a VFD has been dimmed. */
#define MO_STATE_DIMMED		0

/* Each speed, and its argument to MO_STORE_SPEED. */
static const u32 mo_speeds[] = { 19200, 1200, 2400, 9600, 0 };
static const u8 mo_speed_codes[] = { 0x0f, 0xff, 0x81, 0x20 };

const u32 slcd_mo_fast_speeds[] = { 19200, 1200, 2400, 4800, 9600, 28800, 38400, 57600, 115200, 0 };

/* The commands that every model has, and that take no argument. */
static const u8 mo_opcodes[] = {
	[SLCD_OP_LEFT]		= MO_LEFT,
	[SLCD_OP_RIGHT]		= MO_RIGHT,
	[SLCD_OP_SCROLL_ON]	= MO_SCROLL_ON,
	[SLCD_OP_SCROLL_OFF]	= MO_SCROLL_OFF,
	[SLCD_OP_ASK_TYPE]	= MO_ASK_TYPE,
	[SLCD_OP_ASK_VERSION]	= MO_ASK_VERSION,
	[SLCD_OP_STORE_SCREEN]	= MO_STORE_SCREEN,
};

static void mo_cursor(const struct slcd_op *op, struct slcd_bytes *out)
{
	u32 changed = op->old == SLCD_UNSET ? ~0 : op->old ^ op->arg;

	if (changed & SLCD_CURSOR_UNDERLINE)
		mo_command(out,
			   op->arg & SLCD_CURSOR_UNDERLINE ? MO_UNDERLINE_ON : MO_UNDERLINE_OFF);
	if (changed & SLCD_CURSOR_BLINK)
		mo_command(out, op->arg & SLCD_CURSOR_BLINK ? MO_BLOCK_ON : MO_BLOCK_OFF);
}

static void mo_load_set(enum slcd_glyph_set set, struct slcd_bytes *out)
{
	static const u8 commands[] = {
		[SLCD_SET_BIG]		= MO_LOAD_BIG,
		[SLCD_SET_HORIZONTAL]	= MO_LOAD_HORIZONTAL,
		[SLCD_SET_WIDE]		= MO_LOAD_WIDE,
		[SLCD_SET_NARROW]	= MO_LOAD_NARROW,
	};

	mo_command(out, commands[set]);
	out->busy_us = MO_LOAD_US;
}

static void mo_widget(const struct slcd_config *config, const struct slcd_op *op,
		      struct slcd_bytes *out)
{
	u8 col = op->pos % config->cols + 1, row = op->pos / config->cols + 1;
	u8 value = slcd_widget_value(op->arg);

	switch (slcd_widget_set(op->arg)) {
	case SLCD_SET_BIG:
		mo_command(out, MO_BIG_DIGIT, col, value - '0');
		break;
	case SLCD_SET_HORIZONTAL:
		mo_command(out, MO_HORIZONTAL_BAR, col, row, slcd_widget_direction(op->arg) < 0,
			   value);
		break;
	default:
		mo_command(out, MO_VERTICAL_BAR, col, value);
	}

	out->busy_us = MO_WIDGET_US;
}

static void mo_luminance(const struct slcd_config *config, struct slcd_state *state, u8 level,
			 struct slcd_bytes *out)
{
	/* Manuals disagree on which end is bright, so leave a display that nobody dims alone. */
	state->words[MO_STATE_DIMMED] |= level < MO_LEVELS;
	if (!state->words[MO_STATE_DIMMED])
		return;

	mo_command(out, MO_LUMINANCE,
		   slcd_has_quirk(config, MO_LUMINANCE_FALLS) ? MO_LEVELS - level : level - 1);
}

static void mo_gpo(const struct slcd_config *config, const struct slcd_op *op,
		   struct slcd_bytes *out)
{
	mo_command(out, op->arg ? MO_GPO_ON : MO_GPO_OFF);
	if (slcd_has_quirk(config, MO_GPO_NUMBERED))
		slcd_emit(out, op->pos + 1);
	out->may_print = slcd_has_quirk(config, MO_GPO_UNSURE);
}

/*
 * A display that misses the opcode, or lacks it, takes a level of
 * 254 for a prefix. Text must not come next: "@" would store a screen.
 */
void slcd_mo_level(u8 opcode, u8 level, struct slcd_bytes *out)
{
	mo_command(out, opcode, level);
	if (level == MO_PREFIX) {
		mo_command(out, MO_HOME);
		out->may_move = true;
	}
}

/*
 * "Home" ends a lone prefix, and a screenful of blanks the longest command.
 * They go a row at a time, since each row may scroll the screen.
 */
static void mo_resync(const struct slcd_config *config, unsigned int row, struct slcd_bytes *out)
{
	if (!row)
		slcd_emit(out, MO_HOME);
	slcd_emit_repeated(out, ' ', config->cols);
	slcd_takes_us(config, out, (out->len + slcd_cells(config)) * MO_SCROLL_CELL_US);
	out->more = row + 1 < config->rows;
}

/* Keys, questions and stored settings. */
static void mo_encode_setup(const struct slcd_config *config, const struct slcd_op *op,
			    struct slcd_bytes *out)
{
	bool own_manual = slcd_has_quirk(config, MO_OWN_MANUAL), keypad = config->model->keys;
	unsigned int i;

	switch (op->code) {
	case SLCD_OP_KEYS_MUTE:
		if (keypad)
			mo_command(out, MO_KEYS_QUEUE);
		break;
	case SLCD_OP_KEYS_UNMUTE:
		if (keypad)
			mo_command(out, MO_KEYS_FLUSH, MO_PREFIX, MO_KEYS_SEND);
		break;
	case SLCD_OP_ASK_SERIAL:
		/* New firmware answers with 16 bytes, which would pass for keys. */
		if (!keypad)
			mo_command(out, MO_ASK_SERIAL);
		break;
	case SLCD_OP_FLOW_CONTROL:
		if (own_manual && op->arg)
			mo_command(out, MO_FLOW_ON, MO_FLOW_FULL, MO_FLOW_EMPTY);
		else if (own_manual)
			mo_command(out, MO_FLOW_OFF);
		break;
	case SLCD_OP_STORE_SERIAL:
		if (!keypad)
			mo_command(out, MO_STORE_SERIAL, op->arg >> 8, op->arg);
		break;
	case SLCD_OP_STORE_SPEED:
		for (i = 0; own_manual && mo_speeds[i]; i++)
			if (mo_speeds[i] == op->arg)
				mo_command(out, MO_STORE_SPEED, mo_speed_codes[i]);
		break;
	case SLCD_OP_STORE_ADDRESS:
		mo_command(out, MO_STORE_ADDRESS, op->arg << 1);
		out->may_print = !own_manual;
		break;
	case SLCD_OP_STORE_REMEMBER_OFF:
		if (slcd_has_quirk(config, MO_REMEMBERS))
			mo_command(out, MO_REMEMBER, 0);
		out->may_print = true;
		break;
	case SLCD_OP_STORE_CELL:
		slcd_emit(out, op->codes[op->pos]);
		out->busy_us = MO_STORE_BYTE_US;
		break;
	default:
		if (op->code < ARRAY_SIZE(mo_opcodes) && mo_opcodes[op->code])
			mo_command(out, mo_opcodes[op->code]);
	}
}

/* What only the LCD4041's manual vouches for. False for any other operation. */
static bool mo_encode_control(const struct slcd_op *op, struct slcd_bytes *out)
{
	switch (op->code) {
	case SLCD_OP_ROW_START:
		slcd_emit(out, '\r');
		break;
	case SLCD_OP_NEXT_ROW:
		slcd_emit(out, '\n');
		break;
	case SLCD_OP_BACKSPACE:
		slcd_emit(out, '\b');
		break;
	case SLCD_OP_CLEAR:
		slcd_emit(out, '\f');
		break;
	default:
		return false;
	}

	return true;
}

void slcd_mo_encode(const struct slcd_config *config, struct slcd_state *state,
		    const struct slcd_op *op, struct slcd_bytes *out)
{
	if (slcd_has_quirk(config, MO_OWN_MANUAL) && mo_encode_control(op, out))
		return;

	switch (op->code) {
	case SLCD_OP_PUT:
		slcd_emit(out, slcd_cell_value(op->arg));
		break;
	case SLCD_OP_SCROLL:
		slcd_emit(out, slcd_cell_value(op->arg));
		out->busy_us = slcd_cells(config) * MO_SCROLL_CELL_US;
		break;
	case SLCD_OP_GOTO:
		mo_command(out, MO_GOTO, op->pos % config->cols + 1, op->pos / config->cols + 1);
		break;
	case SLCD_OP_HOME:
	case SLCD_OP_CLEAR:
		mo_command(out, op->code == SLCD_OP_HOME ? MO_HOME : MO_CLEAR);
		/* On a fast line, these two would fill its buffer. */
		if (config->speed > mo_speeds[0])
			slcd_takes_us(config, out, MO_CLEAR_US);
		break;
	case SLCD_OP_RESYNC:
		mo_resync(config, op->arg, out);
		break;
	case SLCD_OP_MODES:
		mo_command(out, MO_SCROLL_OFF);
		/* The LCD4041 has no such command, and always wraps. */
		if (!slcd_has_quirk(config, MO_OWN_MANUAL))
			mo_command(out, MO_WRAP_ON);
		if (config->model->keys)
			mo_command(out, MO_KEYS_SEND, MO_PREFIX, MO_KEYS_REPEAT,
				   MO_KEYS_DOWN_AND_UP);
		break;
	case SLCD_OP_CURSOR:
		mo_cursor(op, out);
		break;
	case SLCD_OP_GLYPH:
		mo_command(out, MO_GLYPH, op->pos);
		slcd_emit_bitmap(out, op->bitmap, 0);
		break;
	case SLCD_OP_LOAD_SET:
		mo_load_set(op->arg, out);
		break;
	case SLCD_OP_WIDGET:
		mo_widget(config, op, out);
		break;
	case SLCD_OP_LIGHT:
		if (op->arg)
			mo_command(out, MO_LIGHT_ON, op->arg - 1);
		else
			mo_command(out, MO_LIGHT_OFF);
		break;
	case SLCD_OP_GPO:
		mo_gpo(config, op, out);
		break;
	case SLCD_OP_LUMINANCE:
		if (slcd_has(config, SLCD_NEEDS_LIGHT))
			mo_luminance(config, state, op->arg, out);
		break;
	case SLCD_OP_CONTRAST:
		if (!slcd_has(config, SLCD_NEEDS_LIGHT))
			slcd_mo_level(MO_CONTRAST, op->arg, out);
		break;
	default:
		mo_encode_setup(config, op, out);
	}
}

bool slcd_mo_printable(u16 code)
{
	return code >= ' ' && code != MO_PREFIX;
}

struct slcd_footprint slcd_mo_footprint(const struct slcd_config *config, u32 widget)
{
	u8 width = slcd_widget_width(widget), value = slcd_widget_value(widget);

	switch (slcd_widget_set(widget)) {
	case SLCD_SET_BIG:
		if (!isdigit(value) || config->rows != 4)
			return (struct slcd_footprint){};
		return (struct slcd_footprint){ MO_BIG_WIDTH, 0, MO_BIG_WIDTH };
	case SLCD_SET_HORIZONTAL:
		/* Its whole cells may be code 0xff, which in some ROMs is no block. */
		if (slcd_rom_code(config->rom, SLCD_FULL_BLOCK) < 0)
			return (struct slcd_footprint){};
		/* A bar of whole cells may end in an empty one. */
		return (struct slcd_footprint){ width, value % SLCD_GLYPH_WIDTH == 0, width };
	default:
		return (struct slcd_footprint){ width, 0, width };
	}
}

static size_t mo_decode_answer(const struct slcd_bytes *request, const u8 *data, size_t len,
			       struct slcd_reply *reply)
{
	bool serial = request->code == SLCD_OP_ASK_SERIAL || request->code == SLCD_OP_STORE_SERIAL;
	int size = serial ? 2 : 1;

	if (len < size)
		return 0;

	reply->kind = SLCD_REPLY_ANSWER;
	reply->value = serial ? get_unaligned_be16(data) : data[0];
	scnprintf(reply->text, sizeof(reply->text), "0x%0*x", 2 * size, reply->value);
	return size;
}

/* Answers, keys and flow control share one stream: a byte is an answer only while we ask. */
size_t slcd_mo_decode(const struct slcd_config *config, const struct slcd_bytes *request,
		      const u8 *data, size_t len, struct slcd_reply *reply)
{
	u8 down = data[0] - MO_KEY_DOWN, up = data[0] - MO_KEY_UP;

	if (request)
		return mo_decode_answer(request, data, len, reply);

	if (data[0] == MO_FLOW_STOP)
		reply->kind = SLCD_REPLY_STOP;
	else if (data[0] == MO_FLOW_GO)
		reply->kind = SLCD_REPLY_GO;
	else if (down < MO_KEYS)
		*reply = (struct slcd_reply){ .kind = SLCD_REPLY_PRESS, .value = down };
	else if (up < MO_KEYS)
		*reply = (struct slcd_reply){ .kind = SLCD_REPLY_RELEASE, .value = up };

	return 1;
}

/* The letters that the display itself sends for its keys. */
static const u16 mo_key_codes[MO_KEYS] = {
	KEY_A, KEY_B, KEY_C, KEY_D, KEY_E,
	KEY_F, KEY_G, KEY_H, KEY_I, KEY_J,
	KEY_K, KEY_L, KEY_M, KEY_N, KEY_O,
	KEY_P, KEY_Q, KEY_R, KEY_S, KEY_T,
	KEY_U, KEY_V, KEY_W, KEY_X, KEY_Y,
};

const struct slcd_keys slcd_mo_keys = {
	.codes	= mo_key_codes,
	.rows	= 5,
	.cols	= 5,
	.flags	= SLCD_KEYS_ONE_AT_A_TIME,
};

#define MO_MODEL(id, cols, rows, outputs, rates, ...) SLCD_MODEL(id,			\
	.protocol = &slcd_matrix_orbital_protocol, .sizes = SLCD_SIZE(cols, rows),	\
	.speeds = rates, .power_up_ms = 1000, .glyphs = SLCD_GLYPHS, .gpos = outputs,	\
	.wraps = MO_WRAPS, .contrast = 128, __VA_ARGS__)

/* The ROM of the LCDs was changed at some date, and no query tells which one has. */
#define MO_LCD(...)									\
	MO_MODEL(__VA_ARGS__, .flags = SLCD_HAS_LIGHT | SLCD_HAS_I2C, .roms = slcd_unknown_roms)

#define MO_VFD(...)									\
	MO_MODEL(__VA_ARGS__, .flags = SLCD_HAS_LIGHT | SLCD_NEEDS_LIGHT | SLCD_HAS_I2C,	\
		 .roms = slcd_hd44780_roms, .levels = MO_LEVELS)

#define MO_GPO_EITHER	(MO_GPO_NUMBERED | MO_GPO_UNSURE)
#define MO_KEYPAD(type, others)	.types = { type }, .keys = &slcd_mo_keys, .quirks = (others)

static const struct of_device_id mo_models[] = {
	MO_LCD("matrix-orbital,lcd0821", 8, 2, 1, slcd_mo_fast_speeds, .types = { "0x01" },
	       .quirks = MO_REMEMBERS | MO_GPO_EITHER),
	MO_LCD("matrix-orbital,lcd2021", 20, 2, 1, mo_speeds, .types = { "0x03", "0x02" }),
	MO_LCD("matrix-orbital,lcd2041", 20, 4, 1, slcd_mo_fast_speeds, .types = { "0x05" },
	       .quirks = MO_REMEMBERS | MO_GPO_EITHER),
	MO_LCD("matrix-orbital,lcd4021", 40, 2, 1, mo_speeds, .types = { "0x06" }),
	MO_MODEL("matrix-orbital,lcd4041", 40, 4, 1, mo_speeds, .types = { "0x07" },
		 .flags = SLCD_HAS_LIGHT | SLCD_HAS_I2C, .roms = slcd_hd44780_roms,
		 .quirks = MO_OWN_MANUAL),
	MO_VFD("matrix-orbital,vfd2021", 20, 2, 1, mo_speeds, .types = { "0x0b" }),
	MO_VFD("matrix-orbital,vfd2041", 20, 4, 1, slcd_mo_fast_speeds, .types = { "0x0c" },
	       .quirks = MO_REMEMBERS | MO_GPO_EITHER | MO_LUMINANCE_FALLS),
	MO_VFD("matrix-orbital,vfd4021", 40, 2, 1, mo_speeds, .types = { "0x0d" }),
	MO_LCD("matrix-orbital,lk162-12", 16, 2, 1, slcd_mo_fast_speeds,
	       MO_KEYPAD("0x34", MO_REMEMBERS | MO_GPO_EITHER)),
	MO_LCD("matrix-orbital,lk202-25", 20, 2, 6, slcd_mo_fast_speeds,
	       MO_KEYPAD("0x08", MO_REMEMBERS | MO_GPO_NUMBERED)),
	MO_LCD("matrix-orbital,lk204-25", 20, 4, 6, slcd_mo_fast_speeds,
	       MO_KEYPAD("0x09", MO_REMEMBERS | MO_GPO_NUMBERED)),
	MO_LCD("matrix-orbital,lk204-25pc", 20, 4, 1, mo_speeds, MO_KEYPAD("0x35", MO_GPO_EITHER)),
	MO_LCD("matrix-orbital,lk402-12", 40, 2, 1, mo_speeds, MO_KEYPAD("0x33", MO_GPO_EITHER)),
	MO_LCD("matrix-orbital,lk404-55", 40, 4, 1, mo_speeds, MO_KEYPAD("0x0a", MO_GPO_EITHER)),
	MO_LCD("matrix-orbital,lk404-at", 40, 4, 1, mo_speeds, MO_KEYPAD("0x31", MO_GPO_EITHER)),
	MO_VFD("matrix-orbital,vk202-25", 20, 2, 6, slcd_mo_fast_speeds,
	       MO_KEYPAD("0x0e", MO_REMEMBERS | MO_GPO_NUMBERED)),
	MO_VFD("matrix-orbital,vk204-25", 20, 4, 6, slcd_mo_fast_speeds,
	       MO_KEYPAD("0x0f", MO_REMEMBERS | MO_GPO_NUMBERED | MO_LUMINANCE_FALLS)),
	{ }
};
MODULE_DEVICE_TABLE(of, mo_models);
MODULE_ALIAS("i2c:lcd0821");
MODULE_ALIAS("i2c:lcd2021");
MODULE_ALIAS("i2c:lcd2041");
MODULE_ALIAS("i2c:lcd4021");
MODULE_ALIAS("i2c:lcd4041");
MODULE_ALIAS("i2c:vfd2021");
MODULE_ALIAS("i2c:vfd2041");
MODULE_ALIAS("i2c:vfd4021");
MODULE_ALIAS("i2c:lk162-12");
MODULE_ALIAS("i2c:lk202-25");
MODULE_ALIAS("i2c:lk204-25");
MODULE_ALIAS("i2c:lk204-25pc");
MODULE_ALIAS("i2c:lk402-12");
MODULE_ALIAS("i2c:lk404-55");
MODULE_ALIAS("i2c:lk404-at");
MODULE_ALIAS("i2c:vk202-25");
MODULE_ALIAS("i2c:vk204-25");

const struct slcd_protocol slcd_matrix_orbital_protocol = {
	.models		= mo_models,
	.encode		= slcd_mo_encode,
	.printable	= slcd_mo_printable,
	.footprint	= slcd_mo_footprint,
	.decode		= slcd_mo_decode,
	.answer_ms	= MO_ANSWER_MS,
	.prints_arguments = true,
	.unframed	= true,
};
