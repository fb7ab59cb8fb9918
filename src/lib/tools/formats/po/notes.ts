/**
 * What PO has no keyword for is kept in extracted comments, which editors show to translators:
 * `#. Source text: "Hello"`. The quotes, which are JSON's, tell a note from a description.
 * Flags would not do, since gettext's programs drop those that they do not know.
 */
const LABELS = {
	source: 'Source text',
	context: 'Context',
	count: 'Counted by',
	icu: 'ICU text',
	syntax: 'Syntax',
	padded: 'Padded at',
	stamp: 'Stamp',
	/** An empty msgstr otherwise means untranslated. */
	empty: 'Empty'
};

export type Notes = Partial<Record<keyof typeof LABELS | 'description', string>>;

const NAMES = Object.keys(LABELS) as (keyof typeof LABELS)[];

function valueAfter(label: string, line: string): string | undefined {
	if (!line.startsWith(label) || !line.startsWith(': "', label.length)) return;
	try {
		return JSON.parse(line.slice(label.length + 2));
	} catch {
		return undefined;
	}
}

export function readNotes(extracted: string[]): Notes {
	const notes: Notes = {};
	const description = extracted.filter(
		(line) =>
			!NAMES.some((name) => {
				const value = valueAfter(LABELS[name], line);
				if (value !== undefined) notes[name] = value;
				return value !== undefined;
			})
	);
	notes.description = description.join('\n') || undefined;
	return notes;
}

/** `extracted` with some notes changed. It is returned as it is if they hold already. */
export function withNotes(extracted: string[], changes: Notes): string[] {
	const current = readNotes(extracted);
	const names = Object.keys(changes) as (keyof Notes)[];
	if (names.every((name) => changes[name] === current[name])) return extracted;
	const notes = { ...current, ...changes };
	return [
		...(notes.description?.split(/\r\n?|\n/) ?? []),
		...NAMES.filter((name) => notes[name] !== undefined).map(
			(name) => `${LABELS[name]}: ${JSON.stringify(notes[name])}`
		)
	];
}
