/* SPDX-License-Identifier: GPL-2.0 */
/* Bounds the walks through a network that mend every stale cell. */
#ifndef BOUND_WALKS_H
#define BOUND_WALKS_H

#include "network.h"

/* Lower @least, which has an entry for each place, until no walk ends there for less. */
void walks_bound(const struct network *network, int *least);

#endif /* BOUND_WALKS_H */
