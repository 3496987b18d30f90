/* SPDX-License-Identifier: GPL-2.0 */
/* The ESC [ L family of escapes, which every node understands. */
#ifndef _SERIAL_LCD_COMMAND_H
#define _SERIAL_LCD_COMMAND_H

#include "screen/screen.h"

/* A command longer than this, counted from its letter, is dropped. */
#define SLCD_COMMAND_MAX	64

/**
 * struct slcd_command - what has followed ESC [ L so far
 * @cells: the letter and its arguments
 * @len: how many; zero it to start afresh
 */
struct slcd_command {
	u32 cells[SLCD_COMMAND_MAX];
	u8 len;
};

/* True if ESC [ L and @cell start a command. */
bool slcd_command_known(u32 cell);

/* One bit for each row that the command so far is going to draw in. */
u8 slcd_command_rows(const struct slcd_command *command, const struct slcd_screen *screen);

/* Take one cell. True once the command is over, be it done or dropped. */
bool slcd_command_feed(struct slcd_command *command, struct slcd_screen *screen, u32 cell);

#endif /* _SERIAL_LCD_COMMAND_H */
