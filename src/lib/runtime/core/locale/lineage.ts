import { likelyOf, tagOf, writingOf } from './tag.js';

/**
 * The available locale that is closest to `locale`, followed by the available parents. Only a
 * locale of the same language and script counts, since no other is sure to be readable.
 */
export function lineageOf<Locale extends string>(
	locale: string,
	available: readonly Locale[]
): Locale[] {
	const tag = tagOf(locale);
	const closeness = (other: string): number =>
		other === locale
			? Infinity
			: `${tag}-`.startsWith(`${tagOf(other)}-`)
				? 4 + tagOf(other).length
				: (/^\w+(-\w{4})?$/.test(tagOf(other)) ? 2 : 0) + +(likelyOf(other) === likelyOf(locale));

	return (
		available
			.filter(
				(other) => other === locale || (tag !== 'und' && writingOf(other) === writingOf(locale))
			)
			.sort((a, b) => closeness(b) - closeness(a))
			// Two names for one tag (`tl` and `fil`) are separate locales, not parent and child.
			.filter((other, index) => !index || (closeness(other) > 1 && tagOf(other) !== tag))
	);
}
