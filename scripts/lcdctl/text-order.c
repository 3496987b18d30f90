// SPDX-License-Identifier: GPL-2.0
/* Right-to-left text. Directions are resolved for a whole line, and then each row is ordered. */

#include <string.h>

#ifdef WITH_FRIBIDI
#include <fribidi.h>
#endif

#include "lcdctl.h"
#include "text.h"

static const struct text_range right_to_left[] = {
	{ 0x0590, 0x08ff }, /* Hebrew, Arabic and their neighbours */
	{ 0x200f, 0x200f }, /* mark */
	{ 0x202b, 0x202b }, /* embedding */
	{ 0x202e, 0x202e }, /* override */
	{ 0x2067, 0x2067 }, /* isolate */
	{ 0xfb1d, 0xfdff }, /* presentation forms */
	{ 0xfe70, 0xfefc }, /* joined Arabic letters */
	{ 0x10800, 0x10fff }, /* old scripts */
	{ 0x1e800, 0x1efff }, /* Adlam and others */
};

static bool has_right_to_left(const struct text_line *line)
{
	for (size_t i = 0; i < line->len; i++)
		if (text_in_ranges(line->chars[i], right_to_left, ARRAY_SIZE(right_to_left)))
			return true;

	return false;
}

#ifdef WITH_FRIBIDI
static FriBidiParType base_direction(const struct text_order *order)
{
	return order->direction == TEXT_RIGHT_TO_LEFT ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
}

/* A line that comes in pieces keeps the direction of its first letter. */
void text_order_line(struct text_order *order, const struct text_line *line)
{
	const FriBidiChar *chars = (const FriBidiChar *)line->chars;
	FriBidiBracketType brackets[TEXT_LINE_SIZE];
	FriBidiCharType types[TEXT_LINE_SIZE];
	FriBidiParType base;

	fribidi_get_bidi_types(chars, line->len, types);
	base = fribidi_get_par_direction(types, line->len);
	if (order->direction == TEXT_NEUTRAL && base != FRIBIDI_PAR_ON)
		order->direction = FRIBIDI_IS_RTL(base) ? TEXT_RIGHT_TO_LEFT : TEXT_LEFT_TO_RIGHT;

	order->needed = order->direction == TEXT_RIGHT_TO_LEFT || has_right_to_left(line);
	if (!order->needed)
		return;

	base = base_direction(order);
	fribidi_get_bracket_types(chars, line->len, types, brackets);
	if (!fribidi_get_par_embedding_levels_ex(types, brackets, line->len, &base, order->levels))
		fail("out of memory for ordering right-to-left text");
}

/* @row has the line's characters from @start on. */
void text_order_row(const struct text_order *order, size_t start, struct text_row *row)
{
	FriBidiChar *chars = (FriBidiChar *)row->chars;
	FriBidiCharType types[TEXT_ROW_SIZE];
	FriBidiLevel levels[TEXT_ROW_SIZE];

	if (!order->needed)
		return;

	memcpy(levels, order->levels + start, row->len);
	fribidi_get_bidi_types(chars, row->len, types);
	fribidi_shape_mirroring(levels, row->len, chars);
	if (!fribidi_reorder_line(FRIBIDI_FLAG_REORDER_NSM, types, row->len, 0,
				  base_direction(order), levels, chars, NULL))
		fail("out of memory for ordering right-to-left text");
	row->right_to_left = order->direction == TEXT_RIGHT_TO_LEFT;
}
#else
void text_order_line(struct text_order *order, const struct text_line *line)
{
	static bool warned;

	order->needed = has_right_to_left(line);
	if (order->needed && !warned)
		warnx("right-to-left text shows backwards: lcdctl was built without FriBidi");
	warned |= order->needed;
}

void text_order_row(const struct text_order *order, size_t start, struct text_row *row)
{
	(void)order;
	(void)start;
	(void)row;
}
#endif
