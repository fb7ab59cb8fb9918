import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { translator } from '../../support/instances.js';

const LOCALES = ['en', 'de', 'ru', 'ar', 'ja', 'cy', 'pl', 'hi-IN', 'fr-CA'];
const NUMBER_STYLES = [
	'',
	', integer',
	', percent',
	', unheard',
	', ::currency/EUR',
	', ::compact-short',
	', ::.00 sign-always',
	', ::percent scale/100',
	', ::measure-unit/length-meter unit-width-full-name'
];
const DATE_STYLES = ['', ', short', ', medium', ', long', ', full', ', ::yMMMd', ', ::EEEEjmm'];

const oneOf = fc.constantFrom;
const joined = (piece: fc.Arbitrary<string>, maxLength: number) =>
	fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));
const text = joined(
	oneOf(...'a #\n>é😀', "'", "''", "'{'", "'}'", "'{x} y'", "'#'", "'<b>'", '< ', "l'a"),
	4
);

const { message } = fc.letrec<{ message: string; element: string }>((tie) => {
	const choice = (head: fc.Arbitrary<string>, selectors: string[]) =>
		fc
			.tuple(
				head,
				fc.uniqueArray(fc.tuple(oneOf(...selectors), tie('message')), {
					maxLength: 3,
					selector: ([selector]) => selector
				}),
				tie('message')
			)
			.map(([start, branches, other]) => {
				const all = [...branches, ['other', other]].map(([name, body]) => `${name} {${body}}`);
				return `{${start} ${all.join(' ')}}`;
			});
	const plural = fc
		.tuple(oneOf('n', 'm'), oneOf('plural', 'selectordinal'), oneOf('', ' offset:1', ' offset:3'))
		.map(([name, kind, offset]) => `${name}, ${kind},${offset}`);
	return {
		message: joined(tie('element'), 3),
		element: fc.oneof(
			{ maxDepth: 3 },
			fc.oneof(
				text,
				oneOf('{s}', '{ n }', '{any}', '#'),
				oneOf(...NUMBER_STYLES).map((style) => `{m, number${style}}`),
				fc
					.tuple(oneOf('date', 'time'), oneOf(...DATE_STYLES))
					.map((each) => `{d, ${each.join('')}}`)
			),
			choice(oneOf('s, select,', 'n, select,'), ['a', 'b', '1', 'one']),
			choice(plural, ['=0', '=1', '=-1', '=21', 'zero', 'one', 'two', 'few', 'many']),
			fc.tuple(oneOf('b', 'link'), tie('message')).map(([tag, body]) => `<${tag}>${body}</${tag}>`)
		)
	};
});

const count = fc.oneof(
	fc.integer({ min: -1, max: 25 }),
	fc.integer({ min: 1000, max: 1050 }),
	fc.double({ min: -1e7, max: 1e7, noNaN: true })
);
const values = fc.record(
	{
		s: oneOf('a', 'b', 'other', '', '__proto__', '{n}', '<b>'),
		n: fc.oneof(count, fc.bigInt({ min: 0n, max: 3000n })),
		m: count,
		d: fc.date({ min: new Date(0), max: new Date('2100'), noInvalidDate: true }),
		any: oneOf(null, undefined, false, 0, 'x', 5n),
		b: fc.constant((content: unknown) => `[${content}]`),
		link: fc.constant((content: unknown) => `(${content})`)
	},
	{ noNullPrototype: true }
);

test('prints what intl-messageformat prints', () => {
	let compared = 0;
	fc.assert(
		fc.property(message, values, oneOf(...LOCALES), (source, given, locale) => {
			const { t, reports } = translator({ [locale]: { source } }, locale);
			const ours = t('source', given);
			let theirs: IntlMessageFormat;
			try {
				theirs = new IntlMessageFormat(source, locale);
			} catch (error) {
				// A stray apostrophe may hide half of a pair of tags, and the other half is text to us.
				if (!/TAG/.test(`${error}`)) expect(reports()).toEqual([`syntax ${locale} source`]);
				return;
			}
			expect([ours, reports()]).toEqual([theirs.format(given), []]);
			// A later call may take a shortcut.
			expect(t('source', given)).toBe(ours);
			compared++;
		}),
		{ seed: 2, numRuns: Number(process.env.RUNS ?? 2000) }
	);
	expect(compared).toBeGreaterThan(1500);
});

test('never throws, whatever the text', () => {
	const piece = oneOf(...`{}<>/'#,= :`, 'a', 'b', '0', 'plural', 'select', 'other', 'date', '::');
	fc.assert(
		fc.property(joined(piece, 30), fc.anything(), (source, a) => {
			expect(translator({ en: { source } }, 'en').t('source', { a })).toBeTypeOf('string');
		}),
		{ seed: 2, numRuns: 1000 }
	);
});
