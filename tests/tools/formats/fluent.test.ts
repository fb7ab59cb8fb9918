import { FluentBundle, FluentResource } from '@fluent/bundle';
import { expect, test } from 'vitest';
import { COUNTS, read, translatorOf } from './files.js';

const FILE = `-brand = { $case ->
   *[nom] Send
    [gen] Sends
}
    .gender = neuter

# Under the list
files = { $n ->
    [0] No file
    [zero] { $n } zero
    [one] { $n } file's #1
    [two] { $n } two
    [few] { $n } few
    [many] { $n } many
   *[other] { $n } files
} in { -brand(case: "gen") }, of { $n }
    .title = { -brand.gender ->
        [neuter] It
       *[other] They
    } has { $n ->
        [one] one
        [21] twenty-one
       *[many] { NUMBER($n, minimumFractionDigits: 2) }
    }
nested = { $who ->
    [she] { $n ->
        [one] her { $n }
       *[other] her # { $m ->
            [one] { $n } a
           *[other] { $n } { $m }
        }
    }
   *[they] l'{ $who } { "{" }'{ "}" }
}
odd = { $n ->
    [other] rest
   *[one] default
}
lines =
    First { files }

      second { 1234.50 } { "\\u00e9" }
formats = { NUMBER($m, maximumFractionDigits: 0) } { NUMBER($m, minimumIntegerDigits: 6) }
day = { DATETIME($date, month: "long", day: "numeric", year: "numeric") }
`;

test.each(['en', 'fr', 'ru', 'pl', 'ar', 'ja', 'cy'])(
	'gives what @fluent/bundle gives from 0 to 200 in %s',
	async (locale) => {
		const bundle = new FluentBundle(locale, { useIsolating: false });
		expect(bundle.addResource(new FluentResource(FILE))).toEqual([]);
		const { entries, problems } = await read('fluent', FILE, locale);
		expect(problems).toEqual([]);
		expect(entries).toHaveLength(7);
		const t = translatorOf(entries, locale);

		for (const { key } of entries) {
			const [id, attribute] = key.split('.');
			const { value, attributes } = bundle.getMessage(id)!;
			const all = COUNTS.map((n) => ({
				n,
				m: n % 3 ? n * 10.5 : 1,
				who: n % 5 ? 'she' : 'x',
				date: new Date(Date.UTC(2025, 5, 15, 11))
			}));
			expect(all.map((values) => t(key, values))).toEqual(
				all.map((values) => bundle.formatPattern(attributes[attribute] ?? value!, values))
			);
		}
	}
);

// @fluent/bundle ignores both options, so it cannot be the judge here.
test('honours ordinals and useGrouping', async () => {
	const file = `place = { NUMBER($n, type: "ordinal") ->
    [one] { $n }st
    [two] { $n }nd
    [few] { $n }rd
   *[other] { $n }th
}
year = { NUMBER($n, useGrouping: "false") }`;
	const t = translatorOf((await read('fluent', file, 'en')).entries, 'en');
	expect([2, 11, 23].map((n) => t('place', { n }))).toEqual(['2nd', '11th', '23rd']);
	expect(t('year', { n: 2025 })).toBe('2025');
});

test('takes the comment above a message as its description, and no term as a message', async () => {
	const { entries } = await read('fluent', FILE.replace('list\n', 'list \n'));
	expect(entries[0]).toMatchObject({ key: 'files', description: 'Under the list', line: 8 });
});

test.each([
	['{ PLATFORM() ->\n [mac] Cmd\n *[other] Ctrl\n}', 'PLATFORM() has no equal'],
	['{ NUMBER($n, style: "unit") }', 'style: unit'],
	['{ NUMBER($n, minimumFractionDigits: 1) ->\n [one] a\n *[other] b\n}', 'Round it in code'],
	['{ -elsewhere }', '-elsewhere is not defined'],
	['{ b }', 'Break the circle'],
	['{ $n ->\n [one] no default\n}', 'Not valid Fluent']
])('reports %j at its place, and reads the rest', async (pattern, fix) => {
	expect(await read('fluent', `a = A\nb = ${pattern}\nc = C\n`)).toMatchObject({
		entries: [{ key: 'a' }, { key: 'c' }],
		problems: [{ key: 'b', line: expect.any(Number), message: expect.stringContaining(fix) }]
	});
});

test('bounds references to references', async () => {
	const levels = Array.from({ length: 15 }, (_, n) => `m${n + 1} = ${`{ m${n} }`.repeat(9)}`);
	const { problems } = await read('fluent', ['m0 = x', ...levels].join('\n'));
	expect(problems).toMatchObject([{ code: 'limit', fatal: true }]);
});
