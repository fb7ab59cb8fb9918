import type { Entry } from '../catalog/entry.js';
import type { FileProblem } from '../catalog/format.js';

/** Says that a file is another tool's, at the entry that shows it. */
export const looksLike = (
	what: string,
	format: string,
	{ key, line }: Partial<Entry>
): FileProblem => ({
	code: 'dialect',
	message: `This looks like ${what}, but the file is read as plain ICU messages. Set \`format: '${format}'\`; if they are plain, set \`severity: { dialect: 'off' }\`.`,
	line,
	...(key && { key })
});

/** The first entry whose key ends in `other` and that has a twin which ends in `one`. */
export function findPluralPair(entries: Entry[], separator: string): Entry | undefined {
	const others = entries.filter(({ key }) => key.endsWith(separator + 'other'));
	if (!others.length) return;
	const keys = new Set(entries.map(({ key }) => key));
	return others.find(({ key }) => {
		const base = key.slice(0, -'other'.length);
		// With a `two`, they are more likely the steps of something.
		return keys.has(base + 'one') && (!keys.has(base + 'two') || keys.has(base + 'few'));
	});
}
