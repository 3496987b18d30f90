// SPDX-License-Identifier: GPL-2.0
/* What stands in for a character that gets no glyph slot, and how badly that reads. */
#include <linux/kernel.h>

#include "font/accent.h"
#include "font/charset.h"

#define LATIN_LAST		0x024f
#define LATIN_ADDITIONAL_FIRST	0x1e00
#define LATIN_ADDITIONAL_LAST	0x1eff
#define BOXES_FIRST		0x250c
#define BOXES_LAST		0x253c

#define CYRILLIC_SHA		0x0428
#define CYRILLIC_SHCHA		0x0429
#define CYRILLIC_HARD_SIGN	0x042a
#define CYRILLIC_SOFT_SIGN	0x042c

#define FROM(ch, text)	{ .first = (ch), .count = sizeof(text) - 1, .ascii = (text) }

/* One ASCII character for each of a run. */
static const struct {
	u32 first;
	u32 count;
	const char *ascii;
} rough[] = {
	FROM('\\', "/"),
	FROM('`', "'"),
	FROM('~', "-"),
	FROM(0x00a1, "!cL*Y|S\"Ca<-?R-o+23?uP.?1o>????AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsa"),
	FROM(0x00e1, "aaaaaaceeeeiiiidnooooo/ouuuuypyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgG"),
	FROM(0x0121, "gGgHhHhIiIiIiIiIiJjJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsS"),
	FROM(0x0161, "sTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"),
	FROM(0x01cd, "AaIiOoUuUuUuUuUu?AaAaAaGgGgKkOoOoZzjDDdGg??NnAaAaOoAaAaEeEeIiIiO"),
	FROM(0x020d, "oOoRrRrUuUuSsTt??HhNd??ZzAaEeOoOoOoOoYy"),
	FROM(0x1e00, "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm"),
	FROM(0x1e40, "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv"),
	FROM(0x1e80, "WwWwWwWwWwXxXxYyZzZzZzhtwyas??S?AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"),
	FROM(0x1ec0, "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy"),
	FROM(0x018f, "EEFf"),			/* Ə to ƒ */
	FROM(0x01a0, "Oo"),			/* Ơ ơ */
	FROM(0x01af, "UuUVYyZzZ"),		/* Ư to Ʒ */
	FROM(0x0259, "e"),			/* ə */
	FROM(0x0292, "z"),			/* ʒ */
	FROM(0x0393, "rD???O??L??X?n??S??F?YO"),	/* Γ to Ω */
	FROM(0x03b1, "abydeznOi?l??x?npsotuf?yw"),	/* α to ω */
	FROM(0x0402, "h?E????LHh???U"),		/* Ђ to Џ */
	FROM(0x0411, "6??D?*3NN?L???????Y??U4WWbbb3UR"),	/* Б to Я */
	FROM(0x0490, "r"),			/* Ґ */
	FROM(0x05d0, "X2JTn|TnU'7)LoD|Joy99YXP7wn"),	/* Hebrew, by shape */
	FROM(0x2020, "++*>..."),		/* † to … */
	FROM(0x2030, "%"),			/* ‰ */
	FROM(0x2070, "0i??456789+-=()n0123456789"),	/* ⁰ to ₉ */
	FROM(0x20aa, "NdE???????h????RL??P?B"),	/* ₪ to ₿ */
	FROM(0x2103, "C"),			/* ℃ */
	FROM(0x2109, "F"),			/* ℉ */
	FROM(0x2116, "N"),			/* № */
	FROM(0x2190, "<^>v-|^^vv"),		/* ← to ↙ */
	FROM(0x21b5, "<????@@"),		/* ↵ to ↻ */
	FROM(0x21c4, "=|"),			/* ⇄ ⇅ */
	FROM(0x2248, "="),			/* ≈ */
	FROM(0x2260, "#=#=<>"),			/* ≠ to ≥ */
	FROM(0x23cf, "^"),			/* ⏏ */
	FROM(0x23e9, "><^v><>"),		/* ⏩ to ⏯ */
	FROM(0x23f8, "\""),			/* ⏸ */
	FROM(0x2571, "//X-|-|-|-|-|-|"),	/* ╱ to ╿ */
	FROM(0x2580, "\"___==######|||||.:#-|"),	/* ▀ to ▕ */
	FROM(0x25a0, "#o"),			/* ■ □ */
	FROM(0x25b2, "^^^^>>>>>>vvvv<<<<<<*o"),	/* ▲ to ◇ */
	FROM(0x25cb, "oooo*"),			/* ○ to ● */
	FROM(0x2600, "*????**"),		/* ☀ to ☆ */
	FROM(0x2611, "vx"),			/* ☑ ☒ */
	FROM(0x2639, "()"),			/* ☹ ☺ */
	FROM(0x2661, "o???*"),			/* ♡ to ♥ */
	FROM(0x266d, "b"),			/* ♭ */
	FROM(0x26a0, "!!"),			/* ⚠ ⚡ */
	FROM(0x2713, "vvxxx"),			/* ✓ to ✗ */
	FROM(0x2744, "*"),			/* ❄ */
	FROM(0xff61, ".[],."),			/* ｡ to ･ */
	FROM(0xff70, "-"),			/* ｰ */
	FROM(0xff9e, "\"o"),			/* voicing marks */
};

/* The characters whose stand-ins read better or worse than is usual for their kind. */
static const struct {
	u16 ch;
	u8 loss;
} losses[] = {
	{ 0x00c6, SLCD_LOSS_SHAPE },	/* Æ */
	{ 0x00de, SLCD_LOSS_SHAPE },	/* Þ */
	{ 0x00df, SLCD_LOSS_SHAPE },	/* ß */
	{ 0x00e6, SLCD_LOSS_SHAPE },	/* æ */
	{ 0x00f0, SLCD_LOSS_SHAPE },	/* ð */
	{ 0x00fe, SLCD_LOSS_SHAPE },	/* þ */
	{ 0x0152, SLCD_LOSS_SHAPE },	/* Œ */
	{ 0x0153, SLCD_LOSS_SHAPE },	/* œ */
	{ 0x018f, SLCD_LOSS_SHAPE },	/* Ə */
	{ 0x0259, SLCD_LOSS_SHAPE },	/* ə */
	{ 0x039e, SLCD_LOSS_LETTER },	/* Ξ */
	{ 0x03a3, SLCD_LOSS_LETTER },	/* Σ */
	{ 0x03a6, SLCD_LOSS_LETTER },	/* Φ */
	{ 0x03a8, SLCD_LOSS_LETTER },	/* Ψ */
	{ 0x03b6, SLCD_LOSS_LETTER },	/* ζ */
	{ 0x03bb, SLCD_LOSS_LETTER },	/* λ */
	{ 0x03be, SLCD_LOSS_LETTER },	/* ξ */
	{ 0x03c6, SLCD_LOSS_LETTER },	/* φ */
	{ 0x03c8, SLCD_LOSS_LETTER },	/* ψ */
	{ 0x0402, SLCD_LOSS_LETTER },	/* Ђ */
	{ 0x0404, SLCD_LOSS_DETAIL },	/* Є */
	{ 0x0409, SLCD_LOSS_LETTER },	/* Љ */
	{ 0x040a, SLCD_LOSS_LETTER },	/* Њ */
	{ 0x040b, SLCD_LOSS_LETTER },	/* Ћ */
	{ 0x040f, SLCD_LOSS_LETTER },	/* Џ */
	{ 0x0414, SLCD_LOSS_WORD },	/* Д */
	{ 0x0416, SLCD_LOSS_WORD },	/* Ж */
	{ 0x0417, SLCD_LOSS_DETAIL },	/* З */
	{ 0x0418, SLCD_LOSS_LETTER },	/* И */
	{ 0x0419, SLCD_LOSS_SHAPE },	/* Й */
	{ 0x041b, SLCD_LOSS_WORD },	/* Л */
	{ 0x0423, SLCD_LOSS_DETAIL },	/* У */
	{ 0x0426, SLCD_LOSS_LETTER },	/* Ц */
	{ 0x0429, SLCD_LOSS_LETTER },	/* Щ */
	{ 0x042b, SLCD_LOSS_WORD },	/* Ы */
	{ 0x042c, SLCD_LOSS_DETAIL },	/* Ь */
	{ 0x042d, SLCD_LOSS_LETTER },	/* Э */
	{ 0x042e, SLCD_LOSS_WORD },	/* Ю */
	{ 0x042f, SLCD_LOSS_WORD },	/* Я */
	{ 0x0490, SLCD_LOSS_DETAIL },	/* Ґ */
	{ 0x05d0, SLCD_LOSS_WORD },	/* alef */
	{ 0x05d1, SLCD_LOSS_LETTER },	/* bet */
	{ 0x05d2, SLCD_LOSS_LETTER },	/* gimel */
	{ 0x05d3, SLCD_LOSS_LETTER },	/* dalet */
	{ 0x05d4, SLCD_LOSS_LETTER },	/* he */
	{ 0x05d5, SLCD_LOSS_DETAIL },	/* vav */
	{ 0x05d6, SLCD_LOSS_LETTER },	/* zayin */
	{ 0x05d8, SLCD_LOSS_LETTER },	/* tet */
	{ 0x05d9, SLCD_LOSS_DETAIL },	/* yod */
	{ 0x05da, SLCD_LOSS_LETTER },	/* final kaf */
	{ 0x05db, SLCD_LOSS_LETTER },	/* kaf */
	{ 0x05dc, SLCD_LOSS_WORD },	/* lamed */
	{ 0x05dd, SLCD_LOSS_DETAIL },	/* final mem */
	{ 0x05de, SLCD_LOSS_LETTER },	/* mem */
	{ 0x05df, SLCD_LOSS_DETAIL },	/* final nun */
	{ 0x05e0, SLCD_LOSS_LETTER },	/* nun */
	{ 0x05e1, SLCD_LOSS_DETAIL },	/* samekh */
	{ 0x05e3, SLCD_LOSS_LETTER },	/* final pe */
	{ 0x05e4, SLCD_LOSS_LETTER },	/* pe */
	{ 0x05e5, SLCD_LOSS_LETTER },	/* final tsadi */
	{ 0x05e6, SLCD_LOSS_LETTER },	/* tsadi */
	{ 0x05e8, SLCD_LOSS_LETTER },	/* resh */
	{ 0x05e9, SLCD_LOSS_DETAIL },	/* shin */
	{ 0x05ea, SLCD_LOSS_WORD },	/* tav */
	{ 0xff61, SLCD_LOSS_DETAIL },	/* ｡ */
	{ 0xff62, SLCD_LOSS_DETAIL },	/* ｢ */
	{ 0xff63, SLCD_LOSS_DETAIL },	/* ｣ */
	{ 0xff64, SLCD_LOSS_DETAIL },	/* ､ */
	{ 0xff65, SLCD_LOSS_DETAIL },	/* ･ */
	{ 0xff70, SLCD_LOSS_DETAIL },	/* ｰ */
};

u32 slcd_plainer(u32 ch)
{
	const struct slcd_accented *letter;

	ch = slcd_lookalike(ch);
	if (ch == CYRILLIC_SHCHA)
		return CYRILLIC_SHA;
	if (ch == CYRILLIC_HARD_SIGN)
		return CYRILLIC_SOFT_SIGN;

	letter = slcd_decompose(ch);
	return letter ? letter->base : 0;
}

static bool fallback_is_box(u32 ch)
{
	return ch >= BOXES_FIRST && ch <= BOXES_LAST;
}

char slcd_nearest_ascii(u32 ch)
{
	u32 plainer = slcd_plainer(ch);
	unsigned int i;

	if (plainer)
		return slcd_nearest_ascii(plainer);

	ch = slcd_lookalike(ch);
	for (i = 0; i < ARRAY_SIZE(rough); i++)
		if (ch - rough[i].first < rough[i].count)
			return rough[i].ascii[ch - rough[i].first];

	if (fallback_is_box(ch))
		return '+';

	return ch >= ' ' && ch <= '~' ? ch : '?';
}

static bool fallback_is_latin_letter(u32 ch)
{
	return (ch >= 0xc0 && ch <= LATIN_LAST) ||
	       (ch >= LATIN_ADDITIONAL_FIRST && ch <= LATIN_ADDITIONAL_LAST);
}

enum slcd_loss slcd_loss(u32 ch)
{
	unsigned int i;

	ch = slcd_lookalike(ch);
	for (i = 0; i < ARRAY_SIZE(losses); i++)
		if (losses[i].ch == ch)
			return losses[i].loss;

	if (fallback_is_latin_letter(ch) || slcd_decompose(ch) || fallback_is_box(ch))
		return SLCD_LOSS_DETAIL;

	return slcd_nearest_ascii(ch) == '?' ? SLCD_LOSS_WORD : SLCD_LOSS_SHAPE;
}
