import { createWriter } from './language.js';
import { createRandom } from './random.js';

/**
 * The middle of the ranges counted in seven public apps: 80–91% plain text, 6–16% simple
 * arguments, up to 5% plurals and up to 4% tags.
 */
const SHARES = { plain: 85, one: 8, two: 3, plural: 2, tag: 2 };
export const MIX = '85% plain text, 11% simple arguments, 2% plurals and 2% tags';

const HUNDRED = Object.entries(SHARES).flatMap(([kind, share]) => Array(share).fill(kind));

/** A stride coprime with 100 spreads the kinds out, and keeps the shares exact in every hundred. */
export const mixed = (index) => HUNDRED[(index * 37) % 100];

/** The arguments of each kind of message. */
export const ARGUMENTS = {
	plain: [],
	one: ['name'],
	two: ['name', 'place'],
	select: ['gender'],
	plural: ['count'],
	number: ['amount'],
	date: ['when'],
	tag: ['b']
};

/** Most messages are labels; a few are paragraphs. */
function wordCount({ next, between }) {
	const draw = next();
	return draw < 0.6 ? between(1, 3) : draw < 0.87 ? between(4, 9) : between(10, 20);
}

/**
 * The messages of one section of a catalog. They depend on nothing but the arguments, so a section
 * stays the same whatever else a catalog holds.
 * @param {(index: number) => string} [kindAt] Without it, the kinds are mixed as in a real catalog.
 */
export function createSection(section, size, kindAt) {
	const random = createRandom(section);
	const write = createWriter('en', `keys of ${section}`);
	const names = new Set();
	while (names.size < size) names.add(write(2).join('_'));
	const offset = random.between(0, 99);
	return [...names].map((name, index) => {
		const key = `${section}.${name}`;
		const words = wordCount(random);
		const kind = kindAt?.(index) ?? mixed(offset + index);
		const message = { section, name, key, kind, words };
		return { ...message, source: icuOf(message, 'en') };
	});
}

/**
 * A message in one locale, as the text before and after its variable part, and that part's `word`
 * or its `branches`.
 */
export function wordingOf({ key, kind, words, source }, locale) {
	// Messages that happen to share their English share their translations too.
	const write = createWriter(locale, locale === 'en' ? key : source);
	const [first, ...rest] = write(words);
	const all = [first[0].toUpperCase() + first.slice(1), ...rest];
	if (kind === 'plain') return { before: all.join(' '), after: '' };

	const half = Math.ceil(words / 2);
	const [word] = write(1);
	const selectors = { plural: formsOf, select: () => ['female', 'male', 'other'] }[kind]?.(locale);
	return {
		before: `${all.slice(0, half).join(' ')} `,
		after: `${['', ...all.slice(half)].join(' ')}.`,
		word,
		branches: selectors?.map((selector, index) => [selector, word + 'aeiouy'[index]])
	};
}

const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

function formsOf(locale) {
	const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
	return FORMS.filter((form) => pluralCategories.includes(form));
}

export function icuOf(message, locale) {
	const { before, after, word, branches } = wordingOf(message, locale);
	const cases = (prefix) => branches.map(([name, text]) => `${name} {${prefix}${text}}`).join(' ');
	const middle = {
		plain: () => '',
		one: () => '{name}',
		two: () => `{name} ${word} {place}`,
		select: () => `{gender, select, ${cases('')}}`,
		plural: () => `{count, plural, ${cases('# ')}}`,
		number: () => '{amount, number}',
		date: () => '{when, date, long}',
		tag: () => `<b>${word}</b>`
	}[message.kind]();
	return before + middle + after;
}

export function nestedCatalog(messages, locale) {
	const catalog = {};
	for (const message of messages) {
		(catalog[message.section] ??= {})[message.name] = icuOf(message, locale);
	}
	return catalog;
}

/** The key of a message in a library whose keys are identifiers. */
export const flatKey = ({ section, name }) => `${section}_${name}`;

export const flatCatalog = (messages, locale) =>
	Object.fromEntries(messages.map((message) => [flatKey(message), icuOf(message, locale)]));

/** The files `src/locales/{locale}.json`. */
export const catalogFiles = (messages, locales, write = nestedCatalog) =>
	Object.fromEntries(
		locales.map((locale) => [`src/locales/${locale}.json`, write(messages, locale)])
	);
