import { lineageOf } from './lineage.js';

// No browser sends more, and each costs an Intl.Locale.
const MAX_RANGES = 32;
// The longest tag in common use has 35 characters; a longer one would only fill the caches.
const MAX_TAG_LENGTH = 64;

/**
 * The member of `available` that suits a visitor best, or undefined if none is readable to them.
 * @param requested A tag, a list in order of preference, or an Accept-Language header.
 */
export function matchLocale<Locale extends string>(
	requested: string | readonly string[] | null | undefined,
	available: readonly Locale[]
): Locale | undefined {
	// A list becomes a header, as its string is its items with commas between them.
	const ranges = String(requested ?? '')
		.split(',', MAX_RANGES)
		.map(parseRange);
	const refused = ranges.filter(({ weight }) => weight === 0).map(({ tag }) => tag.toLowerCase());
	const acceptable = available.filter((locale) => !refused.includes(locale.toLowerCase()));

	const wanted = ranges
		.filter(({ tag, weight }) => weight > 0 && tag.length <= MAX_TAG_LENGTH)
		.sort((a, b) => b.weight - a.weight);
	for (const { tag } of wanted) {
		const [closest] = lineageOf(tag, acceptable);
		if (closest) return closest;
	}
	return undefined;
}

/** Reads one item of an Accept-Language header, such as `de;q=0.8`. */
function parseRange(range: string): { tag: string; weight: number } {
	const [tag, parameter = 'q=1'] = range.split(';');
	return { tag: tag.trim(), weight: Number(parameter.replace(/^\s*q\s*=/i, '')) };
}
