import { keyWithoutContext } from '../../catalog/entry-key.js';
import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, WrittenEntry } from '../../catalog/format.js';
import { knownPluralForms } from '../gettext/known-forms.js';
import { pluralRulesOf } from '../icu/plural-rules.js';
import { endOfPreviousLine, lineEndOf, startOfLine } from '../text/lines.js';
import { applySplices, type Splice } from '../text/splice.js';
import { occupied } from '../occupied.js';
import { valueOf } from '../value.js';
import { withFlag } from './codec.js';
import { keyOf, PoDocument } from './document.js';
import { isHeader, newHeader, type Syntax } from './header.js';
import { withNotes } from './notes.js';
import { pad, unpad } from './padding.js';
import { emptyMessage, type PoBlock, type PoMessage } from './parse.js';
import { changesTo, printMessage } from './print.js';

export function writePo(
	syntax: Syntax,
	entries: WrittenEntry[],
	context: FormatContext,
	previous?: string
): string {
	if (previous !== undefined && !previous.trim() && !entries.length) return previous;
	const eol = lineEndOf(previous ?? '');
	const start = previous?.trim() ? previous : printMessage(headerFor(syntax, context), eol);
	const finalEol = /[\r\n]$/.test(start);
	const text = finalEol ? start : start + eol;

	const document = new PoDocument(text, context, syntax);
	const wanted = new Set(entries.map(({ key }) => key));
	const blocks = document.blocks.filter((block) => !isHeader(block));
	const unread = new Map(blocks.filter((b) => !b.obsolete).map((b) => [keyOf(b.message), b]));
	const renamed = new Set<PoBlock>();
	const splices: Splice[] = [];
	let added = '';

	for (const entry of entries) {
		const { key, renamedFrom } = entry;
		let current = document.entries.get(key);
		if (!current && unread.has(key)) {
			if (valueOf(entry) === null) continue;
			throw occupied(key, unread.get(key)!.line);
		}
		if (!current && renamedFrom !== undefined && !wanted.has(renamedFrom)) {
			current = document.entries.get(renamedFrom);
			if (current && renamed.has(current.block)) current = undefined;
			if (current) renamed.add(current.block);
		}
		const message = revise(current?.block.message, current?.entry, entry, document);
		if (!current) added += eol + printMessage(message, eol);
		else splices.push(...changesTo(current.block, message, eol));
	}

	for (const block of blocks) {
		const key = keyOf(block.message);
		const known = document.entries.has(key);
		if (block.obsolete) {
			if (wanted.has(key) && !known) splices.push(...retire(block, text));
		} else if (known && !wanted.has(key) && !renamed.has(block)) splices.push(removal(block, text));
	}
	// Obsolete entries stay last.
	const end = document.blocks.findLast(({ obsolete }) => !obsolete)?.lines.at(-1)!.end;
	splices.push([end ?? text.length, end ?? text.length, added]);

	const result = applySplices(text, splices);
	return finalEol ? result : result.slice(0, endOfPreviousLine(result, result.length));
}

const headerFor = (syntax: Syntax, context: FormatContext): PoMessage =>
	newHeader(
		context.locale ?? context.sourceLocale,
		syntax,
		syntax === 'gettext' ? knownPluralForms(pluralRulesOf(context)) : undefined
	);

/** `before`, changed only where `entry` differs from what was read from it. */
function revise(
	before: PoMessage | undefined,
	read: Entry | undefined,
	entry: Entry,
	document: PoDocument
): PoMessage {
	let message = before ?? emptyMessage();
	const moved = read?.key !== entry.key;
	if (moved) {
		// A key spells its context, so a rename keeps the msgctxt even if the entry does not name it.
		const context = entry.context ?? message.context;
		const id = keyWithoutContext(entry.key, context);
		message = { ...message, id, context: id === entry.key ? undefined : context };
	}
	const extracted = withNotes(message.extracted, {
		description: entry.description || undefined,
		context: (!message.context && entry.context) || undefined,
		stamp: entry.stamp
	});
	message = { ...message, extracted, references: entry.references ?? [] };

	const value = valueOf(entry);
	if (!read || moved || value !== valueOf(read)) {
		message = unpad(message);
		if (!read || (document.textOf(message) ?? null) !== value) {
			message = document.codec.encode(message, entry);
		}
		const empty = value === '' ? 'on purpose' : undefined;
		message = pad({ ...message, extracted: withNotes(message.extracted, { empty }) });
		checkWritable(message, entry.key);
	}
	if (entry.source !== undefined) {
		const source = document.codec.shows(message, entry.source) ? undefined : entry.source;
		message = { ...message, extracted: withNotes(message.extracted, { source }) };
	}
	if (entry.state === read?.state) return message;
	const fuzzy = entry.state === 'review' || entry.state === 'stale';
	return { ...message, flags: withFlag(message.flags, 'fuzzy', fuzzy) };
}

function checkWritable({ id, context, strings }: PoMessage, key: string): void {
	if (!id && context === undefined) {
		throw new FileError('unsupported', 'In PO the empty key is the header. Use another.', { key });
	}
	const all = [id, context, ...strings].join();
	if (all.includes('\0') || all.includes('\x04')) {
		const message = 'PO cannot hold the control characters U+0000 and U+0004. Remove them.';
		throw new FileError('unsupported', message, { key });
	}
}

/** Takes the blank line above along with the entry. */
function removal({ lines }: PoBlock, text: string): Splice {
	const { start } = lines[0];
	const above = startOfLine(text, endOfPreviousLine(text, start));
	return [text.slice(above, start).trim() ? start : above, lines.at(-1)!.end, ''];
}

/** msgfmt counts an obsolete entry as a duplicate of a new one, so it becomes a plain comment. */
const retire = ({ lines }: PoBlock, text: string): Splice[] =>
	lines.map(({ start, end }) => [start, end, text.slice(start, end).replace(/^\s*#(?! )/, '# ')]);
