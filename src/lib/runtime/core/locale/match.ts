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
	const ranges = `${requested ?? ''}`.split(',', MAX_RANGES).map((range) => {
		const [tag, parameter] = range.split(';');
		return { tag: tag.trim(), weight: Number(parameter?.replace(/^\s*q\s*=/i, '') ?? 1) };
	});
	const refused = ranges.flatMap(({ tag, weight }) => (weight === 0 ? tag.toLowerCase() : []));
	const acceptable = available.filter((locale) => !refused.includes(locale.toLowerCase()));

	const wanted = ranges.filter(({ tag, weight }) => weight > 0 && tag.length <= MAX_TAG_LENGTH);
	for (const { tag } of wanted.sort((a, b) => b.weight - a.weight)) {
		const [closest] = lineageOf(tag, acceptable);
		if (closest) return closest;
	}
}
