import type { Node } from '../../scan/syntax/node.js';
import type { SourceEditor } from './source-editor.js';

/** Puts an item before the first of an array or a call, on its own line if that one is. */
export function insertFirst(editor: SourceEditor, list: Node, first: Node, item: string): void {
	const { code, style, edits } = editor;
	const between = code.slice(list.start, first.start);
	const opening = list.start + between.search(/[[(]/) + 1;
	if (between.includes('\n'))
		edits.insert(opening, `${style.newline}${edits.indentAt(first.start)}${item},`);
	else edits.insert(opening, `${item}, `);
}
