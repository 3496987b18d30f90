/* SPDX-License-Identifier: GPL-2.0 */
/* Finds loops that mend a cell, though the walk never comes to them. */
#ifndef BOUND_CUTS_H
#define BOUND_CUTS_H

#include <glpk.h>

#include "network.h"

/* Add rows to @lp that every walk obeys and @flow, by arc, does not. False if there are none. */
bool cuts_add(glp_prob *lp, const struct network *network, const double *flow);

#endif /* BOUND_CUTS_H */
