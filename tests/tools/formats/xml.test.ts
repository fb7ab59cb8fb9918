import fc from 'fast-check';
import { builtInFormats } from 'runeglot/config';
import { expect, test } from 'vitest';

const xliff = builtInFormats.find(({ name }) => name === 'xliff')!;
const context = { path: 'de.xlf', locale: 'de', sourceLocale: 'en' };

const sound = fc.constantFrom(
	...['a', ' ', '\n', '\r\n', '\t', '>', '"', "'", '😀', '\u2028', ']]'],
	...['&amp;', '&lt;', '&#10;', '&#x1F600;', '<![CDATA[<&]]>', '<!-- - -->'],
	...['<mrk mtype="a\n&quot;">m</mrk>', "<ph id='1'>&lt;</ph>", '<x id="1" equiv-text="a\tb"/>'],
	'<p:mrk xmlns:p="u">n</p:mrk>'
);
const faulty = fc.constantFrom(
	...['&', '&nbsp;', '<', '</mrk>', '<mrk>', '<!-- -- -->', '<q:mrk/>'],
	...['<mrk a="1" a="2"/>', '<mrk a=1/>', '<mrk a="<"/>']
);
const content = fc
	.array(fc.oneof({ weight: 12, arbitrary: sound }, faulty), { maxLength: 5 })
	.map((pieces) => pieces.join(''));

test('XML reads and changes alike whether or not it takes the quick way', async () => {
	const outcome = async (text: string) => {
		try {
			const read = await xliff.read(text, context);
			const entries = read.entries.map((each) => ({
				...each,
				text: 'New',
				state: 'done' as const
			}));
			return { read, written: await xliff.write!(entries, context, text) };
		} catch (error) {
			return { read: (error as Error).message, written: '' };
		}
	};
	// Only the full parser takes a processing instruction.
	const DETOUR = '<?detour?>';

	await fc.assert(
		fc.asyncProperty(content, content, async (first, second) => {
			const units = [first, second].map(
				(text, id) =>
					`<trans-unit id="${id}"><source>S</source><target>${text}</target></trans-unit>`
			);
			const file = `<?xml version="1.0"?>\n<xliff version="1.2"><file><body>\n${units.join('\n')}</body></file></xliff>`;
			const { read, written } = await outcome(file + DETOUR);
			expect(await outcome(file)).toEqual({ read, written: written.replace(DETOUR, '') });
		}),
		{ seed: 15, numRuns: 300 }
	);
});
