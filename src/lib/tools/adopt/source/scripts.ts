import type { Program } from 'acorn';
import type { Tree } from '../../scan/syntax/parse.js';
import type { Edits } from './edits.js';
import { restyle, type Style } from './style.js';

/** A parsed file, and the edits that are being made to it. */
export interface EditedFile {
	code: string;
	tree: Tree['root'];
	edits: Edits;
	style: Style;
}

/** The module, or a component's instance script. */
export const mainProgram = (tree: Tree['root']): Program | undefined =>
	tree.type === 'Program' ? tree : (tree.instance?.content as Program | undefined);

/** A component's `<script module>`. */
export const moduleProgram = (tree: Tree['root']): Program | undefined =>
	tree.type === 'Root' ? (tree.module?.content as Program | undefined) : undefined;

/** Adds lines after a statement, and after any comment that ends its line. */
export function insertAfter(
	{ code, edits, style }: EditedFile,
	statement: { start: number; end: number },
	lines: string[]
): void {
	const comment = /^[ \t]*\/\/.*/.exec(code.slice(statement.end))?.[0] ?? '';
	const margin = style.newline + edits.indentAt(statement.start);
	edits.insertFirst(statement.end + comment.length, lines.map((line) => margin + line).join(''));
}

/**
 * Adds lines at the top of a script.
 * @param program Without one, the component gets an instance script.
 */
export function insertAtTop(
	{ code, tree, edits, style }: EditedFile,
	program: Program | undefined,
	lines: string[],
	prefersTypes: boolean
): void {
	const { newline, indent } = style;
	if (tree.type === 'Program') {
		// Directives such as `// @ts-check` only count at the very top.
		const top = /^\uFEFF?((#!|\/\/\/ *<|\/\/ *@ts-(no)?check).*\r?\n)*/.exec(code)![0].length;
		const gap = /^.+/.test(code.slice(top)) ? newline : '';
		edits.insertFirst(top, lines.map((line) => line + newline).join('') + gap);
	} else if (program) {
		const [first] = program.body;
		const startsLine = /^[ \t]*\r?\n/.test(code.slice(program.start));
		const margin = newline + (first && startsLine ? edits.indentAt(first.start) : indent);
		const added = lines.map((line) => margin + line).join('');
		edits.insertFirst(program.start, startsLine ? added : added + (first ? margin : newline));
	} else {
		// Two scripts must be in one language.
		const isTyped = tree.module
			? /\blang=["']?ts/.test(code.slice(tree.module.start, moduleProgram(tree)!.start))
			: prefersTypes;
		const body = lines.map((line) => newline + indent + line).join('');
		const script = `<script${isTyped ? ' lang="ts"' : ''}>${body}${newline}</script>`;
		if (tree.module) edits.insertFirst(tree.module.end, restyle('\n\n', style) + script);
		else edits.insertFirst(code.startsWith('\uFEFF') ? 1 : 0, script + restyle('\n\n', style));
	}
}
