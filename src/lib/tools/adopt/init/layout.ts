import type { Function as FunctionNode } from 'acorn';
import type { Node } from '../../scan/syntax/node.js';
import type { App } from './app.js';
import { awaitFirst } from './merge/await-first.js';
import { addExport, findExport, valueOf } from './merge/exports.js';
import { CannotMerge } from './merge/source-editor.js';
import type { Step } from './plan.js';

const LOCALIZE = '<Localize {routing} />';

const isFunction = (node?: Node): node is Node & FunctionNode =>
	/^(Arrow)?Function(Expression|Declaration)$/.test(node?.type ?? '');

export function loadStep(app: App, module: string): Step {
	const file = app.findScript('src/routes/+layout') ?? `src/routes/+layout${app.extension}`;
	const source = app.specifier(module, file);
	const fresh = `import { routing } from '${source}';\n\nexport const load = routing.load;\n`;
	return {
		file,
		fresh,
		code: `${fresh}// In a load of your own, start with: await routing.load(event);`,
		isDone: (editor) => editor.reads('routing', 'load'),
		merge(editor) {
			const own = findExport(editor, 'load');
			editor.addImport('routing', source);
			if (!own) return addExport(editor, 'load', 'routing.load');
			const load = valueOf(own);
			if (!isFunction(load))
				throw new CannotMerge('its load is not a function that is written there');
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
	const script = (lang: string, lines: string[]): string =>
		`<script${lang}>\n${lines.map((line) => line && `\t${line}`).join('\n')}\n</script>\n\n${LOCALIZE}\n`;
	const lang = app.extension === '.ts' ? ' lang="ts"' : '';
	return {
		file,
		fresh: `${script(lang, [...imports, '', 'let { children } = $props();'])}\n{@render children()}\n`,
		code: script(lang, imports),
		isDone: (editor) => Boolean(editor.importedAs('Localize', 'runeglot/kit')),
		merge(editor) {
			const { root, code, edits, newline, indent } = editor;
			if (root.type !== 'Root') return;
			if (root.instance) {
				editor.addImport('Localize', 'runeglot/kit');
				editor.addImport('routing', source);
				// Before the app's markup, so that the locale is set when that renders.
				const markup = root.fragment.nodes.find(
					(node) =>
						!/^(Comment|SvelteOptions)$/.test(node.type) && code.slice(node.start, node.end).trim()
				);
				if (markup && markup.start < root.instance.start)
					edits.appendLeft(+code.startsWith('\uFEFF'), LOCALIZE + newline);
				else edits.appendLeft(root.instance.end, newline + newline + LOCALIZE);
				return;
			}
			if (editor.count('routing') || editor.count('Localize'))
				throw new CannotMerge('the name routing or Localize is taken there');
			// Two scripts must be in one language.
			const isTyped = root.module ? /lang=["']?ts/.test(code) : Boolean(lang);
			const added = `${script(isTyped ? ' lang="ts"' : '', imports)}\n`;
			edits.appendLeft(
				+code.startsWith('\uFEFF'),
				added.replaceAll('\t', indent).replaceAll('\n', newline)
			);
		}
	};
}
