import { likelyOf, tagOf, UNDETERMINED, writingOf } from './tag.js';

/** Whether `tag` is `ancestor`, or `ancestor` with more subtags. */
const descendsFrom = (tag: string, ancestor: string): boolean =>
	`${tag}-`.startsWith(`${ancestor}-`);

/** Whether a tag names only a language, perhaps with its script, and so serves every region. */
const isGeneral = (tag: string): boolean => /^\w+(-\w{4})?$/.test(tag);

/** Ranks locales of one language and script by how well they serve `locale`, best first. */
function byClosenessTo(locale: string): (a: string, b: string) => number {
	const tag = tagOf(locale);
	// In order of weight: the first measure that tells two locales apart decides.
	const measures: ((other: string) => number | boolean)[] = [
		(other) => other === locale,
		(other) => (descendsFrom(tag, tagOf(other)) ? tagOf(other).length : 0),
		(other) => isGeneral(tagOf(other)),
		(other) => likelyOf(other) === likelyOf(locale)
	];
	return (a, b) => {
		const differences = measures.map((measure) => Number(measure(b)) - Number(measure(a)));
		return differences.find((difference) => difference !== 0) ?? 0;
	};
}

/**
 * The available locale that is closest to `locale`, followed by the available parents. Only a
 * locale of the same language and script counts, since no other is sure to be readable.
 */
export function lineageOf<Locale extends string>(
	locale: string,
	available: readonly Locale[]
): Locale[] {
	const tag = tagOf(locale);
	const isReadable = (other: string): boolean =>
		other === locale || (tag !== UNDETERMINED && writingOf(other) === writingOf(locale));
	// Two names for one tag (`tl` and `fil`) are separate locales, not parent and child.
	const isParent = (other: string): boolean =>
		tagOf(other) !== tag && (descendsFrom(tag, tagOf(other)) || isGeneral(tagOf(other)));

	const [closest, ...others] = available.filter(isReadable).sort(byClosenessTo(locale));
	return closest === undefined ? [] : [closest, ...others.filter(isParent)];
}
