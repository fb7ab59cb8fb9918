const INVISIBLE = /^[\s\p{Cf}]*$/u;
const LETTER = /\p{L}/u;
const PLACEHOLDER = /\{[^{}]*\}|<[^<>]*>/g;
const ADDRESS = /\S*(?:\/|=|www\.)\S*/g;

/** As in `Gr??e` and `?ffnen`, or `???? ?????`. A question ends in its marks, however many. */
const LOST_LETTERS =
	/(?:^|[\s\p{sc=Latn}])\?+[a-z]{2}|\p{sc=Latn}\?+[a-z]|\?{2,}[\s,]+\?{2,}|^\?{2,}/u;

const LOST_BY = 'The file was saved in a code page that lacks its letters';
const AGAIN = 'Ask for it again as XLIFF, .xlsx or "CSV UTF-8".';

/**
 * Why a text cannot be what a translator typed, with the fix.
 * @param source What stands in the source text too is meant.
 * @param current The text that it would replace.
 */
export function damageIn(text: string, source: string, current = ''): string | undefined {
	if (INVISIBLE.test(text) && !INVISIBLE.test(source)) {
		return 'the text is only white space. Fill it in, or empty it to leave the entry as it is.';
	}
	if (text.includes('\uFFFD') && !source.includes('\uFFFD')) {
		return `the text has \uFFFD where a program could not read a letter. ${AGAIN}`;
	}
	if (text.includes('?') && hasLostLetters(text, source, current)) {
		return `the text has ? in place of letters. ${LOST_BY}. ${AGAIN}`;
	}
	const misread = misreadIn(text);
	if (misread && !misreadIn(source)) {
		const meant = JSON.stringify(misread.meant.slice(0, 80));
		return `the text is garbled: UTF-8 was opened as ${misread.codePage}, and saved again. It may have been ${meant}. ${AGAIN}`;
	}
}

function hasLostLetters(text: string, source: string, current: string): boolean {
	const [words, sourceWords] = [text, source].map((each) =>
		each.replace(PLACEHOLDER, '').replace(ADDRESS, ' ').trim()
	);
	if (!LETTER.test(words) && LETTER.test(sourceWords)) {
		return words.includes('??') || (words.includes('?') && !sourceWords.includes('?'));
	}
	if (LOST_LETTERS.test(words) && !LOST_LETTERS.test(sourceWords)) return true;
	// The current text, less some letters: `Men?` for `Menü`.
	return (
		text.length === current.length &&
		text !== current &&
		text
			.split('')
			.every(
				(sign, at) => sign === current[at] || (sign === '?' && /[^\0-\x7f？؟]/.test(current[at]))
			)
	);
}

/** The code pages in which Excel opens a CSV file, on Windows and on a Mac. */
const CODE_PAGES = ['windows-1252', 'windows-1250', 'windows-1251', 'macintosh'];

/** What a misread text was in. The other scripts of two bytes come about by chance, as in `groß…`. */
const LIKELY =
	/^(?:[\0-\x7f\xa0-\u017f\u01a0-\u01b0\u0218-\u021b]|[\u0384-\u045f]|[\u05d0-\u06ff]|[^\0-\u08ff])*$/u;

/** A letter or a quote misread as windows-1252, in a text that was edited afterwards. */
const FRAGMENT = /Ã[¤¶¼©¨ª§£³¡±º]|â€[™œžœ“”¦]/;

// Node's own decoder takes windows-1252 for Latin-1, which has controls in place of these.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

let bytesByCodePage: Map<string, Map<string, number>> | undefined;

function upperHalfOf(codePage: string): Map<string, number> {
	const bytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
	const signs = [...new TextDecoder(codePage).decode(bytes)];
	const others = codePage === 'windows-1252' ? [...WINDOWS_1252] : [];
	return new Map(
		[signs, others].flatMap((list) => list.map((sign, at) => [sign, 128 + at] as const))
	);
}

/** Text in a code page is hardly ever valid UTF-8 by chance. */
function misreadIn(text: string): { codePage: string; meant: string } | undefined {
	if (!/[^\0-\x7f]{2}/.test(text)) return;
	bytesByCodePage ??= new Map(CODE_PAGES.map((name) => [name, upperHalfOf(name)]));
	for (const [codePage, table] of bytesByCodePage) {
		const bytes = Buffer.from(
			[...text].map((sign) => (sign < '\x80' ? sign.charCodeAt(0) : (table.get(sign) ?? 0xff)))
		);
		const meant = bytes.toString();
		const isWhole = !meant.includes('\uFFFD') && LIKELY.test(meant) && !isChance(text, meant);
		if (isWhole || (codePage === 'windows-1252' && FRAGMENT.test(text))) return { codePage, meant };
	}
}

/** `AMANHÃ…` also decodes, but into a word that changes its case or its script. */
function isChance(text: string, meant: string): boolean {
	const mixesScripts = /[a-zA-Z][\u0384-\u06ff]|[\u0384-\u06ff][a-zA-Z]/.test(meant);
	const isOnePair = text.length - meant.length === 1;
	const endsWord = /\p{Lu}[…”’“»\xa0](?!\p{L})/u.test(text) && /\p{Lu}{2}/u.test(text);
	return isOnePair && (mixesScripts || endsWord || !/[a-zA-Z]/.test(text));
}
