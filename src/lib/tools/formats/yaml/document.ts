import { basename } from 'node:path';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, WrittenEntry } from '../../catalog/format.js';
import { isSameLocale } from '../same-locale.js';
import type { Member } from '../tree/member.js';
import { readTree } from '../tree/read.js';
import { writeTree, type TreeSyntax } from '../tree/write.js';
import { valueOf } from '../value.js';
import { applyYamlEdit } from './apply.js';
import { parseYaml } from './parse.js';

/** The map of messages. Rails and its kin put it under one key, the locale. */
export function messagesIn(
	text: string,
	{ locale, path }: Pick<FormatContext, 'locale' | 'path'>
): Member {
	const root = parseYaml(text);
	const [only] = root.members;
	const wraps =
		root.members.length === 1 &&
		(only.kind === 'map' || only.kind === 'null') &&
		(locale ? [locale] : basename(path).split('.')).some((name) => isSameLocale(only.name, name));
	return wraps ? { ...only, kind: 'map' } : root;
}

export const yamlSyntax = (context: FormatContext): TreeSyntax => ({
	parse: (text) => messagesIn(text, context),
	apply: applyYamlEdit
});

/** @param respelled The text that an entry will be read back as, if the syntax spells it anew. */
export function writeYaml(
	syntax: TreeSyntax,
	entries: WrittenEntry[],
	previous: string,
	respelled: (entry: WrittenEntry) => string | null = valueOf
): string {
	let text = previous;
	let stray: string | undefined;
	// Changing an anchored text changes its aliases too. A second pass gives them their own.
	for (let pass = 0; pass < 2; pass++) {
		text = writeTree(syntax, entries, text);
		// A line comes and goes with the line end before it, which a file's first line lacks.
		if (!/^[\r\n]/.test(previous)) text = text.replace(/^(\r\n?|\n)/, '');
		if (!previous && text) text = text.replace(/\n?$/, '\n');
		stray = strayKey(entries, syntax.parse(text), respelled);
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
	root: Member,
	respelled: (entry: WrittenEntry) => string | null
): string | undefined {
	const values = new Map(readTree(root).entries.map((entry) => [entry.key, valueOf(entry)]));
	for (const entry of entries) {
		const value = values.get(entry.key) ?? null;
		if (value !== valueOf(entry) && value !== respelled(entry)) return entry.key;
		values.delete(entry.key);
	}
	return values.keys().next().value;
}
