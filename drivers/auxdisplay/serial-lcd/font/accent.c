// SPDX-License-Identifier: GPL-2.0
/* Joining marks to letters, and taking them off again. */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font/accent.h"
#include "font/charset.h"

/* Sorted. Unicode's canonical decompositions for the alphabets of Europe. */
static const struct slcd_accented letters[] = {
	{ 0x00c0, 'A', SLCD_GRAVE }, { 0x00c1, 'A', SLCD_ACUTE },
	{ 0x00c2, 'A', SLCD_CIRCUMFLEX }, { 0x00c3, 'A', SLCD_TILDE },
	{ 0x00c4, 'A', SLCD_DIAERESIS }, { 0x00c5, 'A', SLCD_RING },
	{ 0x00c7, 'C', SLCD_CEDILLA }, { 0x00c8, 'E', SLCD_GRAVE },
	{ 0x00c9, 'E', SLCD_ACUTE }, { 0x00ca, 'E', SLCD_CIRCUMFLEX },
	{ 0x00cb, 'E', SLCD_DIAERESIS }, { 0x00cc, 'I', SLCD_GRAVE },
	{ 0x00cd, 'I', SLCD_ACUTE }, { 0x00ce, 'I', SLCD_CIRCUMFLEX },
	{ 0x00cf, 'I', SLCD_DIAERESIS }, { 0x00d1, 'N', SLCD_TILDE },
	{ 0x00d2, 'O', SLCD_GRAVE }, { 0x00d3, 'O', SLCD_ACUTE },
	{ 0x00d4, 'O', SLCD_CIRCUMFLEX }, { 0x00d5, 'O', SLCD_TILDE },
	{ 0x00d6, 'O', SLCD_DIAERESIS }, { 0x00d9, 'U', SLCD_GRAVE },
	{ 0x00da, 'U', SLCD_ACUTE }, { 0x00db, 'U', SLCD_CIRCUMFLEX },
	{ 0x00dc, 'U', SLCD_DIAERESIS }, { 0x00dd, 'Y', SLCD_ACUTE },
	{ 0x00e0, 'a', SLCD_GRAVE }, { 0x00e1, 'a', SLCD_ACUTE },
	{ 0x00e2, 'a', SLCD_CIRCUMFLEX }, { 0x00e3, 'a', SLCD_TILDE },
	{ 0x00e4, 'a', SLCD_DIAERESIS }, { 0x00e5, 'a', SLCD_RING },
	{ 0x00e7, 'c', SLCD_CEDILLA }, { 0x00e8, 'e', SLCD_GRAVE },
	{ 0x00e9, 'e', SLCD_ACUTE }, { 0x00ea, 'e', SLCD_CIRCUMFLEX },
	{ 0x00eb, 'e', SLCD_DIAERESIS }, { 0x00ec, 'i', SLCD_GRAVE },
	{ 0x00ed, 'i', SLCD_ACUTE }, { 0x00ee, 'i', SLCD_CIRCUMFLEX },
	{ 0x00ef, 'i', SLCD_DIAERESIS }, { 0x00f1, 'n', SLCD_TILDE },
	{ 0x00f2, 'o', SLCD_GRAVE }, { 0x00f3, 'o', SLCD_ACUTE },
	{ 0x00f4, 'o', SLCD_CIRCUMFLEX }, { 0x00f5, 'o', SLCD_TILDE },
	{ 0x00f6, 'o', SLCD_DIAERESIS }, { 0x00f9, 'u', SLCD_GRAVE },
	{ 0x00fa, 'u', SLCD_ACUTE }, { 0x00fb, 'u', SLCD_CIRCUMFLEX },
	{ 0x00fc, 'u', SLCD_DIAERESIS }, { 0x00fd, 'y', SLCD_ACUTE },
	{ 0x00ff, 'y', SLCD_DIAERESIS }, { 0x0100, 'A', SLCD_MACRON },
	{ 0x0101, 'a', SLCD_MACRON }, { 0x0102, 'A', SLCD_BREVE },
	{ 0x0103, 'a', SLCD_BREVE }, { 0x0104, 'A', SLCD_OGONEK },
	{ 0x0105, 'a', SLCD_OGONEK }, { 0x0106, 'C', SLCD_ACUTE },
	{ 0x0107, 'c', SLCD_ACUTE }, { 0x0108, 'C', SLCD_CIRCUMFLEX },
	{ 0x0109, 'c', SLCD_CIRCUMFLEX }, { 0x010a, 'C', SLCD_DOT },
	{ 0x010b, 'c', SLCD_DOT }, { 0x010c, 'C', SLCD_CARON },
	{ 0x010d, 'c', SLCD_CARON }, { 0x010e, 'D', SLCD_CARON },
	{ 0x010f, 'd', SLCD_CARON }, { 0x0112, 'E', SLCD_MACRON },
	{ 0x0113, 'e', SLCD_MACRON }, { 0x0114, 'E', SLCD_BREVE },
	{ 0x0115, 'e', SLCD_BREVE }, { 0x0116, 'E', SLCD_DOT },
	{ 0x0117, 'e', SLCD_DOT }, { 0x0118, 'E', SLCD_OGONEK },
	{ 0x0119, 'e', SLCD_OGONEK }, { 0x011a, 'E', SLCD_CARON },
	{ 0x011b, 'e', SLCD_CARON }, { 0x011c, 'G', SLCD_CIRCUMFLEX },
	{ 0x011d, 'g', SLCD_CIRCUMFLEX }, { 0x011e, 'G', SLCD_BREVE },
	{ 0x011f, 'g', SLCD_BREVE }, { 0x0120, 'G', SLCD_DOT },
	{ 0x0121, 'g', SLCD_DOT }, { 0x0122, 'G', SLCD_CEDILLA },
	{ 0x0123, 'g', SLCD_CEDILLA }, { 0x0124, 'H', SLCD_CIRCUMFLEX },
	{ 0x0125, 'h', SLCD_CIRCUMFLEX }, { 0x0128, 'I', SLCD_TILDE },
	{ 0x0129, 'i', SLCD_TILDE }, { 0x012a, 'I', SLCD_MACRON },
	{ 0x012b, 'i', SLCD_MACRON }, { 0x012c, 'I', SLCD_BREVE },
	{ 0x012d, 'i', SLCD_BREVE }, { 0x012e, 'I', SLCD_OGONEK },
	{ 0x012f, 'i', SLCD_OGONEK }, { 0x0130, 'I', SLCD_DOT },
	{ 0x0134, 'J', SLCD_CIRCUMFLEX }, { 0x0135, 'j', SLCD_CIRCUMFLEX },
	{ 0x0136, 'K', SLCD_CEDILLA }, { 0x0137, 'k', SLCD_CEDILLA },
	{ 0x0139, 'L', SLCD_ACUTE }, { 0x013a, 'l', SLCD_ACUTE },
	{ 0x013b, 'L', SLCD_CEDILLA }, { 0x013c, 'l', SLCD_CEDILLA },
	{ 0x013d, 'L', SLCD_CARON }, { 0x013e, 'l', SLCD_CARON },
	{ 0x0143, 'N', SLCD_ACUTE }, { 0x0144, 'n', SLCD_ACUTE },
	{ 0x0145, 'N', SLCD_CEDILLA }, { 0x0146, 'n', SLCD_CEDILLA },
	{ 0x0147, 'N', SLCD_CARON }, { 0x0148, 'n', SLCD_CARON },
	{ 0x014c, 'O', SLCD_MACRON }, { 0x014d, 'o', SLCD_MACRON },
	{ 0x014e, 'O', SLCD_BREVE }, { 0x014f, 'o', SLCD_BREVE },
	{ 0x0150, 'O', SLCD_DOUBLE_ACUTE }, { 0x0151, 'o', SLCD_DOUBLE_ACUTE },
	{ 0x0154, 'R', SLCD_ACUTE }, { 0x0155, 'r', SLCD_ACUTE },
	{ 0x0156, 'R', SLCD_CEDILLA }, { 0x0157, 'r', SLCD_CEDILLA },
	{ 0x0158, 'R', SLCD_CARON }, { 0x0159, 'r', SLCD_CARON },
	{ 0x015a, 'S', SLCD_ACUTE }, { 0x015b, 's', SLCD_ACUTE },
	{ 0x015c, 'S', SLCD_CIRCUMFLEX }, { 0x015d, 's', SLCD_CIRCUMFLEX },
	{ 0x015e, 'S', SLCD_CEDILLA }, { 0x015f, 's', SLCD_CEDILLA },
	{ 0x0160, 'S', SLCD_CARON }, { 0x0161, 's', SLCD_CARON },
	{ 0x0162, 'T', SLCD_CEDILLA }, { 0x0163, 't', SLCD_CEDILLA },
	{ 0x0164, 'T', SLCD_CARON }, { 0x0165, 't', SLCD_CARON },
	{ 0x0168, 'U', SLCD_TILDE }, { 0x0169, 'u', SLCD_TILDE },
	{ 0x016a, 'U', SLCD_MACRON }, { 0x016b, 'u', SLCD_MACRON },
	{ 0x016c, 'U', SLCD_BREVE }, { 0x016d, 'u', SLCD_BREVE },
	{ 0x016e, 'U', SLCD_RING }, { 0x016f, 'u', SLCD_RING },
	{ 0x0170, 'U', SLCD_DOUBLE_ACUTE }, { 0x0171, 'u', SLCD_DOUBLE_ACUTE },
	{ 0x0172, 'U', SLCD_OGONEK }, { 0x0173, 'u', SLCD_OGONEK },
	{ 0x0174, 'W', SLCD_CIRCUMFLEX }, { 0x0175, 'w', SLCD_CIRCUMFLEX },
	{ 0x0176, 'Y', SLCD_CIRCUMFLEX }, { 0x0177, 'y', SLCD_CIRCUMFLEX },
	{ 0x0178, 'Y', SLCD_DIAERESIS }, { 0x0179, 'Z', SLCD_ACUTE },
	{ 0x017a, 'z', SLCD_ACUTE }, { 0x017b, 'Z', SLCD_DOT },
	{ 0x017c, 'z', SLCD_DOT }, { 0x017d, 'Z', SLCD_CARON },
	{ 0x017e, 'z', SLCD_CARON }, { 0x01cd, 'A', SLCD_CARON },
	{ 0x01ce, 'a', SLCD_CARON }, { 0x01cf, 'I', SLCD_CARON },
	{ 0x01d0, 'i', SLCD_CARON }, { 0x01d1, 'O', SLCD_CARON },
	{ 0x01d2, 'o', SLCD_CARON }, { 0x01d3, 'U', SLCD_CARON },
	{ 0x01d4, 'u', SLCD_CARON }, { 0x01de, 0x00c4, SLCD_MACRON },
	{ 0x01df, 0x00e4, SLCD_MACRON }, { 0x01e6, 'G', SLCD_CARON },
	{ 0x01e7, 'g', SLCD_CARON }, { 0x01e8, 'K', SLCD_CARON },
	{ 0x01e9, 'k', SLCD_CARON }, { 0x01ee, 0x01b7, SLCD_CARON },
	{ 0x01ef, 0x0292, SLCD_CARON }, { 0x01f4, 'G', SLCD_ACUTE },
	{ 0x01f5, 'g', SLCD_ACUTE }, { 0x01fc, 0x00c6, SLCD_ACUTE },
	{ 0x01fd, 0x00e6, SLCD_ACUTE }, { 0x01fe, 0x00d8, SLCD_ACUTE },
	{ 0x01ff, 0x00f8, SLCD_ACUTE }, { 0x0218, 'S', SLCD_COMMA },
	{ 0x0219, 's', SLCD_COMMA }, { 0x021a, 'T', SLCD_COMMA },
	{ 0x021b, 't', SLCD_COMMA }, { 0x021e, 'H', SLCD_CARON },
	{ 0x021f, 'h', SLCD_CARON }, { 0x0226, 'A', SLCD_DOT },
	{ 0x0227, 'a', SLCD_DOT }, { 0x022a, 0x00d6, SLCD_MACRON },
	{ 0x022b, 0x00f6, SLCD_MACRON }, { 0x022c, 0x00d5, SLCD_MACRON },
	{ 0x022d, 0x00f5, SLCD_MACRON }, { 0x022e, 'O', SLCD_DOT },
	{ 0x022f, 'o', SLCD_DOT }, { 0x0230, 0x022e, SLCD_MACRON },
	{ 0x0231, 0x022f, SLCD_MACRON }, { 0x0232, 'Y', SLCD_MACRON },
	{ 0x0233, 'y', SLCD_MACRON }, { 0x0386, 0x0391, SLCD_ACUTE },
	{ 0x0388, 0x0395, SLCD_ACUTE }, { 0x0389, 0x0397, SLCD_ACUTE },
	{ 0x038a, 0x0399, SLCD_ACUTE }, { 0x038c, 0x039f, SLCD_ACUTE },
	{ 0x038e, 0x03a5, SLCD_ACUTE }, { 0x038f, 0x03a9, SLCD_ACUTE },
	{ 0x0390, 0x03ca, SLCD_ACUTE }, { 0x03aa, 0x0399, SLCD_DIAERESIS },
	{ 0x03ab, 0x03a5, SLCD_DIAERESIS }, { 0x03ac, 0x03b1, SLCD_ACUTE },
	{ 0x03ad, 0x03b5, SLCD_ACUTE }, { 0x03ae, 0x03b7, SLCD_ACUTE },
	{ 0x03af, 0x03b9, SLCD_ACUTE }, { 0x03b0, 0x03cb, SLCD_ACUTE },
	{ 0x03ca, 0x03b9, SLCD_DIAERESIS }, { 0x03cb, 0x03c5, SLCD_DIAERESIS },
	{ 0x03cc, 0x03bf, SLCD_ACUTE }, { 0x03cd, 0x03c5, SLCD_ACUTE },
	{ 0x03ce, 0x03c9, SLCD_ACUTE }, { 0x0400, 0x0415, SLCD_GRAVE },
	{ 0x0401, 0x0415, SLCD_DIAERESIS }, { 0x0403, 0x0413, SLCD_ACUTE },
	{ 0x0407, 0x0406, SLCD_DIAERESIS }, { 0x040c, 0x041a, SLCD_ACUTE },
	{ 0x040d, 0x0418, SLCD_GRAVE }, { 0x040e, 0x0423, SLCD_BREVE },
	{ 0x0419, 0x0418, SLCD_BREVE }, { 0x0439, 0x0438, SLCD_BREVE },
	{ 0x0450, 0x0435, SLCD_GRAVE }, { 0x0451, 0x0435, SLCD_DIAERESIS },
	{ 0x0453, 0x0433, SLCD_ACUTE }, { 0x0457, 0x0456, SLCD_DIAERESIS },
	{ 0x045c, 0x043a, SLCD_ACUTE }, { 0x045d, 0x0438, SLCD_GRAVE },
	{ 0x045e, 0x0443, SLCD_BREVE }, { 0x1e02, 'B', SLCD_DOT },
	{ 0x1e03, 'b', SLCD_DOT }, { 0x1e0a, 'D', SLCD_DOT },
	{ 0x1e0b, 'd', SLCD_DOT }, { 0x1e10, 'D', SLCD_CEDILLA },
	{ 0x1e11, 'd', SLCD_CEDILLA }, { 0x1e1e, 'F', SLCD_DOT },
	{ 0x1e1f, 'f', SLCD_DOT }, { 0x1e40, 'M', SLCD_DOT },
	{ 0x1e41, 'm', SLCD_DOT }, { 0x1e56, 'P', SLCD_DOT },
	{ 0x1e57, 'p', SLCD_DOT }, { 0x1e60, 'S', SLCD_DOT },
	{ 0x1e61, 's', SLCD_DOT }, { 0x1e6a, 'T', SLCD_DOT },
	{ 0x1e6b, 't', SLCD_DOT }, { 0x1e80, 'W', SLCD_GRAVE },
	{ 0x1e81, 'w', SLCD_GRAVE }, { 0x1e82, 'W', SLCD_ACUTE },
	{ 0x1e83, 'w', SLCD_ACUTE }, { 0x1e84, 'W', SLCD_DIAERESIS },
	{ 0x1e85, 'w', SLCD_DIAERESIS }, { 0x1ebc, 'E', SLCD_TILDE },
	{ 0x1ebd, 'e', SLCD_TILDE }, { 0x1ef2, 'Y', SLCD_GRAVE },
	{ 0x1ef3, 'y', SLCD_GRAVE }, { 0x1ef8, 'Y', SLCD_TILDE },
	{ 0x1ef9, 'y', SLCD_TILDE },
};

u32 slcd_compose(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(letters); i++)
		if (letters[i].base == base && letters[i].mark == mark)
			return letters[i].ch;

	return base;
}

static int accent_compare(const void *key, const void *entry)
{
	const struct slcd_accented *letter = entry;

	return *(const u32 *)key - letter->ch;
}

const struct slcd_accented *slcd_decompose(u32 ch)
{
	return bsearch(&ch, letters, ARRAY_SIZE(letters), sizeof(*letters), accent_compare);
}
