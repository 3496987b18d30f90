/* SPDX-License-Identifier: GPL-2.0 */
/* The few kernel helpers that lcdsim uses, for builds on the host. */
#ifndef LCDSIM_MACROS_H
#define LCDSIM_MACROS_H

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof(*(array)))
#endif
#ifndef BIT
#define BIT(n) (1UL << (n))
#endif

#endif /* LCDSIM_MACROS_H */
