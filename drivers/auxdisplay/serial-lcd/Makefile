# SPDX-License-Identifier: GPL-2.0

charlcd-header := $(wildcard $(srctree)/drivers/auxdisplay/charlcd.h)

# Outside a kernel tree Kconfig does not run. Each option is then on, unless the
# kernel lacks what it needs or make's command line sets it to n. Headers
# packages leave out the charlcd core's header.
ifneq ($(KBUILD_EXTMOD),)
CONFIG_SERIAL_LCD := m
CONFIG_SERIAL_LCD_CHARLCD := $(and $(CONFIG_CHARLCD),$(charlcd-header),y)
CONFIG_SERIAL_LCD_SERDEV := $(if $(CONFIG_SERIAL_DEV_BUS),y)
CONFIG_SERIAL_LCD_I2C := $(if $(CONFIG_I2C),y)
CONFIG_SERIAL_LCD_CRYSTALFONTZ := $(if $(CONFIG_CRC_CCITT),y)
CONFIG_SERIAL_LCD_MATRIX_ORBITAL_CURRENT = $(CONFIG_SERIAL_LCD_MATRIX_ORBITAL)
CONFIG_SERIAL_LCD_MATRIX_ORBITAL_CLONE = $(CONFIG_SERIAL_LCD_MATRIX_ORBITAL)
CONFIG_SERIAL_LCD_KUNIT_TEST ?= n

slcd-options := $(shell sed -n 's/^config /CONFIG_/p' $(src)/Kconfig)
$(foreach option,$(slcd-options),$(eval $(option) ?= y))
ccflags-y += $(foreach option,$(slcd-options),$(if $(filter y,$($(option))),-D$(option)=1))
ccflags-y += $(if $(CONFIG_INPUT_MATRIXKMAP),,-DSLCD_NO_MATRIX_KEYMAP)
ccflags-y += -I$(src)/../../../include/uapi
endif

ifeq ($(CONFIG_SERIAL_LCD_CHARLCD),y)
ccflags-y += -I$(srctree)/drivers/auxdisplay
ccflags-y += $(shell grep -q 'charlcd_alloc(void)' $(charlcd-header) && \
		     echo -DSLCD_CHARLCD_ALLOC_TAKES_VOID)
endif

ccflags-y += $(shell grep -q RESET_SAVED_TERMIOS $(srctree)/include/linux/tty_driver.h || \
		     echo -DSLCD_TTY_ALWAYS_RESETS_TERMIOS)

obj-$(CONFIG_SERIAL_LCD) += serial-lcd.o

ccflags-y += -I$(src)

serial-lcd-y := module.o
serial-lcd-y += $(addprefix screen/,big-font.o screen.o widget.o)
serial-lcd-y += $(addprefix font/,accent.o fallback.o font.o hd44780.o letters.o lookalike.o)
serial-lcd-y += $(addprefix font/,rom.o spelling.o st0b.o symbols.o width.o)

serial-lcd-y += $(addprefix parse/,command.o decode.o escape.o guess.o page.o print.o)
serial-lcd-y += parse/stream.o parse/tail.o
serial-lcd-$(CONFIG_SERIAL_LCD_TTY) += $(addprefix parse/,vt.o vt-control.o vt-edit.o vt-keys.o)

serial-lcd-y += protocol/list.o protocol/model.o protocol/protocol.o
serial-lcd-$(CONFIG_SERIAL_LCD_ADAFRUIT) += protocol/adafruit.o
serial-lcd-$(CONFIG_SERIAL_LCD_ASUSTOR) += protocol/asustor.o
serial-lcd-$(CONFIG_SERIAL_LCD_BPK) += protocol/bpk.o
serial-lcd-$(CONFIG_SERIAL_LCD_BPP) += protocol/bpp.o
serial-lcd-$(CONFIG_SERIAL_LCD_CD5220) += protocol/cd5220.o protocol/pole.o font/code-pages.o
serial-lcd-$(CONFIG_SERIAL_LCD_CFA632) += protocol/cfa632.o font/ks0073.o
serial-lcd-$(CONFIG_SERIAL_LCD_CRYSTALFONTZ) += protocol/crystalfontz.o font/ks0073.o
serial-lcd-$(CONFIG_SERIAL_LCD_ESCPOS) += protocol/escpos.o protocol/pole.o font/code-pages.o
serial-lcd-$(CONFIG_SERIAL_LCD_EZIO) += protocol/ezio.o
serial-lcd-$(CONFIG_SERIAL_LCD_FIPC8367) += protocol/fipc8367.o
serial-lcd-$(CONFIG_SERIAL_LCD_LOGIC_CONTROLS) += protocol/logic-controls.o
serial-lcd-$(CONFIG_SERIAL_LCD_MATRIX_ORBITAL) += protocol/matrix-orbital.o
serial-lcd-$(CONFIG_SERIAL_LCD_MATRIX_ORBITAL_CLONE) += protocol/matrix-orbital-clone.o
serial-lcd-$(CONFIG_SERIAL_LCD_MATRIX_ORBITAL_CURRENT) += protocol/matrix-orbital-current.o
serial-lcd-$(CONFIG_SERIAL_LCD_NEWHAVEN) += protocol/newhaven.o
serial-lcd-$(CONFIG_SERIAL_LCD_OPENLCD) += protocol/openlcd.o
serial-lcd-$(CONFIG_SERIAL_LCD_PARALLAX) += protocol/parallax.o
serial-lcd-$(CONFIG_SERIAL_LCD_QNAP) += protocol/qnap.o

serial-lcd-y += $(addprefix paint/,bulk.o choose-rom.o draft.o grid.o order.o painter.o)
serial-lcd-y += $(addprefix paint/,plan.o render.o route.o runs.o shortlist.o)

serial-lcd-y += $(addprefix core/,controls.o display.o hold.o identify.o keys.o pacer.o)
serial-lcd-y += $(addprefix core/,properties.o receive.o request.o store.o update.o values.o)
serial-lcd-y += core/worker.o

serial-lcd-y += $(addprefix frontend/,alias.o frontend.o layout.o node.o stored.o sysfs.o)
serial-lcd-$(CONFIG_SERIAL_LCD_CHARLCD) += frontend/charlcd-bridge.o
serial-lcd-$(CONFIG_SERIAL_LCD_TTY) += frontend/tty.o
serial-lcd-$(if $(CONFIG_BACKLIGHT_CLASS_DEVICE),y) += frontend/backlight.o
serial-lcd-$(CONFIG_GPIOLIB) += frontend/gpio.o
serial-lcd-$(if $(CONFIG_INPUT),y) += frontend/keypad.o
serial-lcd-$(if $(CONFIG_LEDS_CLASS),y) += frontend/leds.o

serial-lcd-$(CONFIG_SERIAL_LCD_SERDEV) += transport/serdev.o transport/console.o transport/match.o
serial-lcd-$(CONFIG_SERIAL_LCD_LDISC) += transport/ldisc.o transport/port.o transport/console.o
serial-lcd-$(CONFIG_SERIAL_LCD_I2C) += transport/i2c.o transport/match.o

ifeq ($(CONFIG_SERIAL_LCD_KUNIT_TEST),y)
include $(src)/$(if $(KBUILD_EXTMOD),../../../)kunit/Makefile
endif
