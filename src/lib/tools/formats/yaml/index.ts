import { basename } from 'node:path';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { isSameLocale } from '../same-locale.js';
import type { Member } from '../tree/member.js';
import { readTree } from '../tree/read.js';
import { writeTree, type TreeSyntax } from '../tree/write.js';
import { valueOf } from '../value.js';
import { applyYamlEdit } from './apply.js';
import { parseYaml } from './parse.js';

/** The map of messages. Rails and its kin put it under one key, the locale. */
function messagesIn(text: string, { locale, path }: FormatContext): Member {
	const root = parseYaml(text);
	const [only] = root.members;
	const wraps =
		root.members.length === 1 &&
		(only.kind === 'map' || only.kind === 'null') &&
		(locale ? [locale] : basename(path).split('.')).some((name) => isSameLocale(only.name, name));
	return wraps ? { ...only, kind: 'map' } : root;
}

export function read(text: string, context: FormatContext): ReadResult {
	const root = messagesIn(text, context);
	return { ...readTree(root), ...(root.name && { locale: root.name }) };
}

export function write(entries: WrittenEntry[], context: FormatContext, previous = ''): string {
	const syntax: TreeSyntax = { parse: (text) => messagesIn(text, context), apply: applyYamlEdit };
	let text = previous;
	let stray: string | undefined;
	// Changing an anchored text changes its aliases too. A second pass gives them their own.
	for (let pass = 0; pass < 2; pass++) {
		text = writeTree(syntax, entries, text);
		// A line comes and goes with the line end before it, which a file's first line lacks.
		if (!/^[\r\n]/.test(previous)) text = text.replace(/^(\r\n?|\n)/, '');
		if (!previous && text) text = text.replace(/\n?$/, '\n');
		stray = strayKey(entries, text, context);
		if (stray === undefined) return text;
	}
	throw new FileError(
		'unsupported',
		'This change would alter other messages too, through an anchor or an alias. Make it by hand.',
		{ key: stray }
	);
}

/** A key that the text does not hold as it should. YAML has many layouts, so edits are read back. */
function strayKey(
	entries: WrittenEntry[],
	text: string,
	context: FormatContext
): string | undefined {
	const values = new Map(read(text, context).entries.map((entry) => [entry.key, valueOf(entry)]));
	for (const entry of entries) {
		if ((values.get(entry.key) ?? null) !== valueOf(entry)) return entry.key;
		values.delete(entry.key);
	}
	return values.keys().next().value;
}
