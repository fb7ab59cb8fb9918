import { builtInFormats } from 'runeglot/config';
import { describe, expect, test } from 'vitest';

/** Each has the texts `A` and `B`, and room for blank lines at the `§`. */
const FILES = {
	yaml: 'a: A\n§b: B\n',
	csv: 'key,de\na,A\n§b,B\n',
	po: 'msgid "a"\nmsgstr "A"\n§msgid "b"\nmsgstr "B"\n',
	fluent: 'a = A\n§b = B\n',
	xliff: `<xliff version="1.2"><file><body>
<trans-unit id="a"><source>a</source><target state="translated">A</target></trans-unit>
§<trans-unit id="b"><source>b</source><target state="translated">B</target></trans-unit>
</body></file></xliff>`
};
const context = { path: 'de', locale: 'de', sourceLocale: 'en' };
const formatOf = (wanted: string) => builtInFormats.find(({ name }) => name === wanted)!;

describe.each(['\n', '\r\n', '\r'])('many blank lines that end in %j', (eol) => {
	// Enough for several of the pieces in which line ends are read, and with a CRLF across two.
	const blank = '\n   \n'.repeat(20_000);

	test.each(Object.entries(FILES))('are counted and kept in %s', async (name, file) => {
		const { read, write } = formatOf(name);
		const text = file.replace('§', blank).replaceAll('\n', eol);
		const { entries, problems } = await read(text, context);
		const line = file.slice(0, file.indexOf('§')).split('\n').length + 40_000;
		expect(problems).toEqual([]);
		expect(entries).toMatchObject([{ text: 'A' }, { text: 'B', line }]);
		if (!write) return;
		const edited = [entries[0], { ...entries[1], text: 'C' }];
		expect(await write(edited, context, text)).toBe(text.replace('B', 'C'));
	});

	const gap = '\n'.repeat(20);
	test.each([
		['yaml', `a: |-\n  A\n${gap}  B\n${gap}b: C\n`, `A\n${gap}B`],
		['yaml', `a: |-\n${gap}  A\nb: C\n`, `${gap}A`],
		['yaml', `a: |+\n  A\n${gap}b: C\n`, `A\n${gap}`],
		['yaml', `a: A\n${gap}  B\nb: C\n`, `A${gap}B`],
		['csv', `key,de\n${gap}a,"A\n${gap}B"\n${gap}b,C\n`, `A\n${gap}B`],
		['fluent', `a = A\n${gap}{"B"}\n${gap}b = C\n`, `A\n${gap}B`],
		['fluent', `a = A\n${gap}  B  \n${gap}b = C\n`, `A\n${gap}B`]
	])('stay inside a text of %s: %#', async (name, file, text) => {
		const { entries } = await formatOf(name).read(file.replaceAll('\n', eol), context);
		expect(entries).toMatchObject([{ text }, { text: 'C' }]);
	});
});

test('a long run of spaces in JSON is kept in a text, and passed over elsewhere', async () => {
	const gap = ' '.repeat(300);
	const file = `{${gap}/* "${gap}*/ "a":${gap}"\\"${gap}", // "${gap}\n"b": "B"${gap}}`;
	const { read, write } = formatOf('json');
	const { entries } = await read(file, context);
	expect(entries).toMatchObject([{ text: `"${gap}` }, { text: 'B', line: 2 }]);
	const edited = [entries[0], { ...entries[1], text: 'C' }];
	expect(await write!(edited, context, file)).toBe(file.replace('B', 'C'));
});
