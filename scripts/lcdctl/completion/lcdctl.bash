# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for lcdctl. It works without the bash-completion package too.

_lcdctl_options() {
	case $1 in
	list | models) echo --json ;;
	show | light | contrast | store-startup) echo --display ;;
	print) echo --display --encoding --page --scroll --interval --repeat ;;
	monitor) echo --display --interval --pages ;;
	check) echo --display --report ;;
	big) echo --display --at ;;
	bar) echo --display --at --cells --max --style ;;
	attach)
		echo --model --speed --size --rom --layout --autoscroll-off --glyphs-in-ram \
			--glyphs-flipped --foreground --save
		;;
	detach) echo --forget ;;
	'') echo --display ;;
	esac
	echo --help
}

_lcdctl_takes_value() {
	case $1 in
	-d | --display | --at | --cells | --max | --style | --model | --speed | --size | --rom) ;;
	--layout | --interval | --pages | --encoding | --report) ;;
	*) return 1 ;;
	esac
}

_lcdctl_offer() {
	local word
	for word; do
		[[ $word != "$current"* ]] || COMPREPLY+=("$word")
	done
}

_lcdctl_offer_input() {
	local -a words
	read -r -d '' -a words
	_lcdctl_offer "${words[@]}"
}

_lcdctl_offer_files() {
	compopt -o filenames 2>/dev/null
	mapfile -t COMPREPLY < <(compgen -f -- "$current")
}

_lcdctl_offer_ports() {
	local port
	for port in /dev/tty{S,USB,ACM,AMA}[0-9]* /dev/serial[0-9] /dev/serial/by-*/*; do
		[[ ! -e $port ]] || _lcdctl_offer "$port"
	done
	# An adapter that is unplugged can still be forgotten.
	if [[ $command == detach ]]; then
		_lcdctl_offer_input < <(find /etc/serial-lcd -name '*.conf' -printf '/dev/%P\n' \
			2>/dev/null | sed 's/\.conf$//')
	fi
	((${#COMPREPLY[@]})) || _lcdctl_offer_files
}

# What matches a pattern in the line of "lcdctl models" for the chosen model, or for any.
_lcdctl_of_model() {
	"$program" models 2>/dev/null | grep -i -- "^${model:+${model##*,} }" | cut -d ' ' -f 2- |
		grep -owE "$1" | sort -u
}

_lcdctl_offer_value() {
	case $1 in
	-d | --display) _lcdctl_offer_input < <("$program" list 2>/dev/null | sed '1d; s/ .*//') ;;
	--model)
		current=${current,,}
		_lcdctl_offer_input < <("$program" models 2>/dev/null | cut -d ' ' -f 1)
		;;
	--speed) _lcdctl_offer_input < <(_lcdctl_of_model '[0-9]+') ;;
	--size) _lcdctl_offer_input < <(_lcdctl_of_model '[0-9]+x[0-9]+') ;;
	--rom) _lcdctl_offer a00 a02 ascii cp437 cp852 cp866 jis st0b ;;
	--layout) _lcdctl_offer charlcd page ;;
	--style) _lcdctl_offer right left wide narrow ;;
	--encoding) _lcdctl_offer_input < <(iconv -l 2>/dev/null | tr -d /,) ;;
	--pages)
		local before=${current%"${current##*,}"}
		_lcdctl_offer "$before"{host,load,memory,temperature,disks,network}
		;;
	--report) _lcdctl_offer_files ;;
	esac
}

_lcdctl_offer_argument() {
	case $command in
	'')
		_lcdctl_offer list show print monitor check big bar light contrast store-startup \
			attach detach attach-saved detect models
		;;
	attach | detach | attach-saved | detect) _lcdctl_offer_ports ;;
	print | store-startup) _lcdctl_offer_files ;;
	light) _lcdctl_offer on off ;;
	esac
}

_lcdctl() {
	local program=$1 line=${COMP_LINE:0:COMP_POINT} command='' model='' option='' current word
	local -a words

	# Not COMP_WORDS, which are also split at = and at the colons in a port's name.
	current=${line##*[[:space:]]}
	read -r -a words <<<"${line%"$current"}"
	for word in "${words[@]:1}"; do
		if [[ $option ]]; then
			[[ $option != --model ]] || model=$word
			option=
		elif [[ $word == --model=* ]]; then
			model=${word#*=}
		elif _lcdctl_takes_value "$word"; then
			option=$word
		elif [[ $word != -* && ! $command ]]; then
			command=$word
		fi
	done
	if [[ ! $option && $current == --*=* ]]; then
		option=${current%%=*}
		current=${current#*=}
	fi

	COMPREPLY=()
	if [[ $option ]]; then
		_lcdctl_offer_value "$option"
	elif [[ $current == -* ]]; then
		_lcdctl_offer_input < <(_lcdctl_options "$command")
	else
		_lcdctl_offer_argument
	fi

	# Readline replaces only what follows the last colon.
	if [[ $current == *:* && $COMP_WORDBREAKS == *:* ]]; then
		COMPREPLY=("${COMPREPLY[@]#"${current%:*}:"}")
	fi
}

complete -F _lcdctl lcdctl
