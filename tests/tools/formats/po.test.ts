import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { edit, projectOf, read, texts, textsOf } from './files.js';
import { hasGettext, msgcat, msgfmt } from './gettext-programs.js';

const file = `# About the file
msgid ""
msgstr ""
"Language: de\\n"

# Ask Kim
#. On the button
#: src/a.ts:1 src/b.ts:2
#, fuzzy, no-wrap
#| msgid "House"
msgctxt "real estate"
msgid "Home"
msgstr "Haus"

msgid "Hi {name}"
msgstr ""
"Hallo \\"{name}\\",\\n"
"\\303\\274"

msgid "Soon"
msgstr ""

#~ msgid "Old"
#~ msgstr "Alt"
`;

describe('reading PO', () => {
	test('gives texts, states, contexts, descriptions and references', async () => {
		expect(await read('po', file)).toEqual({
			locale: 'de',
			problems: [],
			entries: [
				{
					key: 'Home @@ real estate',
					text: 'Haus',
					state: 'review',
					context: 'real estate',
					description: 'On the button',
					references: ['src/a.ts:1', 'src/b.ts:2'],
					line: 12
				},
				{ key: 'Hi {name}', text: 'Hallo "{name}",\nü', state: 'done', line: 15 },
				{ key: 'Soon', text: '', state: 'untranslated', line: 20 }
			]
		});
	});

	test('takes msgid as the text in the source locale', async () => {
		expect(await texts('po', 'msgid "Soon"\nmsgstr ""', 'en')).toEqual({ Soon: 'Soon' });
	});

	test.each([
		['msgid "a"\nmsgstr "say "hi" now"', 2, '\\" for each quote'],
		['msgid "a"\nmsgstr "open', 2, 'Not valid PO'],
		['msgid "a"\n\nmsgid "b"\nmsgstr ""', 3, 'Put msgstr here'],
		['msgid "a"\nmsgstr ""\nmsgid "b"', 3, 'has no msgstr'],
		['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', 3, 'Put msgstr[0] here']
	])('stops at %j, with the line and the fix', async (text, line, fix) => {
		expect((await read('po', text)).problems).toMatchObject([
			{ line, fatal: true, message: expect.stringContaining(fix) }
		]);
	});

	test('asks about %s in a file that shows no other sign of gettext', async () => {
		const { problems } = await read('po', 'msgid "Hi %s"\nmsgstr "Hallo %s"');
		expect(problems).toMatchObject([{ code: 'ambiguous', line: 1 }]);
		expect((await read('po', 'msgid "50%discount"\nmsgstr ""')).problems).toEqual([]);
	});
});

describe('writing PO', () => {
	const home = 'Home @@ real estate';

	test.each([
		['a text', { Soon: 'Bald' }, '"Soon"\nmsgstr ""', '"Soon"\nmsgstr "Bald"'],
		['an approval', { [home]: 'Haus' }, 'fuzzy, no-wrap\n#| msgid "House"', 'no-wrap'],
		['a moved call', { [home]: { references: ['src/c.ts:3'] } }, 'a.ts:1 src/b.ts:2', 'c.ts:3'],
		['a description', { [home]: { description: 'A link' } }, 'On the button', 'A link'],
		['a new name', { [home]: { key: 'Flat @@ real estate' } }, '"Home"', '"Flat"'],
		['a new entry', { New: 'Neu' }, '#~ msgid', 'msgid "New"\nmsgstr "Neu"\n\n#~ msgid'],
		['a removal', { Soon: null }, 'msgid "Soon"\nmsgstr ""\n\n', '']
	])('changes only what %s needs', async (_, changes, from, to) => {
		expect(await edit('po', file, changes)).toBe(file.replace(from, to));
	});
});

describe.each(['po', 'gettext'])('text from the code, extracted to %s', (format) => {
	async function extracted() {
		const project = await projectOf({ 'en.po': '', 'ru.po': '' }, { format, sources: '*.ts' });
		writeFileSync(
			join(project.root, 'my page.ts'),
			`import { makeI18n, msg, plural } from 'runeglot';
const { t } = makeI18n({ en: {} }, 'en');
// i18n: On the "front" door
t.context('real estate')\`Home\`;
t\`Home\`;
t\`Welcome back, \${user.name}!\`;
t\`You have \${plural(n, { one: '# apple', other: '# apples' })}\`;
t\`It's 100% {free} \\\\ "yours"\\n\`;
msg\`Read the <link>terms</link>, %s.\`;
`
		);
		await project.extract();
		await project.save();
		const files = ['en.po', 'ru.po'].map((name) => readFileSync(join(project.root, name), 'utf8'));
		return { project, files };
	}

	test('has its msgid, msgctxt, references and comments', async () => {
		const { project, files } = await extracted();
		expect(project.problems).toEqual([]);
		expect(project.entries().size).toBe(6);
		for (const text of files) {
			expect(text).toContain(
				'#. On the "front" door\n#: \u2068my page.ts\u2069:4\nmsgctxt "real estate"\nmsgid "Home"\n'
			);
			expect(text).toContain('msgid "Welcome back, {name}!"');
		}
	});

	test.skipIf(!hasGettext)('passes msgfmt, and survives msgcat', async () => {
		const { project, files } = await extracted();
		for (const [index, locale] of ['en', 'ru'].entries()) {
			expect(msgfmt(files[index])).toBe('');
			const { entries } = await read(format, msgcat(files[index]), locale);
			expect(textsOf(entries)).toEqual(textsOf(project.entries(locale).values()));
			expect(entries[0].references).toEqual(['my page.ts:4']);
		}
	});
});
