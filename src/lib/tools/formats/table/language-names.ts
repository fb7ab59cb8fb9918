import { tagOf } from '../../../runtime/core/locale/tag.js';
import { memoize } from '../../../runtime/core/memoize.js';
import { normalize } from './headings.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** `Intl` cannot list its languages. Those with two letters are all tried, and these besides. */
const LONGER_TAGS = [
	...['fil', 'ckb', 'yue', 'ast', 'ceb', 'haw', 'kab', 'kok', 'mai', 'nds', 'gsw', 'hsb', 'sat'],
	...['zh-Hans', 'zh-Hant', 'pt-BR', 'pt-PT', 'en-US', 'en-GB', 'en-AU', 'en-CA', 'fr-CA'],
	...['es-ES', 'es-MX', 'es-419', 'de-AT', 'de-CH', 'nl-BE']
];

/** Names that are in use and that `Intl` does not give, and countries that stand for a language. */
const OTHER_NAMES: Record<string, string> = {
	...{ jp: 'ja', cn: 'zh', cz: 'cs', dk: 'da', gr: 'el', ua: 'uk' },
	bengali: 'bn',
	farsi: 'fa',
	slovene: 'sl',
	tagalog: 'fil',
	'bahasa indonesia': 'id',
	'bahasa melayu': 'ms',
	'trad chinese': 'zh-Hant',
	'us english': 'en-US',
	'uk english': 'en-GB'
};
const OTHER_QUALIFIERS: Record<string, string> = {
	latam: '419',
	usa: 'US',
	uk: 'GB',
	简体: 'Hans',
	繁體: 'Hant',
	繁体: 'Hant'
};

type Names = Map<string, string>;

/** Adds a name for each code. Where two codes share a name, the first keeps it. */
function addNames(
	names: Names,
	type: Intl.DisplayNamesType,
	codes: string[],
	locale: string
): void {
	const display = new Intl.DisplayNames([locale, 'en'], { type, fallback: 'none' });
	for (const code of codes) {
		const name = normalize(display.of(code) ?? '');
		if (name && !names.has(name)) names.set(name, code);
	}
}

const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export const isKnownLanguage = (language: string): boolean => !!english.of(language);

/** Each language by its name in English, in itself and in the team's language. */
const languagesFor = memoize((team: string): Names => {
	const tags = [
		...PAIRS.filter((tag) => isKnownLanguage(tag) && tagOf(tag) === tag),
		...LONGER_TAGS
	];
	const names: Names = new Map(Object.entries(OTHER_NAMES));
	addNames(names, 'language', tags, 'en');
	for (const tag of tags) addNames(names, 'language', [tag], tag);
	addNames(names, 'language', tags, team);
	return names;
});

const qualifiersIn = memoize((locale: string): Names => {
	const names: Names = new Map(Object.entries(OTHER_QUALIFIERS));
	const regions = PAIRS.map((pair) => pair.toUpperCase()).filter(
		(region) => tagOf(`en-${region}`) === `en-${region}`
	);
	addNames(names, 'region', [...regions, '419'], locale);
	for (const region of new Set(names.values())) names.set(region.toLowerCase(), region);
	addNames(names, 'script', ['Hans', 'Hant', 'Latn', 'Cyrl', 'Arab'], locale);
	return names;
});

/** The tag for a name such as `German`, `Deutsch` or `Brazilian Portuguese`. */
export const languageNamed = (name: string, team: string): string | undefined =>
	languagesFor(tagOf(team)).get(normalize(name));

/** The region or script that a word such as `Brasil`, `UK` or `Simplified` adds to a language. */
export const qualifierNamed = (name: string, language: string, team: string): string | undefined =>
	['en', language, tagOf(team)]
		.map((locale) => qualifiersIn(locale).get(normalize(name)))
		.find(Boolean);
