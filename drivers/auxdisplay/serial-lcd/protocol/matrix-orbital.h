/* SPDX-License-Identifier: GPL-2.0 */
/* Matrix Orbital's commands, for the protocols that build on them. */
#ifndef _SERIAL_LCD_MATRIX_ORBITAL_H
#define _SERIAL_LCD_MATRIX_ORBITAL_H

#include "protocol/protocol.h"

#define MO_PREFIX		0xfe

#define MO_BIG_DIGIT		0x23
#define MO_STORE_ADDRESS	0x33
#define MO_STORE_SERIAL		0x34
#define MO_ASK_SERIAL		0x35
#define MO_ASK_VERSION		0x36
#define MO_ASK_TYPE		0x37
#define MO_STORE_SPEED		0x39
#define MO_FLOW_ON		0x3a
#define MO_FLOW_OFF		0x3b
#define MO_VERTICAL_BAR		0x3d
#define MO_STORE_SCREEN		0x40
#define MO_KEYS_SEND		0x41
#define MO_LIGHT_ON		0x42
#define MO_WRAP_ON		0x43
#define MO_KEYS_FLUSH		0x45
#define MO_LIGHT_OFF		0x46
#define MO_GOTO			0x47
#define MO_HOME			0x48
#define MO_UNDERLINE_ON		0x4a
#define MO_UNDERLINE_OFF	0x4b
#define MO_LEFT			0x4c
#define MO_RIGHT		0x4d
#define MO_GLYPH		0x4e
#define MO_KEYS_QUEUE		0x4f
#define MO_CONTRAST		0x50
#define MO_SCROLL_ON		0x51
#define MO_SCROLL_OFF		0x52
#define MO_BLOCK_ON		0x53
#define MO_BLOCK_OFF		0x54
#define MO_GPO_OFF		0x56
#define MO_GPO_ON		0x57
#define MO_CLEAR		0x58
#define MO_LUMINANCE		0x59
#define MO_LOAD_HORIZONTAL	0x68
#define MO_LOAD_BIG		0x6e
#define MO_LOAD_NARROW		0x73
#define MO_LOAD_WIDE		0x76
#define MO_HORIZONTAL_BAR	0x7c
#define MO_KEYS_REPEAT		0x7e
#define MO_REMEMBER		0x93

/* Quirks */
#define MO_OWN_MANUAL		BIT(0)	/* control codes, flow control, speed codes */
#define MO_GPO_NUMBERED		BIT(1)	/* its GPO commands take a number */
#define MO_GPO_UNSURE		BIT(2)	/* but old firmware prints that number */
#define MO_LUMINANCE_FALLS	BIT(3)	/* level 0 is the brightest */
#define MO_REMEMBERS		BIT(4)	/* it can be set to store every setting */
#define MO_QUIRK_OWN		BIT(5)	/* the first that a related protocol may use */

#define MO_ANSWER_MS		750

/* With wrapping on and scrolling off, as SLCD_OP_MODES leaves them. */
#define MO_WRAPS		(SLCD_WRAP_ROWS | SLCD_WRAP_SCREEN)

#define mo_command(out, ...)	slcd_emit(out, MO_PREFIX, __VA_ARGS__)

extern const struct slcd_keys slcd_mo_keys;
/* Those of current firmware. */
extern const u32 slcd_mo_fast_speeds[];

void slcd_mo_level(u8 opcode, u8 level, struct slcd_bytes *out);

/* The members of struct slcd_protocol for the older modules. */
void slcd_mo_encode(const struct slcd_config *config, struct slcd_state *state,
		    const struct slcd_op *op, struct slcd_bytes *out);
bool slcd_mo_printable(u16 code);
struct slcd_footprint slcd_mo_footprint(const struct slcd_config *config, u32 widget);
size_t slcd_mo_decode(const struct slcd_config *config, const struct slcd_bytes *request,
		      const u8 *data, size_t len, struct slcd_reply *reply);

#endif /* _SERIAL_LCD_MATRIX_ORBITAL_H */
