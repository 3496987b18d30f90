# SPDX-License-Identifier: GPL-2.0
# Run from the top of the checkout, by the top Makefile and by debian/rules.

PREFIX ?= /usr/local
KDIR ?= /lib/modules/$(shell uname -r)/build

HERE := scripts/install
DRIVER := drivers/auxdisplay/serial-lcd
BUILD := build/install
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
SOURCE_DIR := /usr/src/serial-lcd-$(VERSION)
EXAMPLES := $(wildcard Documentation/overlays/* Documentation/recipes/*) \
	    $(HERE)/70-serial-lcd-port.rules
# Not below PREFIX, where ncurses does not look.
TERMINFO_DIR := /usr/share/terminfo
# LCDd loads drivers from one folder only. This is the one that it has, or on Debian will have.
LCDD_DIRS := /usr/lib/*/lcdproc /usr/lib64/lcdproc /usr/lib/lcdproc $(PREFIX)/lib/lcdproc
MULTIARCH = $(if $(wildcard /etc/debian_version),$(shell $(CC) -print-multiarch 2>/dev/null))
LCDD_DIR ?= $(or $(firstword $(if $(DESTDIR),,$(wildcard $(LCDD_DIRS)))), \
		 $(if $(MULTIARCH),/usr/lib/$(MULTIARCH),$(PREFIX)/lib)/lcdproc)
PKG_CONFIG ?= pkg-config

# $(call into,folder,patterns) gives each matching file its place in the folder.
into = $(foreach file,$(wildcard $(2)),$(file):$(1)/$(notdir $(file)))

# Each is source:destination below PREFIX.
PROGRAMS := $(BUILD)/lcdctl/lcdctl:bin/lcdctl \
	    $(BUILD)/lcdsim/lcdsim:bin/lcdsim \
	    $(HERE)/pi-overlay:share/serial-lcd/pi-overlay \
	    $(HERE)/link-name:share/serial-lcd/link-name \
	    $(HERE)/has-port-file:share/serial-lcd/has-port-file
RULES := 60-serial-lcd.rules 99-zz-serial-lcd-ports.rules
DATA := $(call into,share/man/man1,scripts/lcdctl/*.1 scripts/lcdsim/*.1) \
	$(call into,share/man/man5,scripts/lcdd/*.5) \
	$(foreach file,$(wildcard scripts/lcdctl/completion/*.bash), \
		$(file):share/bash-completion/completions/$(basename $(notdir $(file)))) \
	include/uapi/linux/serial-lcd.h:include/linux/serial-lcd.h \
	$(BUILD)/serial-lcd.dtbo:share/serial-lcd/serial-lcd.dtbo \
	$(call into,lib/udev/rules.d,$(addprefix $(HERE)/,$(RULES))) \
	$(call into,lib/systemd/system,$(HERE)/*.service) \
	$(HERE)/sysusers.conf:lib/sysusers.d/serial-lcd.conf \
	$(call into,share/doc/serial-lcd-tools/examples,$(EXAMPLES))

source = $(firstword $(subst :, ,$(1)))
destination = "$(DESTDIR)$(PREFIX)/$(lastword $(subst :, ,$(1)))"

define install_file
	@install -vD -m $(2) $(call source,$(1)) $(call destination,$(1))

endef

note_if_missing = $(PKG_CONFIG) --exists $(1) 2>/dev/null || \
	echo "Note: pkg-config finds no $(1), so lcdctl print will not $(3)." \
	     "Install pkgconf and $(2) for that." >&2

.PHONY: prerequisites tools install-tools install-source install uninstall

prerequisites:
	@for tool in $(firstword $(CC)):gcc dtc:device-tree-compiler tic:ncurses; do \
		command -v "$${tool%:*}" >/dev/null || { \
			echo "$${tool%:*} is missing: install $${tool#*:}." >&2; exit 1; }; \
	done
ifneq ($(PNG),n)
	@$(CC) $(CPPFLAGS) -E -include png.h -x c /dev/null >/dev/null 2>&1 || { \
		echo "png.h is missing: install libpng-dev, or set PNG=n to do without pictures." >&2; \
		exit 1; }
endif
	@$(call note_if_missing,uchardet,libuchardet-dev,guess encodings)
	@$(call note_if_missing,fribidi,libfribidi-dev,order right-to-left text)

$(BUILD)/serial-lcd.dtbo: Documentation/overlays/raspberry-pi.dtso
	mkdir -p $(@D)
	$(CC) -E -P -undef -x assembler-with-cpp -o $(@:.dtbo=.dts) $<
	dtc -@ -W no-model_is_string -o $@ $(@:.dtbo=.dts)

tools: prerequisites
	$(MAKE) -C scripts/lcdctl O="$(abspath $(BUILD))/lcdctl"
	$(MAKE) -C scripts/lcdsim O="$(abspath $(BUILD))/lcdsim"
	$(MAKE) -C scripts/lcdd O="$(abspath $(BUILD))/lcdd"
	$(MAKE) -f $(HERE)/Makefile $(BUILD)/serial-lcd.dtbo

install-tools: tools
	$(foreach file,$(PROGRAMS),$(call install_file,$(file),755))
	$(foreach file,$(DATA),$(call install_file,$(file),644))
	@install -vD -m 644 -t "$(DESTDIR)$(LCDD_DIR)" $(BUILD)/lcdd/serial_lcd.so
	sed -i 's|/usr/share/serial-lcd/|$(PREFIX)/share/serial-lcd/|' \
		$(foreach file,$(RULES),$(call destination,lib/udev/rules.d/$(file)))
	mkdir -p "$(DESTDIR)$(TERMINFO_DIR)"
	tic -x -o "$(DESTDIR)$(TERMINFO_DIR)" scripts/terminfo/serial-lcd.ti

install-source:
	mkdir -p "$(DESTDIR)$(SOURCE_DIR)"
	find $(DRIVER) include -type f \( -name '*.[ch]' -o -name Makefile -o -name Kconfig \) \
		! -name '*.mod.c' -exec install -D -m 644 {} "$(DESTDIR)$(SOURCE_DIR)/{}" \;
	sed 's/#MODULE_VERSION#/$(VERSION)/' debian/serial-lcd-dkms.dkms \
		>"$(DESTDIR)$(SOURCE_DIR)/dkms.conf"

# With DESTDIR, only files are placed: the running system is left alone.
# Without, everything is built before anything is replaced.
ifdef DESTDIR
install: install-tools install-source
else
install:
	@$(HERE)/system check $(VERSION) "$(KDIR)"
	$(MAKE) -f $(HERE)/Makefile tools
	$(HERE)/system install-module $(VERSION) "$(KDIR)"
	$(MAKE) -f $(HERE)/Makefile install-tools
	$(HERE)/system activate $(VERSION)
	"$(PREFIX)/share/serial-lcd/pi-overlay" install
endif

uninstall:
ifndef DESTDIR
	$(HERE)/system uninstall $(VERSION)
	$(HERE)/pi-overlay remove
endif
	@rm -fv $(foreach file,$(PROGRAMS) $(DATA),$(call destination,$(file)))
	@rm -fv "$(DESTDIR)$(LCDD_DIR)/serial_lcd.so" \
		$(foreach folder,$(LCDD_DIRS),"$(DESTDIR)"$(folder)/serial_lcd.so)
	rm -f "$(DESTDIR)$(TERMINFO_DIR)"/*/serial-lcd*
	rm -rf "$(DESTDIR)$(SOURCE_DIR)" "$(DESTDIR)$(PREFIX)/share/serial-lcd" \
		"$(DESTDIR)$(PREFIX)/share/doc/serial-lcd-tools"
