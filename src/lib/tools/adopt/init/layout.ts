import type { Function as FunctionNode } from 'acorn';
import type { Node } from '../../scan/syntax/node.js';
import type { App } from '../source/app.js';
import { awaitFirst } from './await-first.js';
import { findExport, requireNoExportAll, valueOf } from '../source/exports.js';
import { CannotEdit } from '../source/cannot-edit.js';
import type { Step } from './plan.js';

const LOCALIZE = '<Localize {routing} />';

const isFunction = (node?: Node): node is Node & FunctionNode =>
	/^(Arrow)?Function(Expression|Declaration)$/.test(node?.type ?? '');

export function loadStep(app: App, module: string): Step {
	const file = app.findScript('src/routes/+layout') ?? `src/routes/+layout${app.extension}`;
	const source = app.specifier(module, file);
	// SvelteKit takes a page's data from the result of `load`. Only a call gives that of
	// `routing.load` the type of the server's data.
	const types = app.specifier('src/routes/$types.js', 'src/routes/+layout.js');
	const eventType = `import('${types}').LayoutLoadEvent`;
	const declaration = /ts$/.test(file)
		? `export const load = (event: ${eventType}) => routing.load(event);`
		: `/** @param {${eventType}} event */\nexport const load = (event) => routing.load(event);`;
	const fresh = `import { routing } from '${source}';\n\n${declaration}\n`;
	return {
		file,
		fresh,
		code: `${fresh}// In a load of your own, start with: await routing.load(event);`,
		isDone: (editor) => editor.reads('routing', 'load'),
		merge(editor) {
			const own = findExport(editor, 'load');
			editor.imports.add('routing', source);
			if (!own) {
				requireNoExportAll(editor, 'load');
				return editor.append(declaration);
			}
			const load = valueOf(own);
			if (!isFunction(load))
				throw new CannotEdit('its load is not a function that is written there');
			awaitFirst(editor, load, 'routing.load');
		}
	};
}

export function localizeStep(app: App, module: string): Step {
	const file = 'src/routes/+layout.svelte';
	const source = app.specifier(module, file);
	const imports = [
		"import { Localize } from 'runeglot/kit';",
		`import { routing } from '${source}';`
	];
	const lang = app.extension === '.ts' ? ' lang="ts"' : '';
	const script = (lines: string[]): string =>
		`<script${lang}>\n${lines.map((line) => line && `\t${line}`).join('\n')}\n</script>\n\n${LOCALIZE}\n`;
	return {
		file,
		fresh: `${script([...imports, '', 'let { children } = $props();'])}\n{@render children()}\n`,
		code: script(imports),
		isDone: (editor) => Boolean(editor.imports.find('Localize', 'runeglot/kit')),
		merge(editor) {
			const { tree, code, edits } = editor;
			if (tree.type !== 'Root') return;
			editor.imports.add('Localize', 'runeglot/kit');
			editor.imports.add('routing', source);
			// Before the app's markup, so that the locale is set when that renders.
			const markup = tree.fragment.nodes.find(
				(node) => !/^(Comment|SvelteOptions)$/.test(node.type) && editor.textOf(node).trim()
			);
			const last = tree.instance ?? tree.module;
			if (last && !(markup && markup.start < last.start))
				edits.insert(last.end, editor.styled(`\n\n${LOCALIZE}`));
			else edits.insert(code.startsWith('\uFEFF') ? 1 : 0, editor.styled(`${LOCALIZE}\n\n`));
		}
	};
}
