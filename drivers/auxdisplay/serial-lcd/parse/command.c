// SPDX-License-Identifier: GPL-2.0
/* The ESC [ L commands: charlcd's, and our own for big text, bars and fields. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "compat.h"
#include "parse/command.h"
#include "parse/print.h"
#include "screen/widget.h"

static const char short_commands[] = "DdCcBb+-*fFnNlrLRkIKa";
static const char long_commands[] = "xyGThHVvA";	/* these end with ';' */

/* The arguments that have not been read yet. */
struct arguments {
	const u32 *next;
	const u32 *end;
};

static bool command_is_one_of(u32 cell, const char *letters)
{
	return cell && cell < 0x80 && strchr(letters, cell);
}

static bool command_at_end(const struct arguments *args)
{
	return args->next == args->end;
}

static bool command_skip(struct arguments *args, char ch)
{
	if (command_at_end(args) || *args->next != ch)
		return false;

	args->next++;
	return true;
}

/* Like charlcd's, this wraps around on overflow. */
static bool command_number(struct arguments *args, unsigned long *number)
{
	const u32 *start = args->next;

	for (*number = 0; !command_at_end(args) && *args->next >= '0' && *args->next <= '9';
	     args->next++)
		*number = *number * 10 + *args->next - '0';

	return args->next != start;
}

static bool command_move_cursor(struct slcd_screen *screen, struct arguments *args)
{
	unsigned long x = screen->below ? 0 : screen->x, y = screen->y;
	bool on_screen = !screen->below;

	while (!command_at_end(args)) {
		unsigned long *axis = *args->next == 'x' ? &x : &y;

		if (!(command_skip(args, 'x') || command_skip(args, 'y')) ||
		    !command_number(args, axis))
			return false;
		on_screen |= axis == &y;
	}

	if (on_screen)
		slcd_screen_goto(screen, x, y);
	return true;
}

/* Rows that are left out keep their dots, as they do in an HD44780. */
static bool command_define_glyph(struct slcd_screen *screen, struct arguments *args)
{
	unsigned int slot, row = 0;
	int digit, high = -1;

	if (command_at_end(args) || *args->next - '0' >= SLCD_GLYPHS)
		return false;

	slot = *args->next++ - '0';
	for (; !command_at_end(args) && row < SLCD_GLYPH_HEIGHT; args->next++) {
		digit = *args->next < 0x80 ? hex_to_bin(*args->next) : -1;
		if (digit < 0)
			continue;
		if (high < 0) {
			high = digit;
			continue;
		}

		screen->glyphs[slot] &= ~(0xffULL << 8 * row);
		screen->glyphs[slot] |= (u64)(high << 4 | digit) << 8 * row++;
		screen->glyphs[slot] &= SLCD_BITMAP_FULL;
		screen->defined |= BIT(slot);
		high = -1;
	}

	return true;
}

static bool command_big_text(struct slcd_screen *screen, struct arguments *args)
{
	const u32 *cell;

	for (cell = args->next; cell < args->end; cell++)
		if (!slcd_big_known(*cell))
			return false;

	for (cell = args->next; cell < args->end; cell++)
		slcd_draw_big(screen, *cell);

	return true;
}

static bool command_horizontal_bar(struct slcd_screen *screen, struct arguments *args,
				   enum slcd_widget_type type)
{
	unsigned long cells, dots;

	if (!command_number(args, &cells) || !command_skip(args, ',') ||
	    !command_number(args, &dots) || !command_at_end(args))
		return false;

	slcd_draw_horizontal(screen, type, cells, dots);
	return true;
}

static bool command_vertical_bar(struct slcd_screen *screen, struct arguments *args,
				 enum slcd_widget_type type)
{
	unsigned long dots;

	if (!command_number(args, &dots) || !command_at_end(args))
		return false;

	slcd_draw_vertical(screen, type, dots);
	return true;
}

/* As with printf("%5s"), text that is too long runs on past its field. */
static bool command_right_aligned(struct slcd_screen *screen, struct arguments *args)
{
	unsigned long padding;
	const u32 *cell;

	if (!command_number(args, &padding) || !command_skip(args, ','))
		return false;

	for (cell = args->next; cell < args->end && padding; cell++)
		padding -= slcd_print_width(screen, *cell);

	for (; padding && screen->x < screen->cols; padding--)
		slcd_screen_put(screen, ' ');
	for (cell = args->next; cell < args->end; cell++)
		slcd_print_code(screen, *cell);

	return true;
}

static bool command_run_long(struct slcd_screen *screen, const struct slcd_command *command)
{
	struct arguments args = { command->cells + 1, command->cells + command->len };

	switch (command->cells[0]) {
	case 'G':
		return command_define_glyph(screen, &args);
	case 'T':
		return command_big_text(screen, &args);
	case 'h':
		return command_horizontal_bar(screen, &args, SLCD_WIDGET_BAR_RIGHT);
	case 'H':
		return command_horizontal_bar(screen, &args, SLCD_WIDGET_BAR_LEFT);
	case 'V':
		return command_vertical_bar(screen, &args, SLCD_WIDGET_BAR_WIDE);
	case 'v':
		return command_vertical_bar(screen, &args, SLCD_WIDGET_BAR_NARROW);
	case 'A':
		return command_right_aligned(screen, &args);
	default:
		args.next--;
		return command_move_cursor(screen, &args);
	}
}

static void command_step(struct slcd_screen *screen, unsigned long x)
{
	if (!screen->below)
		slcd_screen_goto(screen, x, screen->y);
}

/* The font and line-count codes are ignored: no model has a use for them. */
static void command_run_short(struct slcd_screen *screen, char letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		screen->off = letter == 'd';
		break;
	case 'C':
	case 'c':
		slcd_screen_set_cursor(screen, SLCD_CURSOR_UNDERLINE, letter == 'C');
		break;
	case 'B':
	case 'b':
		slcd_screen_set_cursor(screen, SLCD_CURSOR_BLINK, letter == 'B');
		break;
	case '+':
	case '-':
		slcd_screen_set_light(screen, letter == '+');
		break;
	case '*':
		screen->events |= SLCD_EVENT_FLASH;
		break;
	case 'l':
		command_step(screen, screen->x - (screen->x > 0));
		break;
	case 'r':
		command_step(screen, screen->x + (screen->x < screen->cols));
		break;
	case 'L':
	case 'R':
		slcd_screen_shift(screen, letter == 'L');
		break;
	case 'k':
		slcd_screen_erase_row(screen);
		break;
	case 'I':
		slcd_screen_reset(screen);
		break;
	case 'K':
		slcd_draw_blank_column(screen);
		break;
	case 'a':
		screen->events |= SLCD_EVENT_BELL;
		break;
	}
}

bool slcd_command_known(u32 cell)
{
	return command_is_one_of(cell, short_commands) || command_is_one_of(cell, long_commands);
}

u8 slcd_command_rows(const struct slcd_command *command, const struct slcd_screen *screen)
{
	u32 letter = command->len ? command->cells[0] : 0;

	if (command_is_one_of(letter, "TVv"))
		return BIT(screen->rows) - 1;

	return command_is_one_of(letter, "hHA") ? BIT(screen->y) : 0;
}

bool slcd_command_feed(struct slcd_command *command, struct slcd_screen *screen, u32 cell)
{
	if (!command->len && !command_is_one_of(cell, long_commands)) {
		if (command_is_one_of(cell, short_commands))
			command_run_short(screen, cell);
		return true;
	}

	if (cell != ';' && command->len < SLCD_COMMAND_MAX) {
		command->cells[command->len++] = cell;
		return false;
	}

	if (cell != ';' || !command_run_long(screen, command))
		screen->rejected = command->cells[0];
	command->len = 0;
	return true;
}
