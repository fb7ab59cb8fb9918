import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { edit, formatNamed, projectOf, read, scratchFolder, texts, textsOf } from './files.js';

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
const approved = (answer: string, target: string) =>
	unit(target).replace('>', ` approved="${answer}">`);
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
		[version1(approved('no', '<target state="translated">Hallo</target>')), 'review'],
		[version1(approved('no', '')), 'untranslated'],
		[version1(approved('yes', '<target>Hallo</target>')), 'done'],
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

	test('keeps `approved` in step with the state, also through a move', async () => {
		const open = version1(approved('no', '<target>Hallo</target>'));
		const done = await edit('xliff', open, { a: { key: 'b', state: 'done' } });
		expect(done).toBe(open.replace('"no"', '"yes" resname="b"'));
		expect(await edit('xliff', done, { b: { state: 'review' } })).toContain('approved="no"');
	});
});

describe('an export', () => {
	const exported = (name: string, source: string, text: string) =>
		formatNamed(name).write!([{ key: 'a', source, text, state: 'done' }], {
			path: 'de.xlf',
			locale: 'de',
			sourceLocale: 'en',
			export: true
		});

	test("protects values and tags, with the source's ids in the target", async () => {
		const texts = ['{a} & <b>{n, number}</b><br/>', '<b>{n, number}</b> {a} {a}'] as const;
		expect(await exported('xliff', ...texts)).toContain(
			'><bpt id="2">&lt;b&gt;</bpt><ph id="3">{n, number}</ph><ept id="2">&lt;/b&gt;</ept> <ph id="1">{a}</ph> <ph id="5">{a}</ph></target>'
		);
		expect(await exported('xliff2', ...texts)).toMatch(
			/<target><pc id="2" equivStart="&lt;b&gt;"[^>]*><ph id="3" equiv="\{n, number\}"[^>]*><\/pc> <ph id="1"/
		);
	});

	test('leaves the frame of a plural as text, for a language to add its forms', async () => {
		expect(await exported('xliff', '{n, plural, one {# day} other {# days}}', 'x')).toContain(
			'<source>{n, plural, one {<ph id="1">#</ph> day} other {<ph id="2">#</ph> days}}</source>'
		);
	});

	test.each([
		"d’{city} '{'x'}' '<b>' it''s",
		'😀 {g, select, b {<b>#</b>} 1 {{x}} other {}} <i>open <b><u></b></u>',
		'<b>{n, plural, offset:1 =0 {a} other {<0>#</0><br>}}</b>',
		'\n {d, date, ::yMMMd}\t<b >x</b >\n',
		'{broken <b>',
		'{PH} \u0007 {a}',
		'%@ and %d'
	])('gives %j back', async (text) => {
		for (const name of ['xliff', 'xliff2']) {
			expect(await read(name, await exported(name, text, text))).toMatchObject({
				problems: [],
				entries: [{ source: text, text }]
			});
		}
	});

	test.each([
		['xliff', '<g id="1">Hallo <x id="2"/></g>'],
		['xliff', '<bpt id="1"/>Hallo <ph id="2"/><ept id="1"/>'],
		['xliff2', '<pc id="1">Hallo <ph id="9" copyOf="2"/></pc>'],
		['xliff2', '<sc id="1"/>Hallo <ph id="2"/><ec startRef="1"/>']
	])('in %s is read when a tool leaves only the ids: %s', async (name, target) => {
		const file = (await exported(name, '<b>Hi {name}</b>', 'TEXT')).replace('TEXT', target);
		expect(await texts(name, file)).toEqual({ a: '<b>Hallo {name}</b>' });
	});
});

const from = (original: string, source: string, target?: string) =>
	version1(
		`<trans-unit id="a"><source>${source}</source>${target ? `<target>${target}</target>` : ''}</trans-unit>`
	).replace('<file', `<file original="${original}"`);
const x = (id: string, text?: string) =>
	`<x id="${id}"${text ? ` equiv-text="${text.replaceAll('<', '&lt;').replaceAll('>', '&gt;')}"` : ''}/>`;

describe("Angular's placeholders", () => {
	const links =
		`${x('START_LINK', '<a href=1>')}A${x('CLOSE_LINK', '</a>')}${x('LINE_BREAK', '<br />')}` +
		`${x('START_LINK_1', '<a href=2>')}B${x('CLOSE_LINK', '</a>')}`;

	test.each([
		[x('PH', 'user.name'), '{user_name}'],
		[`l'${x('INTERPOLATION', '{{ user?.city | uppercase }}')} {x}`, "l''{user_city} '{'x'}'"],
		[x('INTERPOLATION_1', '{{ a + b }}'), '{interpolation_1}'],
		[x('count', 'this.items.length'), '{count}'],
		[x('PH', 'day | date') + x('PH_1', 'day | time'), '{day}{ph_1}'],
		[x('ICU', '{n, plural, other {x}}'), '{icu}'],
		[
			`{VAR_PLURAL, plural, other {#${x('INTERPOLATION', '{{ n }}')}}}`,
			"{VAR_PLURAL, plural, other {'#'{n}}}"
		],
		[`${x('START_BOLD_TEXT', '<b class=x>')}A${x('CLOSE_BOLD_TEXT', '</b>')}`, '<b>A</b>'],
		[links, '<link>A</link><br/><link_1>B</link_1>']
	])('%s are read as %s, and written back', async (xml, a) => {
		const file = from('ng2.template', xml, xml);
		expect(await texts('xliff', file)).toEqual({ a });
		expect(await edit('xliff', file, { a: `Neu ${a}` })).toBe(
			from('ng2.template', xml, `Neu ${xml}`)
		);
	});

	test('are known without the header, and by their ids alone', async () => {
		const file = from('other', x('PH', 'user.name'), `Hallo ${x('PH')}`);
		expect(await texts('xliff', file)).toEqual({ a: 'Hallo {user_name}' });
		const bare = version1(unit('<target>Hallo <x id="1" equiv-text="user.name"/></target>'));
		expect(await texts('xliff', bare)).toEqual({ a: 'Hallo {user_name}' });
	});

	test('are read and written in XLIFF 2.0', async () => {
		const xml =
			'<pc id="0" equivStart="START_LINK" equivEnd="CLOSE_LINK" dispStart="&lt;a href=1&gt;"><ph id="1" equiv="INTERPOLATION" disp="{{ name }}"/></pc>';
		const file = version2(`<segment><source>${xml}</source><target>${xml}</target></segment>`);
		expect(await texts('xliff', file)).toEqual({ a: '<link>{name}</link>' });
		expect(await edit('xliff', file, { a: '<link>{name}</link>!' })).toContain(`${xml}!</target>`);
	});

	test("have the source locale's names, where a translation's copy is older", async () => {
		const old = x('PH', 'oldName');
		const project = await projectOf({
			'en.xlf': from('ng2.template', x('PH', 'name')).replace(' target-language="de"', ''),
			'de.xlf': from('ng2.template', old, `Hallo ${old}`)
		});
		expect(textsOf(project.entries('de').values())).toEqual({ a: 'Hallo {name}' });
	});

	test('hold a new message, and refuse what they cannot', async () => {
		const file = from('ng2.template', 'Hi');
		const b = "{n, plural, one {<myTag>#</myTag>} other {l''{who} {sum, number, percent}<br/>}}";
		const written = await edit('xliff', file, { b: { text: b, source: b } });
		expect((await read('xliff', written)).entries[1]).toMatchObject({ text: b, source: b });
		await expect(edit('xliff', file, { a: '<b>open' })).rejects.toMatchObject({ key: 'a' });
	});
});

describe("Xcode's placeholders", () => {
	test.each([
		['%@ has %lld', '%2$lld hat %1$@', '{1} hat {0}'],
		['%d%% {done}', "l'%d%% {x}", "l''{0}% '{'x'}'"],
		['%.1f km', '%.1f km', '{0, number, ::.0 group-off} km'],
		['A 50% chance', '50 %ige Chance', '50 %ige Chance']
	])('in %j and %j are read as %s, and written back', async (source, target, a) => {
		const file = from('en.lproj/Localizable.strings', source, target);
		expect(await texts('xliff', file)).toEqual({ a });
		expect(await edit('xliff', file, { a: `${a}!` })).toBe(file.replace('</target>', '!$&'));
	});

	test('are known by %@ where a platform has written the file anew', async () => {
		expect(await texts('xliff', from('app', 'Hi %@', 'Hallo %@'))).toEqual({ a: 'Hallo {0}' });
	});

	test.each(['{name}', '{0, plural, other {#}}'])('cannot hold %s', async (a) => {
		const file = from('Localizable.strings', 'Hi %@', 'Hallo %@');
		await expect(edit('xliff', file, { a })).rejects.toMatchObject({
			code: 'unsupported',
			key: 'a'
		});
	});
});
