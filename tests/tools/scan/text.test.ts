import fc from 'fast-check';
import { createTranslator } from 'runeglot/core';
import { describe, expect, test } from 'vitest';
import { messageId } from '../../../src/lib/tools/scan/message-id.js';
import { IMPORTS, project, scanScript } from './project.js';

describe('text in the code, as ICU', () => {
	test.each([
		['t`Welcome back, ${name}!`', 'Welcome back, {name}!'],
		['t`${user.name} ${team?.name} ${row["name"]!} ${user.name}`', '{name} {name2} {name3} {name}'],
		[
			't`${a + b} ${c ? d : e} ${f()} ${f()} ${rows[0]} ${$count}`',
			'{value} {value2} {f} {f2} {rows} {count}'
		],
		[
			't`${format.number(price)} ${city.trim()} ${nick ?? "?"} ${t("k")}`',
			'{price} {city} {nick} {value}'
		],
		['t`${total} ${{ total: a + b }} ${x.__proto__} ${größe}`', '{total2} {total} {x} {größe}'],
		['msg`<link>${link}</link> {accept} ${accept}`', '<link>{link2}</link> {accept} {accept2}'],
		["t`It's l'${city}, '${a}' and l'<b>île</b>`", "It's l''{city}, ''{a}' and l''<b>île</b>"],
		['t`Type {id} or {}`', "Type '{'id'}' or '{}'"],
		['msg`{ id } {0} ${"{id} <b>"}`', "'{' id '}' '{'0'}' '{'id'}' '<'b>"],
		[
			't`\n\t\tOne  two\r\n\t\tthree\\n ${a}\n\t\tfour\\\n\t\tfive\n\t`',
			'One  two three\n {a} fourfive'
		],
		['t` a\\u00a0\\`b\\` \\${c} `', " a\u00a0`b` $'{'c'}' "],
		[
			"t`You have ${plural(count, { one: '# apple', other: '# apples' })}`",
			'You have {count, plural, one {# apple} other {# apples}}'
		],
		[
			"plural(n, { 0: 'None', '=1': `${who}`, one: `${who} and #`, other: t`# of ${n}`, offset: 1 })",
			'{n, plural, offset:1 =0 {None} =1 {{who}} one {{who} and #} other {# of {n}}}'
		],
		[
			"t(plural(list.length, { 1: 'One', other: `No. ${'#'}#, the boys'` }))",
			"{length, plural, =1 {One} other {No. '#'#, the boys''}}"
		],
		[
			"ordinal(n, { one: '#st', two: '#nd', few: '#rd', other: '#th' })",
			'{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}'
		],
		[
			"select(user.role, { offset: '#1', a: label, other: plural(n, { one: msg`x`, other: select(g, { other: '# y' }) }) })",
			'{role, select, offset {#1} a {{label}} other {{n, plural, one {x} other {{g, select, other {{n, number} y}}}}}}'
		],
		['t`a ${msg`b ${c}`} ${`d`}`', 'a b {c} d']
	])('reads %s', (code, text) => {
		expect(scanScript(code)).toMatchObject({
			messages: [{ key: text, text, line: 1 }],
			problems: [],
			unreadable: []
		});
	});

	test('makes another entry for a context', () => {
		const { messages } = scanScript(
			"t`Home`; t.context('real estate')`Home`; msg.context(`menu`)`Home`"
		);
		expect(messages).toEqual([
			{ key: 'Home', text: 'Home', line: 1 },
			{ key: 'Home @@ real estate', text: 'Home', context: 'real estate', line: 1 },
			{ key: 'Home @@ menu', text: 'Home', context: 'menu', line: 1 }
		]);
	});

	test('shows whatever is typed as it was typed', () => {
		const { scan } = project();
		const text = fc.string({ unit: fc.constantFrom(..."''{}#|<>a 😀"), maxLength: 6 });
		fc.assert(
			fc.property(text, text, text, text, (a, b, c, d) => {
				fc.pre(!/<a+ *>/.test(a + b + c + d));
				const select = `select(x, { other: \`${d}\${"${b}"}\` })`;
				const plural = `plural(n, { one: ${select}, other: \`${c}\${"${b}"}\${x}${d}\` })`;
				const [message] = scan(`${IMPORTS} t\`${a}\${"${b}"}\${x}${c}\${${plural}}${d}\``).messages;
				const { t } = createTranslator({ en: { key: message.text } }, 'en');
				const counted = (typed: string, n: number) => typed.replaceAll('#', String(n));
				expect(t('key', { x: 'X', n: 1 })).toBe(`${a}${b}X${c}${counted(d, 1)}${b}${d}`);
				expect(t('key', { x: 'X', n: 2 })).toBe(
					`${a}${b}X${c}${counted(c, 2)}${b}X${counted(d, 2)}${d}`
				);
			}),
			{ seed: 6, numRuns: 500 }
		);
	});

	test('keeps its ids for ever', () => {
		// printf %s KEY | openssl dgst -sha256 -binary | basenc --base64url | cut -c-8
		expect(['Home', 'Home @@ real estate', 'Grüße, {name} 😀'].map(messageId)).toEqual([
			'OnhpU4iz',
			'6NO5vXa4',
			'YTlTj08I'
		]);
	});
});

describe('faults in the text', () => {
	test.each([
		["plural(n, { other: 'x' })", /lacks a form that en needs\. Add "one" \(for 1\)/],
		["ordinal(n, { one: 'x', other: 'y' })", /Add "two" \(for 2\), "few" \(for 3\)/],
		["plural(n, { offset: 1, 1: 'x', other: 'y' })", /"one" \(for 2\)/],
		["plural(n, { zero: 'z', one: 'x', other: 'y' })", /Write 0/],
		["select(n, { a: 'x' })", /no "other" branch/],
		["plural(n, { once: 'x', other: 'y' })", /"once" is not a plural form/],
		["plural(n, { 1: 'x', '=1': 'x', other: 'y' })", /twice/],
		["plural(n, { offset: k, other: 'y' })", /whole number/],
		['plural(n, forms)', /written in place/],
		['plural()', /written in place/],
		["plural(n, { ...forms, other: 'y' })", /spread or computed/],
		["select(n, { 'in progress': 'x', other: 'y' })", /cannot name a branch/],
		['t.context(where)`x`', /fixed string/],
		["const menu = t.context('menu')", /needs a template/],
		["msg('x')", /is a tag/],
		['t.rich`x`', /t\.rich\(msg/],
		['t``', /no text/],
		['t`C:\\users`', /malformed escape/],
		['t`${{ a, b }}`', /names one value/],
		['msg`{a} ${{ a: 1 }}`', /"a" is taken/],
		['const d = msg`x`; t`a ${d}`', /Wrap it in t/]
	])('reports %s at its line', (code, message) => {
		expect(scanScript(`\n\n${code}`).problems).toEqual([
			{ line: 3, message: expect.stringMatching(message) }
		]);
	});

	test('reports a nested plural once, at its own line, and stops a prune', () => {
		const result = scanScript("t`a\n${plural(n, { other: 'x' })}`");
		expect(result).toMatchObject({ problems: [{ line: 2 }], unreadable: [{ line: 2 }] });
	});

	test('asks for the forms of the source language that counts up to 1,000 reach', () => {
		const { scan } = project();
		const problemsIn = (sourceLocale: string) =>
			scan(`${IMPORTS} plural(n, { one: 'x', other: 'y' })`, 'src/a.ts', { sourceLocale }).problems;
		expect(['fr', 'ja', 'oc'].flatMap(problemsIn)).toEqual([]);
		expect(problemsIn('ru_RU')[0].message).toMatch(/Add "few" \(for 2\), "many" \(for 5\)/);
	});

	test('reports a message that is over the limit', () => {
		expect(scanScript(`t\`${'x'.repeat(100_001)}\``).problems[0].message).toMatch(/longer than/);
	});
});
