import type { ExportNamedDeclaration } from 'acorn';
import { UNKNOWN } from '../../scan/bindings/origin.js';
import { forEachName } from '../../scan/bindings/scope.js';
import { spelledName, unwrap, type Node } from '../../scan/syntax/node.js';
import { CannotEdit } from './cannot-edit.js';
import type { SourceEditor } from './source-editor.js';

/** What declares each name in `export const a = …` or `export function a`. */
function declarersOf({ declaration }: ExportNamedDeclaration): Node[] {
	if (!declaration) return [];
	return declaration.type === 'VariableDeclaration'
		? declaration.declarations.map(({ id }) => id)
		: [declaration.id];
}

/** The statement that exports a name, if there is one. */
export function findExport(editor: SourceEditor, name: string): ExportNamedDeclaration | undefined {
	return editor.program!.body.find((node): node is ExportNamedDeclaration => {
		if (node.type !== 'ExportNamedDeclaration') return false;
		const names = node.specifiers.map(({ exported }) => spelledName(exported));
		for (const pattern of declarersOf(node))
			forEachName(
				pattern,
				() => UNKNOWN,
				(one) => names.push(one)
			);
		return names.includes(name);
	});
}

/** What a statement that declares one export gives it: a function, or a variable's value. */
export function valueOf({ declaration }: ExportNamedDeclaration): Node | undefined {
	if (declaration?.type !== 'VariableDeclaration') return declaration ?? undefined;
	const [{ id, init }, ...others] = declaration.declarations;
	return id.type === 'Identifier' && init && !others.length ? unwrap(init) : undefined;
}

/** Throws `CannotEdit` if a new export might hide one that the module passes on. */
export function requireNoExportAll(editor: SourceEditor, name: string): void {
	if (editor.program!.body.some((node) => node.type === 'ExportAllDeclaration'))
		throw new CannotEdit(`its \`export *\` may already give a ${name}`);
}

/** Adds `export const name = value` to a module that does not export that name yet. */
export function addExport(editor: SourceEditor, name: string, value: string): void {
	requireNoExportAll(editor, name);
	editor.append(`export const ${name} = ${value};`);
}

/** Turns an export into a local variable of another name, so that ours can wrap it. */
export function demoteExport(
	editor: SourceEditor,
	node: ExportNamedDeclaration,
	name: string,
	local: string
): void {
	const [id, ...others] = declarersOf(node);
	if (editor.count(local)) throw new CannotEdit(`the name ${local} is taken there`);
	if (node.source && node.specifiers.length === 1) {
		const imported = editor.textOf(node.specifiers[0].local);
		editor.edits.replace(
			{ start: node.start, end: node.source.start },
			`import { ${imported} as ${local} } from `
		);
	} else if (id?.type === 'Identifier' && !others.length && editor.count(name) === 1) {
		editor.edits.remove({ start: node.start, end: node.declaration!.start });
		editor.edits.replace({ start: id.start, end: id.start + name.length }, local);
	} else
		throw new CannotEdit(`it has a ${name} of its own, in a form that cannot be wrapped safely`);
}
