// SPDX-License-Identifier: GPL-2.0
/* Characters that are another way of writing plainer ones: ligatures, units, kana. */
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>

#include "font/charset.h"

#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define KATAKANA_FIRST		0x30a1

/*
 * Sorted. One word in UTF-8 for each character from @first on, or ? for none.
 * They follow Unicode's compatibility forms, less those that the font draws, and
 * end at half-width katakana, since ROMs have only those.
 */
static const struct spelling_run {
	u32 first;
	const char *words;
} runs[] = {
	{ 0x01c4, "DŽ Dž dž LJ Lj lj NJ Nj nj" },
	{ 0x01f1, "DZ Dz dz" },
	{ 0x02b0, "h ? j r ? ? ? w y" },
	{ 0x02e1, "l s x" },
	{ 0x0374, "ʹ" },
	{ 0x0387, "·" },
	{ 0x03d0, "β θ Υ ? Ϋ φ π" },
	{ 0x03f0, "κ ρ ς ? Θ ε ? ? ? Σ" },
	{ 0x1d2c, "A Æ B ? D E ? G H I J K L M N ? O ? P R T U W a ? ? ? b d e ə ? ? g ? k m" },
	{ 0x1d51, "ŋ o ? ? ? p t u ? ? v ? β γ δ φ χ i r u v β γ ρ φ χ" },
	{ 0x1d9c, "c ? ? ? f" },
	{ 0x1dbb, "z" },
	{ 0x2024, ". .." },
	{ 0x2034, "''' ? ? ? ? ? ? ? !!" },
	{ 0x2047, "?? ?! !?" },
	{ 0x2057, "''''" },
	{ 0x208a, "+ − = ( ) ? a e o x ə h k l m n p s t" },
	{ 0x20a8, "Rs" },
	{ 0x2100, "a/c a/s C ? ? c/o c/u ? ? ? g H H H h ħ I I L l ? N No ? ? P Q R R R ? ? SM" },
	{ 0x2121, "TEL ? ? Z ? ? ? Z ? ? ? B C ? e E F ? M o \u05d0 \u05d1 \u05d2 \u05d3 i" },
	{ 0x213b, "FAX π γ Γ Π ∑ ? ? ? ? D d e i j ? ? ? ? ? ? 1/7 1/9 1/10 1/3 2/3 1/5" },
	{ 0x2156, "2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8 1/ I II III IV V VI VII VIII IX X XI XII" },
	{ 0x216c, "L C D M i ii iii iv v vi vii viii ix x xi xii l c d m" },
	{ 0x2189, "0/3" },
	{ 0x2460, "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 (1) (2) (3) (4) (5) (6)" },
	{ 0x247a, "(7) (8) (9) (10) (11) (12) (13) (14) (15) (16) (17) (18) (19) (20) 1. 2. 3." },
	{ 0x248b, "4. 5. 6. 7. 8. 9. 10. 11. 12. 13. 14. 15. 16. 17. 18. 19. 20. (a) (b) (c)" },
	{ 0x249f, "(d) (e) (f) (g) (h) (i) (j) (k) (l) (m) (n) (o) (p) (q) (r) (s) (t) (u) (v)" },
	{ 0x24b2, "(w) (x) (y) (z) A B C D E F G H I J K L M N O P Q R S T U V W X Y Z a b c d" },
	{ 0x24d4, "e f g h i j k l m n o p q r s t u v w x y z 0" },
	{ 0x2a74, "::= == ===" },
	{ 0x2c7c, "j V" },
	{ 0x3001, "､ ｡ ? ? ? ? ? < > « » ｢ ｣ ｢ ｣ [ ] ? ? ( ) ? ? ? ? ? ? ~" },
	{ 0x3099, "ﾞ ﾟ ﾞ ﾟ ? ? ? = ｧ ｱ ｨ ｲ ｩ ｳ ｪ ｴ ｫ ｵ ｶ ｶﾞ" },
	{ 0x30ad, "ｷ ｷﾞ ｸ ｸﾞ ｹ ｹﾞ ｺ ｺﾞ ｻ ｻﾞ ｼ ｼﾞ ｽ ｽﾞ" },
	{ 0x30bb, "ｾ ｾﾞ ｿ ｿﾞ ﾀ ﾀﾞ ﾁ ﾁﾞ ｯ ﾂ ﾂﾞ ﾃ ﾃﾞ ﾄ" },
	{ 0x30c9, "ﾄﾞ ﾅ ﾆ ﾇ ﾈ ﾉ ﾊ ﾊﾞ ﾊﾟ ﾋ ﾋﾞ ﾋﾟ ﾌ ﾌﾞ" },
	{ 0x30d7, "ﾌﾟ ﾍ ﾍﾞ ﾍﾟ ﾎ ﾎﾞ ﾎﾟ ﾏ ﾐ ﾑ ﾒ ﾓ ｬ ﾔ ｭ" },
	{ 0x30e6, "ﾕ ｮ ﾖ ﾗ ﾘ ﾙ ﾚ ﾛ ﾜ ﾜ ｲ ｴ ｦ ﾝ ｳﾞ ｶ ｹ" },
	{ 0x30f7, "ﾜﾞ ｲﾞ ｴﾞ ｦﾞ ･ ｰ" },
	{ 0x31f0, "ｸ ｼ ｽ ﾄ ﾇ ﾊ ﾋ ﾌ ﾍ ﾎ ﾑ ﾗ ﾘ ﾙ ﾚ ﾛ" },
	{ 0x3250, "PTE 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35" },
	{ 0x32b1, "36 37 38 39 40 41 42 43 44 45 46 47 48 49 50" },
	{ 0x32cc, "Hg erg eV LTD ｱ ｲ ｳ ｴ ｵ ｶ ｷ ｸ ｹ ｺ ｻ ｼ ｽ ｾ ｿ" },
	{ 0x32df, "ﾀ ﾁ ﾂ ﾃ ﾄ ﾅ ﾆ ﾇ ﾈ ﾉ ﾊ ﾋ ﾌ ﾍ ﾎ ﾏ ﾐ ﾑ ﾒ" },
	{ 0x32f2, "ﾓ ﾔ ﾕ ﾖ ﾗ ﾘ ﾙ ﾚ ﾛ ﾜ ｲ ｴ ｦ" },
	{ 0x3371, "hPa da AU bar oV pc dm dm² dm³ IU ? ? ? ? ? pA nA µA mA kA KB MB GB cal" },
	{ 0x3389, "kcal pF nF µF µg mg kg Hz kHz MHz GHz THz µl ml dl kl fm nm µm mm cm km" },
	{ 0x339f, "mm² cm² m² km² mm³ cm³ m³ km³ m/s m/s² Pa kPa MPa GPa rad rad/s" },
	{ 0x33af, "rad/s² ps ns µs ms pV nV µV mV kV MV pW nW µW mW kW MW kΩ MΩ a.m. Bq" },
	{ 0x33c4, "cc cd C/kg Co. dB Gy ha HP in KK KM kt lm ln log lx mb mil mol PH p.m. PPM" },
	{ 0x33da, "PR sr Sv Wb V/m A/m" },
	{ 0x33ff, "gal" },
	{ 0xfb00, "ff fi fl ffi ffl st st" },
	{ 0xfb1d, "\u05d9 ? ? \u05e2 \u05d0 \u05d3 \u05d4 \u05db \u05dc \u05dd \u05e8 \u05ea +" },
	{ 0xfb2a, "\u05e9 \u05e9 \u05e9 \u05e9 \u05d0 \u05d0 \u05d0 \u05d1 \u05d2 \u05d3 \u05d4" },
	{ 0xfb35, "\u05d5 \u05d6 ? \u05d8 \u05d9 \u05da \u05db \u05dc ? \u05de ? \u05e0 \u05e1" },
	{ 0xfb43, "\u05e3 \u05e4 ? \u05e6 \u05e7 \u05e8 \u05e9 \u05ea \u05d5 \u05d1 \u05db" },
	{ 0xfb4e, "\u05e4 \u05d0\u05dc" },
	{ 0xfe10, ", ? ? : ; ! ? ? ? ..." },
	{ 0xfe30, ".. - - _ _ ( ) { }" },
	{ 0xfe47, "[ ] ? ? ? ? _ _ _ , ? . ? ; : ? ! - ( ) { } ? ? # & * + - < > = ? \\ $ % @" },
	{ 0xffe0, "¢ £ ¬ ? ¦ ¥ ? ? │ ← ↑ → ↓ ■ ○" },
	{ 0x1f100, "0. 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ? ? ? ? ? (A) (B) (C) (D) (E) (F) (G) (H)" },
	{ 0x1f118, "(I) (J) (K) (L) (M) (N) (O) (P) (Q) (R) (S) (T) (U) (V) (W) (X) (Y) (Z) ? C" },
	{ 0x1f12c, "R CD WZ ? A B C D E F G H I J K L M N O P Q R S T U V W X Y Z HV MV SD SS" },
	{ 0x1f14e, "PPV WC" },
	{ 0x1f16a, "MC MD MR" },
	{ 0x1f190, "DJ" },
};

/* Where the word for @ch starts, or NULL. */
static const char *spelling_find(u32 ch)
{
	const struct spelling_run *run = runs;
	const char *word;
	u32 skip;

	if (ch < run->first)
		return NULL;
	while (run < &runs[ARRAY_SIZE(runs) - 1] && run[1].first <= ch)
		run++;

	word = run->words;
	for (skip = ch - run->first; skip; skip--) {
		word = strchr(word, ' ');
		if (!word)
			return NULL;
		word++;
	}

	return word;
}

unsigned int slcd_spell(u32 ch, u32 spelling[SLCD_SPELLING_MAX])
{
	unsigned int count = 0;
	const char *word;
	int len, size;

	if (ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST)
		ch += KATAKANA_FIRST - HIRAGANA_FIRST;

	word = spelling_find(ch);
	len = word ? strcspn(word, " ") : 0;
	if (len == 1 && *word == '?')
		return 0;

	for (; len && count < SLCD_SPELLING_MAX; word += size, len -= size)
		size = utf8_to_utf32((const u8 *)word, len, &spelling[count++]);

	return count;
}
