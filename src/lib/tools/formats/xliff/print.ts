import type { Entry } from '../../catalog/entry.js';
import { looksIndented } from './content.js';
import { NOTE_FIELDS, NOTE_KINDS, type NoteField } from './document.js';
import type { Print } from './spelling/spelling.js';
import type { Version } from './version.js';
import { escapeText, withAttributes } from './xml.js';

export const indented = (lines: string[], step: string): string[] =>
	lines.map((line) => step + line);

export const noteLines = (entry: Entry, field: NoteField, { noteKind }: Version): string[] =>
	[entry[field] || []]
		.flat()
		.map((text) => `<note ${noteKind}="${NOTE_KINDS[field]}">${escapeText(text)}</note>`);

/** A `<source>` or `<target>` from its start tag. */
export function textElement(tag: string, text: string, print: Print): string {
	const start = withAttributes(
		tag.replace(/\s*\/>$/, '>'),
		looksIndented(text) ? { 'xml:space': 'preserve' } : {}
	);
	return `${start}${print(text)}</${/[^\s<>]+/.exec(start)![0]}>`;
}

/** Whether a tag needs no state added: a text without one is done, and some files give none. */
export const impliesState = (tag: string, { text, state }: Entry): boolean =>
	state === 'done' && !!text && !/\sstate\s*=/.test(tag);

export function targetElement(entry: Entry, version: Version, print: Print, old?: string): string {
	const keeps = version.segmented || (old && impliesState(old, entry));
	const tag = withAttributes(old ?? '<target>', keeps ? {} : version.attributes[entry.state]);
	return textElement(tag, entry.text, print);
}

export function segmentLines(entry: Entry, version: Version, print: Print, step: string): string[] {
	const texts = [textElement('<source>', entry.source ?? '', print)];
	if (entry.state !== 'untranslated') texts.push(targetElement(entry, version, print));
	if (!version.segmented) return texts;
	return [
		withAttributes('<segment>', version.attributes[entry.state]),
		...indented(texts, step),
		'</segment>'
	];
}

export function unitLines(
	entry: Entry,
	id: string,
	version: Version,
	print: Print,
	step: string
): string[] {
	const notes = NOTE_FIELDS.flatMap((field) => noteLines(entry, field, version));
	const segment = segmentLines(entry, version, print, step);
	const content = !version.segmented
		? [...segment, ...notes]
		: [...(notes.length ? ['<notes>', ...indented(notes, step), '</notes>'] : []), ...segment];
	const attributes = { id, [version.key]: entry.key, 'xml:space': 'preserve' };
	return [
		withAttributes(`<${version.unit}>`, attributes),
		...indented(content, step),
		`</${version.unit}>`
	];
}
