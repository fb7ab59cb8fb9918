import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { edit, read, scratchFolder, texts } from './files.js';

const version1 = (units: string) => `<?xml version="1.0"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
<file source-language="en" target-language="de"><body>
${units}
</body></file></xliff>`;
const version2 = (content: string) => `<?xml version="1.0"?>
<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="de">
<file id="f">
<unit id="a">${content}</unit>
</file></xliff>`;
const unit = (target: string, id = 'a') =>
	`<trans-unit id="${id}"><source>Hi</source>${target}</trans-unit>`;
const segment = (target: string, state = '') =>
	`<segment ${state}><source>Hi</source><target>${target}</target></segment>`;

describe('reading XLIFF', () => {
	test.each([
		[version1(unit('')), 'untranslated'],
		[version1(unit('<target/>')), 'untranslated'],
		[version1(unit('<target state="new">Hi</target>')), 'untranslated'],
		[version1(unit('<target state="new">Hallo</target>')), 'review'],
		[version1(unit('<target state="needs-review-l10n">Hallo</target>')), 'review'],
		[version1(unit('<target state="final">Hallo</target>')), 'done'],
		[version1(unit('<alt-trans><target>Hallo</target></alt-trans>')), 'untranslated'],
		[version2(segment('Hi', 'state="initial"')), 'untranslated'],
		[version2(segment('Hallo', 'state="reviewed"')), 'done']
	])('gives state %#', async (file, state) => {
		expect(await read('xliff', file)).toMatchObject({
			locale: 'de',
			entries: [{ key: 'a', source: 'Hi', state, line: 4 }]
		});
	});

	test.each([
		[version1(unit('<target>&lt;b&gt;&#233;<![CDATA[</b> &]]></target>')), '<b>é</b> &'],
		[version1(unit('<target>\n    Hallo\n  </target>')), 'Hallo'],
		[
			version1(unit('<target><ph id="1">{a}</ph> <x id="2" equiv-text="{b}"/></target>')),
			'{a} {b}'
		],
		[
			version1(unit('<target><mrk mtype="seg">A.</mrk> <mrk mtype="seg">B.</mrk></target>')),
			'A. B.'
		],
		[
			version2(`${segment('A.')}<ignorable><source> </source></ignorable>${segment('B.')}`),
			'A. B.'
		],
		[
			version2(
				'<originalData><data id="n">{n}</data><data id="s">&lt;b></data><data id="e">&lt;/b></data></originalData>' +
					segment('<pc id="1" dataRefStart="s" dataRefEnd="e"><ph id="2" dataRef="n"/></pc>')
			),
			'<b>{n}</b>'
		]
	])('gives text %#', async (file, a) => {
		expect(await texts('xliff', file)).toEqual({ a });
	});

	test('reports a code that stands for no known text, and reads the rest', async () => {
		const file = version1(`${unit('<target><g id="1">A</g></target>')}\n${unit('', 'b')}`);
		expect(await read('xliff', file)).toMatchObject({
			entries: [{ key: 'b' }],
			problems: [{ code: 'unsupported', key: 'a', line: 4 }]
		});
	});

	test.each([
		[version1(unit('<target>A&nbsp;B</target>')), 4, '&amp;'],
		[version1(unit('<target>A</tagret>')), 4, 'Close each element'],
		['<resources/>', 1, 'not XLIFF'],
		['', undefined, 'is empty']
	])('stops at %#, with the line and the fix', async (file, line, fix) => {
		const { problems } = await read('xliff', file);
		expect(problems).toMatchObject([{ fatal: true, message: expect.stringContaining(fix) }]);
		expect(problems[0].line).toBe(line);
	});

	test('neither fetches nor expands entities', async () => {
		const path = join(scratchFolder(), 'outside.txt');
		writeFileSync(path, 'from outside');
		const levels = Array.from(
			{ length: 12 },
			(_, n) => `<!ENTITY e${n} "${`&e${n + 1};`.repeat(9)}">`
		);
		for (const entities of [
			`<!ENTITY e0 SYSTEM "${pathToFileURL(path)}">`,
			`${levels.join('')}<!ENTITY e12 "x">`
		]) {
			const file = version1(unit('<target>&e0;</target>')).replace(
				'?>',
				`?><!DOCTYPE xliff [${entities}]>`
			);
			expect(await read('xliff', file)).toMatchObject({
				entries: [],
				problems: [{ line: 4, fatal: true, message: expect.stringContaining('entity') }]
			});
		}
	});
});

describe('writing XLIFF', () => {
	const file = version1(`  <!-- first -->
  <trans-unit id='1' resname='a' maxwidth='9'>
    <source>Hi</source>
    <target xml:lang="de">Hallo</target>
  </trans-unit>
  <trans-unit id="b">
    <source><![CDATA[<b>]]></source>
  </trans-unit>`);

	test.each([
		['a text', { a: 'A & B' }, '>Hallo', '>A &amp; B'],
		[
			'a state',
			{ a: { state: 'review' as const } },
			'>Hallo',
			' state="needs-review-translation">Hallo'
		],
		[
			'a first text',
			{ b: 'B' },
			']]></source>',
			']]></source>\n    <target state="translated">B</target>'
		],
		['a new name', { a: { key: 'c' } }, "resname='a'", 'resname="c"']
	])('changes only what %s needs', async (_, changes, from, to) => {
		expect(await edit('xliff', file, changes)).toBe(file.replace(from, to));
	});
});
