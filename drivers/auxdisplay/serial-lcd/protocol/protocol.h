/* SPDX-License-Identifier: GPL-2.0 */
/* What a protocol provides. None of it locks, sleeps or does I/O. */
#ifndef _SERIAL_LCD_PROTOCOL_H
#define _SERIAL_LCD_PROTOCOL_H

#include "protocol/list.h"
#include "protocol/model.h"
#include "protocol/op.h"

/* The longest operation is the filler that ends a half-received screen. */
#define SLCD_BYTES_MAX	(SLCD_MAX_CELLS + 8)

/* The longest frame that a display may send, and the longest text in an answer. */
#define SLCD_FRAME_MAX	64
#define SLCD_TEXT_SIZE	17

/**
 * struct slcd_state - what a protocol remembers of one display
 * @words: its own to use; all zero when the display is added
 */
struct slcd_state {
	u32 words[4];
};

/**
 * struct slcd_bytes - an encoded operation
 * @code: the operation
 * @data: the bytes
 * @len: how many
 * @busy_us: how long the display needs after the last of them, or after its answer
 * @overlap_us: how much longer it may work on it, while it takes in what follows
 * @acked: the display acknowledges it, and nothing else is sent until then
 * @pause: it has no buffer, so the line must be idle for @busy_us
 * @more: SLCD_OP_RESYNC or SLCD_OP_MODES has a further part
 * @may_move: some firmware moves the cursor
 * @may_print: some firmware shows an argument as text
 */
struct slcd_bytes {
	enum slcd_op_code code;
	u8 data[SLCD_BYTES_MAX];
	unsigned int len;
	unsigned int busy_us;
	unsigned int overlap_us;
	bool acked;
	bool pause;
	bool more;
	bool may_move;
	bool may_print;
};

/**
 * enum slcd_reply_kind - what a frame from the display means
 * @SLCD_REPLY_NONE: nothing: noise, or a report or answer that nobody wants
 * @SLCD_REPLY_ANSWER: the answer to the request
 * @SLCD_REPLY_REFUSED: the display will never do what the request asks
 * @SLCD_REPLY_AGAIN: the request must be sent again
 * @SLCD_REPLY_STOP: the display's buffer is nearly full
 * @SLCD_REPLY_GO: it has room again
 * @SLCD_REPLY_PRESS: the key whose number is the value has gone down
 * @SLCD_REPLY_RELEASE: it has come up
 * @SLCD_REPLY_KEYS: the value has a bit for each key that is down. This also
 *	answers SLCD_OP_POLL_KEYS.
 */
enum slcd_reply_kind {
	SLCD_REPLY_NONE,
	SLCD_REPLY_ANSWER,
	SLCD_REPLY_REFUSED,
	SLCD_REPLY_AGAIN,
	SLCD_REPLY_STOP,
	SLCD_REPLY_GO,
	SLCD_REPLY_PRESS,
	SLCD_REPLY_RELEASE,
	SLCD_REPLY_KEYS,
};

/**
 * struct slcd_reply - a decoded frame
 * @kind: what it means
 * @value: the number that it carries
 * @text: an answer to SLCD_OP_ASK_*, as users are to read it
 */
struct slcd_reply {
	enum slcd_reply_kind kind;
	u32 value;
	char text[SLCD_TEXT_SIZE];
};

/**
 * struct slcd_footprint - the columns that a display's own widget covers
 * @width: columns that it draws, or 0 if the display has no such widget
 * @spill: further columns that it may blank
 * @room: columns, from its first, that must be on the screen
 */
struct slcd_footprint {
	u8 width;
	u8 spill;
	u8 room;
};

/**
 * struct slcd_protocol - one command set
 * @models: its match table, made of SLCD_MODEL()
 * @encode: append an operation's bytes, or none if the model lacks it
 * @printable: true if a ROM code can be sent as text
 * @footprint: optional; the display's own form of a widget. Not for models
 *	that write runs or rows.
 * @decode: optional; decode the frame at the start of data into a zeroed
 *	reply. The request is what awaits an answer, or NULL. Returns the
 *	frame's length, 1 to skip a byte of noise, or 0 if more must arrive.
 * @answer_ms: how long an answer may take
 * @retries: how often a request that gets none is sent again
 * @prints_arguments: units differ in their commands, and show the arguments
 *	of one that they lack as text
 * @unframed: answers look like any other bytes, so ask only on a quiet line
 */
struct slcd_protocol {
	const struct of_device_id *models;
	void (*encode)(const struct slcd_config *config, struct slcd_state *state,
		       const struct slcd_op *op, struct slcd_bytes *out);
	bool (*printable)(u16 code);
	struct slcd_footprint (*footprint)(const struct slcd_config *config, u32 widget);
	size_t (*decode)(const struct slcd_config *config, const struct slcd_bytes *request,
			 const u8 *data, size_t len, struct slcd_reply *reply);
	u16 answer_ms;
	u8 retries;
	bool prints_arguments;
	bool unframed;
};

/*
 * Fill @out with the bytes for @op. False if the model lacks it. With no @state
 * this is a trial, for bytes that will not be sent.
 */
bool slcd_encode(const struct slcd_config *config, struct slcd_state *state,
		 const struct slcd_op *op, struct slcd_bytes *out);
bool slcd_supports(const struct slcd_config *config, enum slcd_op_code code);

/* The time that a typical operation takes, in byte times; 0 if the model lacks it. */
unsigned int slcd_cost(const struct slcd_config *config, enum slcd_op_code code);

void slcd_emit_bytes(struct slcd_bytes *out, const u8 *data, unsigned int len);
void slcd_emit_repeated(struct slcd_bytes *out, u8 byte, unsigned int count);
void slcd_emit_bitmap(struct slcd_bytes *out, u64 bitmap, u8 high_bits);
void slcd_emit_columns(struct slcd_bytes *out, u64 bitmap, bool top_is_bit_0);

/* For a display with a buffer: the operation takes @us, but the wire need not wait for it all. */
void slcd_takes_us(const struct slcd_config *config, struct slcd_bytes *out, unsigned int us);

/* Where an HD44780 keeps a cell. Its rows 2 and 3 continue rows 0 and 1. */
u8 slcd_hd44780_address(const struct slcd_config *config, unsigned int pos);

#define slcd_emit(out, ...) \
	slcd_emit_bytes(out, (const u8[]){ __VA_ARGS__ }, sizeof((const u8[]){ __VA_ARGS__ }))

#endif /* _SERIAL_LCD_PROTOCOL_H */
