/* SPDX-License-Identifier: GPL-2.0 */
/* Carries the bound from one frame to the next. */
#ifndef BOUND_FRAME_H
#define BOUND_FRAME_H

#include "display.h"

/*
 * @least has, for each place, a bound on the bytes that show all frames up to
 * @shown and end there. Make it so for @next. The least entry is taken from
 * them all, and returned.
 */
int frame_advance(const struct display *display, int *least, const char *shown, const char *next);

#endif /* BOUND_FRAME_H */
