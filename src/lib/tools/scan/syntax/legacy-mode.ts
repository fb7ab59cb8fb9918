import type { Program } from 'acorn';
import type { Node } from './node.js';
import type { Tree } from './parse.js';

export const usesRunes = (code: string): boolean =>
	/(?<![\w$])\$(state|derived|props|effect)\s*[(<.]/.test(code);

/**
 * Where a component shows that it is in legacy mode, if it is. Svelte then updates markup only for
 * the stores and variables that it names, so a call of `t` would keep its first language.
 */
export function legacySign(
	root: Tree['root'],
	code: string,
	runesAreOff = false
): number | undefined {
	if (root.type !== 'Root' || root.options?.runes) return;
	if (root.options?.runes === false || runesAreOff) return root.options?.start ?? 0;

	const body: Node[] = (root.instance?.content as Program | undefined)?.body ?? [];
	const sign = body.find((node) => {
		if (node.type === 'LabeledStatement') return true;
		if (node.type !== 'ExportNamedDeclaration') return false;
		// `export { name }` declares a prop, except among runes.
		return node.declaration
			? node.declaration.type === 'VariableDeclaration' && node.declaration.kind !== 'const'
			: !usesRunes(code);
	});
	return sign?.start ?? /\$\$(props|restProps)\b/.exec(code)?.index;
}
