import type { ImportDeclaration, ImportSpecifier } from 'acorn';
import type { Span } from '../../../scan/scanner.js';
import { DROP_IN } from '../package-exports.js';
import type { Source } from '../source.js';
import type { Printer } from './printer.js';

export interface ImportChanges {
	/** The new text of a specifier, or none to drop it. */
	specifiers: Map<ImportSpecifier, string | undefined>;
	/** What to import from the app's native module. */
	added: string[];
	module: string;
	/** The import that a new one follows, and takes its style from. */
	anchor: ImportDeclaration;
}

/** Changes a file's imports in its own style. */
export function editImports(
	source: Source,
	printer: Printer,
	declarations: ImportDeclaration[],
	changes: ImportChanges
): void {
	const { code } = source;
	const { specifiers, added, module, anchor } = changes;
	const joined = declarations.find(
		(node) =>
			node.source.value === module &&
			node.specifiers.at(-1)?.type === 'ImportSpecifier' &&
			!/^import\s+type\b/.test(source.textOf(node))
	);

	for (const node of declarations) {
		const { start, end } = node;
		const extra = node === joined ? added : [];
		const isChanged =
			extra.length || node.specifiers.some((one) => specifiers.has(one as ImportSpecifier));
		const kept = isChanged
			? printDeclaration(source, node, specifiers, extra)
			: source.textOf(node);
		if (node === anchor && added.length && !joined) {
			const quote = code[node.source.start];
			const pad = /\{[^\s]/.test(source.textOf(node)) ? '' : ' ';
			const hasSemicolon = code[end - 1] === ';';
			const line = `import {${pad}${added.join(', ')}${pad}} from ${quote}${module}${quote}${hasSemicolon ? ';' : ''}`;
			// A comment at the end of the line stays with its import.
			const comment = kept ? (/^[ \t]*\/\/.*/.exec(code.slice(end))?.[0] ?? '') : '';
			const newline = (code.includes('\r\n') ? '\r\n' : '\n') + printer.indentAt(start);
			printer.add({
				start,
				end: end + comment.length,
				print: () => (kept ? kept + comment + newline + line : line)
			});
		} else if (isChanged)
			printer.add({ ...(kept ? { start, end } : withLine(code, node)), print: () => kept });
	}
}

function printDeclaration(
	source: Source,
	node: ImportDeclaration,
	changed: ImportChanges['specifiers'],
	extra: string[]
): string {
	const { code } = source;
	const named = node.specifiers.filter((one) => one.type === 'ImportSpecifier');
	const textOf = (one: ImportSpecifier): string | undefined =>
		changed.has(one) ? changed.get(one) : source.textOf(one);
	const kept = named.filter(textOf);
	if (!kept.length && !extra.length && named.length === node.specifiers.length) {
		// A module of the app's that passes the stores on may also be the one that calls `init`.
		const isPure = [DROP_IN, 'svelte/store'].includes(node.source.value as string);
		return isPure ? '' : `import ${code.slice(node.source.start, node.end)}`;
	}
	// Each keeps what followed it. The last one does so only for the sake of a comment.
	const gapAfter = (one: ImportSpecifier): string =>
		code.slice(one.end, named[named.indexOf(one) + 1]?.start ?? one.end);
	const last = kept.at(-1);
	const list = kept.map((one) => textOf(one) + (one === last ? '' : gapAfter(one))).join('');
	const all = [list, ...extra].filter(Boolean).join(', ');
	let end = code.slice(named.at(-1)!.end, node.end);
	if (!all) end = end.replace(/^\s*,/, '');
	else if (last && gapAfter(last).includes('/')) {
		end = gapAfter(last).replace(/[ \t]*$/, '') + end.replace(/^[ \t]*,?[ \t]*(\r?\n)?/, '');
	}
	return code.slice(node.start, named[0].start) + all + end;
}

/** A statement's whole line, if nothing else is on it. */
function withLine(code: string, { start, end }: Span): Span {
	const before = /(?<=^\uFEFF?|\n)[ \t]*$/.exec(code.slice(0, start))?.[0];
	const after = /^[ \t]*\r?\n/.exec(code.slice(end))?.[0];
	return before === undefined || !after
		? { start, end }
		: { start: start - before.length, end: end + after.length };
}
