# SPDX-License-Identifier: GPL-2.0

charlcd-header := $(wildcard $(srctree)/drivers/auxdisplay/charlcd.h)

# Outside a kernel tree there is no Kconfig: use the charlcd core if the kernel
# has it and we have its header, which headers packages leave out.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_SERIAL_LCD := m
ccflags-y += -I$(src)/../../../include/uapi
CONFIG_SERIAL_LCD_CHARLCD := $(and $(CONFIG_CHARLCD),$(charlcd-header),y)
ccflags-$(CONFIG_SERIAL_LCD_CHARLCD) += -DCONFIG_SERIAL_LCD_CHARLCD=1
endif

ifeq ($(CONFIG_SERIAL_LCD_CHARLCD),y)
ccflags-y += -I$(srctree)/drivers/auxdisplay
ccflags-y += $(shell grep -q 'charlcd_alloc(void)' $(charlcd-header) && \
		     echo -DSLCD_CHARLCD_ALLOC_TAKES_VOID)
endif

ccflags-y += $(shell grep -q RESET_SAVED_TERMIOS $(srctree)/include/linux/tty_driver.h || \
		     echo -DSLCD_TTY_ALWAYS_RESETS_TERMIOS)

obj-$(CONFIG_SERIAL_LCD) += serial-lcd.o

# Plain functions on plain structs, with no locks or I/O.
serial-lcd-y := big-font.o controls.o model.o painter.o render.o screen.o settle.o widget.o
serial-lcd-y += grid.o plan.o planner/draft.o planner/opening.o planner/route.o planner/tour.o
serial-lcd-y += protocol/protocol.o protocol/adafruit.o protocol/bpk.o protocol/bpp.o
serial-lcd-y += protocol/fipc8367.o protocol/matrix-orbital.o
serial-lcd-y += text/command.o text/stream.o
serial-lcd-y += text/accent.o text/decode.o text/font.o text/likeness.o text/rom.o
serial-lcd-y += text/escape.o text/vt.o text/vt-control.o text/vt-edit.o text/vt-keys.o

serial-lcd-y += config.o display.o line.o module.o replies.o update.o worker.o

serial-lcd-y += frontend/alias.o frontend/node.o frontend/stored.o frontend/sysfs.o frontend/tty.o
serial-lcd-$(CONFIG_SERIAL_LCD_CHARLCD) += frontend/charlcd-bridge.o
serial-lcd-$(if $(CONFIG_BACKLIGHT_CLASS_DEVICE),y) += frontend/backlight.o
serial-lcd-$(CONFIG_GPIOLIB) += frontend/gpio.o
serial-lcd-$(if $(CONFIG_INPUT),y) += frontend/keypad.o

serial-lcd-y += transport/console.o transport/ldisc.o transport/serdev.o
serial-lcd-$(if $(CONFIG_I2C),y) += transport/i2c.o

ifdef CONFIG_SERIAL_LCD_KUNIT_TEST
include $(src)/$(if $(KBUILD_EXTMOD),../../../)kunit/Makefile
endif
