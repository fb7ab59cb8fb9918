import type { ArrayExpression } from 'acorn';
import { unwrap, type Node } from '../../scan/syntax/node.js';
import type { App } from '../source/app.js';
import { insertFirst } from '../source/lists.js';
import { CannotEdit } from '../source/cannot-edit.js';
import type { Step } from './plan.js';

/** Puts our plugin first in the list that holds Svelte's, since it reads components as written. */
export function viteConfigStep(app: App): Step {
	const name = app.kind === 'sveltekit' ? 'sveltekit' : 'svelte';
	return {
		file: app.findScript('vite.config') ?? `vite.config${app.extension}`,
		code: `import { runeglot } from 'runeglot/vite';\n\nplugins: [runeglot(), ${name}()]`,
		isDone: (editor) => Boolean(editor.imports.find('runeglot', 'runeglot/vite')),
		merge(editor) {
			const local = editor.imports.find(name)?.local;
			const isPlugin = (item: Node | null): boolean => {
				const call = item && unwrap(item.type === 'SpreadElement' ? item.argument : item);
				if (call?.type === 'AwaitExpression') return isPlugin(call.argument);
				return (
					call?.type === 'CallExpression' &&
					call.callee.type === 'Identifier' &&
					call.callee.name === local
				);
			};
			const lists = editor.find(
				(node) => node.type === 'ArrayExpression' && node.elements.some(isPlugin)
			);
			if (lists.length !== 1)
				throw new CannotEdit(`it does not have one list with ${name}() in it`);
			const list = lists[0].node as ArrayExpression;
			editor.imports.add('runeglot', 'runeglot/vite');
			insertFirst(editor, list, list.elements.find(Boolean)!, 'runeglot()');
		}
	};
}
