import type { ImportDeclaration } from 'acorn';
import { quoted, type Style } from './style.js';

export type Specifier = ImportDeclaration['specifiers'][number];

/** @param isPadded Whether there are spaces inside the braces. */
export function printImport(
	specifiers: string[],
	source: string,
	{ quote, hasSemicolons }: Style,
	isPadded: boolean
): string {
	const list = isPadded ? `{ ${specifiers.join(', ')} }` : `{${specifiers.join(', ')}}`;
	return `import ${list} from ${quoted(source, quote)}${hasSemicolons ? ';' : ''}`;
}

/**
 * An import with some specifiers changed, dropped or added, in its layout and with its comments.
 * Empty if none is left.
 */
export function reprintImport(
	code: string,
	node: ImportDeclaration,
	changed: Map<Specifier, string | undefined>,
	added: string[]
): string {
	const textOf = (one: Specifier): string | undefined =>
		changed.has(one) ? changed.get(one) : code.slice(one.start, one.end);
	const named: Specifier[] = node.specifiers.filter((one) => one.type === 'ImportSpecifier');
	const unnamed = node.specifiers.filter((one) => !named.includes(one));
	const lead = unnamed.flatMap((one) => textOf(one) ?? []);
	const kept = named.filter(textOf);
	if (kept.length === 0 && added.length === 0) {
		const from = code.slice(node.source.start, node.end);
		return lead.length > 0 ? `import ${lead.join(', ')} from ${from}` : '';
	}

	// Each keeps what followed it. The last one does so only for the sake of a comment.
	const gapAfter = (one: Specifier): string =>
		code.slice(one.end, named[named.indexOf(one) + 1]?.start ?? one.end);
	const last = kept.at(-1);
	const list = kept.map((one) => textOf(one) + (one === last ? '' : gapAfter(one))).join('');
	let end = code.slice(named.at(-1)!.end, node.end);
	if (last && gapAfter(last).includes('/'))
		end = gapAfter(last).replace(/[ \t]*$/, '') + end.replace(/^[ \t]*,?[ \t]*(\r?\n)?/, '');

	const brace = code.indexOf('{', unnamed.at(-1)?.end ?? node.start);
	const opening = code.slice(brace, named[0].start);
	const start =
		unnamed.length > 0 ? `import ${[...lead, ''].join(', ')}` : code.slice(node.start, brace);
	const separator = /^\{\s*\n\s*$/.test(opening) ? `,${opening.slice(1)}` : ', ';
	return start + opening + [list, ...added].filter(Boolean).join(separator) + end;
}
