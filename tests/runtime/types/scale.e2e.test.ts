import { expect, test } from 'vitest';
import { openProject } from '../../support/language-service.js';

const range = (length: number) => Array.from({ length }, (_, index) => index);
const KINDS = [
	['Plain text', ''],
	['Hello {name}', '{ name: "a" }'],
	['{n, plural, one {# file} other {# files}}', '{ n: 1 }'],
	['Read <b>this</b> by {day, date}', '{ day: 0 }']
];
const kindOf = (item: number) => KINDS[item % KINDS.length];
const textOf = (group: number, item: number) => `"${kindOf(item)[0]} ${group} ${item}"`;

const nested = (leaf: typeof textOf) =>
	`{${range(100).map((g) => `g${g}: {${range(50).map((i) => `k${i}: ${leaf(g, i)}`)}}`)}}`;
const flat = `{${range(100).flatMap((g) => range(50).map((i) => `"g${g}.k${i}": ${textOf(g, i)}`))}}`;
const described = nested((group, item) => `Described<${textOf(group, item)}, "Note ${item}">`);
const lazy = range(59).map((index) => `l${index}: async () => ({ default: other })`);

const fromDictionary = (dictionary: string) => `
	import { makeI18n } from 'runeglot';
	const en = ${dictionary} as const;
	declare const other: { [Name in keyof typeof en]: string };
	export const i18n = makeI18n({ en, ${lazy} }, 'en');`;

const generated = `
	import { makeI18n, type CompiledCatalog, type Described } from 'runeglot/compiled';
	type Locale = 'en' | ${range(59)
		.map((index) => `'l${index}'`)
		.join('|')};
	declare const translations: Record<Locale, () => Promise<CompiledCatalog<${described}>>>;
	export const i18n = makeI18n(translations, 'en');`;

const calls = range(500).map((index) => {
	const [group, item] = [index % 100, Math.floor(index / 10)];
	const [key, values] = [`g${group}.k${item}`, kindOf(item)[1]];
	return index % 7 ? `t('${key}', ${values});` : `m.${key}(${values});`;
});

test.each([
	['nested', fromDictionary(nested(textOf))],
	['flat', fromDictionary(flat)],
	['generated', generated]
])(
	'5,000 %s keys in 60 locales check, and a wrong one is still caught',
	(_, source) => {
		const project = openProject({
			'i18n.ts': source,
			'main.ts': `
			import { i18n } from './i18n';
			const { t, m, setLocale } = i18n;
			${calls.join('\n')}
			setLocale('l58');
			// @ts-expect-error
			t('g99.k50');
			// @ts-expect-error
			t('g99.k2', { n: 'one' });
			// @ts-expect-error
			setLocale('l59');`
		});
		expect(project.errors()).toEqual([]);
		// The limit of TS2589 is 5,000,000 for one expression.
		expect(project.instantiations()).toBeLessThan(1_000_000);
	},
	300_000
);
