import fc from 'fast-check';
import { builtInFormats, type Entry } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { formatNamed, read, texts, textsOf, write } from './files.js';
import { hasGettext, msgcat, msgfmt } from './gettext-programs.js';

const RUNS = 60;

const joined = (piece: fc.Arbitrary<string>, minLength: number, maxLength: number) =>
	fc.array(piece, { minLength, maxLength }).map((pieces) => pieces.join(''));

const text = joined(
	fc.oneof(
		fc.constantFrom(...' \n\t\r"\'\\,;=-+@#%&*!|>:?[]{}~`', ': ', ' #', '\r\n', '\n\n', '---'),
		fc.constantFrom('word', 'no', '010', '1.10', 'null', ']]>', '&amp;', '//', '/*', '%s', '%(n)d'),
		fc.constantFrom(...'é日😀\u00A0\u2028\u0085\uFEFF\u200F\u001B＝'),
		fc.constantFrom(
			'{name}',
			'<b>x</b>',
			"'{'",
			'{n, number}',
			'{n, plural, one {# a} other {# b}}',
			'{count, plural, =0 {none} one {one} other {# b}}',
			'{g, select, f {she} other {they}}'
		)
	),
	0,
	4
);
const name = fc.constantFrom('a', 'b', 'nav', 'list', '0', '1', '2', 'no', '__proto__');
const key = fc.oneof(
	{
		weight: 4,
		arbitrary: fc.array(name, { minLength: 1, maxLength: 3 }).map((all) => all.join('.'))
	},
	joined(fc.constantFrom('Hi', ' ', '.', '"', '=', ': ', '#', '\n', '{name}', '%s', 'é', '<'), 1, 3)
);
const note = joined(fc.constantFrom('Note', 'a "b"', '=x', '<&>', 'one\ntwo', 'é', '#'), 1, 2);
const optional = <Value>(value: fc.Arbitrary<Value>) =>
	fc.option(value, { nil: undefined, freq: 2 });

const entry = fc
	.record({
		key,
		text,
		state: fc.constantFrom('done', 'done', 'review', 'untranslated'),
		description: optional(note),
		context: optional(note),
		stamp: optional(fc.constant('s1.x')),
		references: optional(fc.subarray(['a.ts:1', 'my app/b.svelte:20', 'c.js'], { minLength: 1 }))
	})
	.map((each): Entry => ({ ...each, text: each.state === 'untranslated' ? '' : each.text }))
	.filter(({ text, state }) => state !== 'review' || !!text);
const entries = fc.uniqueArray(entry, { selector: ({ key }) => key, maxLength: 6 });

/** What a format must give back. A list has no untranslated items, so only texts are compared. */
function held(format: string, all: Entry[]) {
	const { holds = [] } = formatNamed(format);
	const fields = (['description', 'context', 'references', 'stamp'] as const).filter((field) =>
		holds.includes(field)
	);
	return new Map(
		all
			.filter(({ state }) => state !== 'untranslated')
			.map((each) => [
				each.key,
				[each.text, holds.includes('review') && each.state, ...fields.map((field) => each[field])]
			])
	);
}

// Other tools' formats cannot hold every text. Their own tests compare what is printed.
const DIALECTS = ['inlang', 'formatjs', 'transifex', 'chrome', 'rails'];
// A workbook is never edited in place. Its own tests read back what is written.
const writable = builtInFormats
	.filter(({ name, write, binary }) => write && !binary && !DIALECTS.includes(name))
	.map(({ name }) => name);

describe.each(writable)('%s', (format) => {
	test('reads back what it wrote, and then has nothing to change', async () => {
		const property = fc.asyncProperty(entries, async (all) => {
			const file = (await write(format, all)).replace(/^\uFEFF/, '');
			const result = await read(format, file);
			expect(result.problems.filter(({ code }) => code !== 'ambiguous')).toEqual([]);
			expect(held(format, result.entries)).toEqual(held(format, all));
			expect(await write(format, result.entries, file)).toBe(file);
		});
		await fc.assert(property, { seed: 1, numRuns: RUNS });
	});
});

const LAYOUTS: [format: string, layout: string, text: string][] = [
	['json', 'compact', '{"a":"x","nav":{"a":"y","b":{"a":"z"}},"list":["p","q"]}'],
	[
		'json',
		'with comments',
		'// top\r\n{\r\n  // about a\r\n  "a": "x", // after\r\n  "nav": { /* in */\r\n    "a": "y",\r\n  },\r\n  "list": [\r\n    { "a": "p" }, "q"\r\n  ]\r\n}'
	],
	['json', 'flat', '{\n\t"nav.a": "x"\n\t, "nav.b": "y"\n}\n'],
	[
		'yaml',
		'blocks',
		'---\n# top\na: x # after\nnav:\n    # about\n    a: |\n        y\n        # z\n\n    b: >-\n        long\n        text\nlist:\n- p\n- a: q\n  b: r\n# end\n'
	],
	['yaml', 'flow', 'a: \'x\'\r\nnav: { a: y, b: { a: "z" } }\r\nlist: [p, q]\r\nb: {}'],
	['yaml', 'flow on many lines', 'nav: {\n    # about\n    a: y, # after\n    b: z # last\n  }\n'],
	[
		'yaml',
		'under its locale',
		'de:\n  a:\n    - one: x\n      other: y\n  nav:\n    a:\n    b: y\n'
	],
	['arb', 'with attributes', '{\n  "a": "x",\n  "@a": { "placeholders": {} },\n  "b": "y"\n}\n'],
	[
		'po',
		'wrapped',
		'msgid ""\nmsgstr "Language: de\\nX-Message-Syntax: icu\\n"\n\n# mine\n#, fuzzy\n#| msgid "c"\nmsgid "a"\nmsgstr ""\n"x"\n"y"\nmsgid "b"\nmsgstr ""\n\n#~ msgid "nav"\n#~ msgstr "z"'
	],
	[
		'gettext',
		'with plurals',
		'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\n#, c-format\nmsgid "a"\nmsgid_plural "%d as"\nmsgstr[0] "x"\nmsgstr[1] "%d y"\n\n#, python-brace-format\nmsgid "b"\nmsgstr "{{y}}"\n'
	],
	[
		'xliff',
		'on one line',
		'<xliff version="1.2"><file source-language="en" target-language="de"><body><group><trans-unit id="a"><source>s</source><target/></trans-unit></group><trans-unit id="b"><source>s</source><note>n</note></trans-unit></body></file></xliff>'
	],
	[
		'xliff2',
		'in segments',
		'<xliff version="2.0" srcLang="en" trgLang="de">\r\n<file id="f">\r\n\t<unit id="a">\r\n\t\t<notes><note>n</note></notes>\r\n\t\t<segment><source>s</source><target>x</target></segment>\r\n\t\t<ignorable><source> </source></ignorable>\r\n\t\t<segment><source>t</source><target>y</target></segment>\r\n\t</unit>\r\n\t<unit id="b"><segment><source>s</source></segment></unit>\r\n</file>\r\n</xliff>'
	],
	['csv', 'from a spreadsheet', 'Texts;;\nKey;Owner;DE\na;me;"x"\n;;\nb;you;y']
];

const change = fc.oneof(
	fc.record({ put: entry }),
	fc.record({ put: entry, at: fc.nat(9) }),
	fc.record({ remove: fc.nat(9) }),
	fc.record({ move: fc.nat(9), to: key })
);

test.each(LAYOUTS)('%s, %s, holds what any edits ask for', async (format, _, start) => {
	const rounds = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), { maxLength: 3 });
	const property = fc.asyncProperty(rounds, async (all) => {
		let file = start;
		for (const changes of all) {
			const before = (await read(format, file)).entries;
			const wanted = new Map(before.map((each) => [each.key, each]));
			const at = (index: number) => before[index % before.length];
			for (const each of changes) {
				if ('put' in each) {
					const key = ('at' in each && at(each.at as number)?.key) || each.put.key;
					wanted.set(key, { ...each.put, key });
				} else if ('remove' in each) wanted.delete(at(each.remove)?.key);
				else if (!wanted.has(each.to) && wanted.delete(at(each.move)?.key)) {
					const renamedFrom = at(each.move).key;
					wanted.set(each.to, { ...at(each.move), key: each.to, renamedFrom } as Entry);
				}
			}
			file = await write(format, [...wanted.values()], file);
			const { entries, problems } = await read(format, file);
			expect(
				problems.filter(({ code }) => code !== 'ambiguous'),
				file
			).toEqual([]);
			expect(held(format, entries), file).toEqual(held(format, [...wanted.values()]));
		}
	});
	await fc.assert(property, { seed: 2, numRuns: RUNS });
});

test('JSON gives the same entries and lines with or without a comment in it', async () => {
	const { value } = fc.letrec((tie) => ({
		value: fc.dictionary(key, fc.oneof({ maxDepth: 3 }, text, fc.constant(null), tie('value')), {
			maxKeys: 4
		})
	}));
	const layout = [fc.constantFrom('', '\t', '  '), fc.constantFrom('\n', '\r\n', '\r')] as const;
	const property = fc.asyncProperty(value, ...layout, fc.nat(), async (tree, indent, eol, cut) => {
		const whole = JSON.stringify(tree, null, indent).replaceAll('\n', eol);
		const index = 1 + (cut % whole.length);
		for (const file of [whole, whole.slice(0, index) + whole.slice(index + 1)]) {
			const outcome = async (prefix: string) => {
				const { entries, problems } = await read('json', prefix + file);
				return [entries, problems.map(({ code, line }) => [code, line])];
			};
			expect(await outcome('')).toEqual(await outcome('/**/'));
		}
	});
	await fc.assert(property, { seed: 3, numRuns: RUNS * 3 });
});

describe.skipIf(!hasGettext).each(['po', 'gettext'])('a new %s file', (format) => {
	test.each(['de', 'ru', 'ja', 'ar'])(
		'in %s passes msgfmt, and survives msgcat',
		async (locale) => {
			const sources = fc.sample(text, { seed: 5, numRuns: RUNS * 3 });
			const sample = fc
				.sample(entry, { seed: 4, numRuns: RUNS * 3 })
				.map((each, index) => ({ ...each, source: index % 2 ? each.text : sources[index] }))
				.map((each, index) => ({
					...each,
					key: index % 3 ? each.key + index : each.source || 'k'
				}));
			const all = [...new Map(sample.map((each) => [each.key, each])).values()];
			const file = await write(format, all, undefined, locale);

			const complaints = msgfmt(file).split('\n');
			expect(complaints.filter((line) => line && !line.includes('should not contain'))).toEqual([]);
			expect(await texts(format, msgcat(file), locale)).toEqual(textsOf(all));
		}
	);
});
