/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The serial-lcd line discipline. Find its number under SLCD_LDISC_NAME in
 * /proc/tty/ldiscs, set it with TIOCSETD (this needs CAP_SYS_ADMIN), then issue
 * SLCD_IOC_ATTACH. The display lasts until the tty hangs up, is released or
 * gets another line discipline.
 */
#ifndef _UAPI_LINUX_SERIAL_LCD_H
#define _UAPI_LINUX_SERIAL_LCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SLCD_LDISC_NAME		"serial-lcd"
#define SLCD_MODEL_NAME_SIZE	32
#define SLCD_ROM_NAME_SIZE	8
#define SLCD_MODEL_CHOICES	16

/* The display has autoscroll stored as off, so its last cell can be used. */
#define SLCD_ATTACH_AUTOSCROLL_OFF	0x1
/* This unit keeps glyphs in RAM, though others of its model wear out their EEPROM. */
#define SLCD_ATTACH_GLYPHS_IN_RAM	0x2
/* This unit shows glyphs upside down. */
#define SLCD_ATTACH_GLYPHS_FLIPPED	0x4
/* The layout of /dev/lcdN. With neither, the module parameter decides. */
#define SLCD_ATTACH_LAYOUT_CHARLCD	0x8
#define SLCD_ATTACH_LAYOUT_PAGE		0x10

/**
 * struct slcd_attach - the display on this tty
 * @model: its compatible, after the comma
 * @rom: as in the character-rom property, such as "a02"; empty for the model's default
 * @speed: baud; 0 for the model's default
 * @cols: width; 0 for the model's default
 * @rows: height; 0 for the model's default
 * @flags: SLCD_ATTACH_*
 * @index: set by the kernel to the N of /dev/lcdN
 * @reserved: must be zero
 */
struct slcd_attach {
	char model[SLCD_MODEL_NAME_SIZE];
	char rom[SLCD_ROM_NAME_SIZE];
	__u32 speed;
	__u32 cols;
	__u32 rows;
	__u32 flags;
	__u32 index;
	__u32 reserved[5];
};

/**
 * struct slcd_model_info - what a model can be attached with
 * @index: set by the caller: which model, from 0
 * @name: its compatible, after the comma
 * @speeds: its baud rates, the default first, padded with zeroes
 * @cols: its widths, likewise; the usual ones, if it takes any size
 * @rows: the height that goes with each width
 */
struct slcd_model_info {
	__u32 index;
	char name[SLCD_MODEL_NAME_SIZE];
	__u32 speeds[SLCD_MODEL_CHOICES];
	__u8 cols[SLCD_MODEL_CHOICES];
	__u8 rows[SLCD_MODEL_CHOICES];
};

/*
 * On failure there is no display, and the call may be tried again:
 *
 * EPERM	no CAP_SYS_ADMIN
 * EINVAL	a string has no NUL, a flag is unknown, both layouts are asked for, or a
 *		reserved field is not zero
 * ENOENT	no such model
 * ERANGE	the model has no such speed
 * EDOM		the model has no such size
 * EILSEQ	the model has no such ROM
 * ENOPROTOOPT	the model has no use for a flag about glyphs
 * EOPNOTSUPP	the port cannot run at that speed, or lacks the parity that the model needs
 * EBUSY	the tty has a display already
 */
#define SLCD_IOC_ATTACH		_IOWR('L', 0xc0, struct slcd_attach)

/* Fails with ENOENT past the last model. */
#define SLCD_IOC_GET_MODEL	_IOWR('L', 0xc1, struct slcd_model_info)

/*
 * Sleeps until the display may be about to go. Repeat it until it fails: with
 * EIO after a hang-up, or ENOTTY under another line discipline.
 */
#define SLCD_IOC_WAIT		_IO('L', 0xc2)

/*
 * Waits a few seconds at most until the display has all that was written. Issue
 * it before TIOCSETD, during which the tty passes on no acknowledgements. Fails
 * with ENODEV if there is no display, and EIO or ETIMEDOUT if the line is stuck.
 */
#define SLCD_IOC_DRAIN		_IO('L', 0xc3)

#endif /* _UAPI_LINUX_SERIAL_LCD_H */
