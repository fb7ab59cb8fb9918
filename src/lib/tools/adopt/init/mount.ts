import { posix } from 'node:path';
import type { App } from '../source/app.js';
import { CannotEdit } from '../source/cannot-edit.js';
import type { Step } from './plan.js';

/** Makes a plain Vite app wait for its first catalog, so that no key is ever painted. */
export function mountStep(app: App, module: string): Step {
	const file = entryOf(app);
	const source = app.specifier(module, file);
	return {
		file,
		code: `import { i18n } from '${source}';\n\n// Before the app is mounted:\nawait i18n.ready;`,
		isDone: (editor) => editor.reads('i18n', 'ready'),
		merge(editor) {
			const names = ['mount', 'hydrate'].map((name) => editor.imports.find(name, 'svelte')?.local);
			const [mount] = editor.find(
				(node) =>
					node.type === 'CallExpression' &&
					node.callee.type === 'Identifier' &&
					names.includes(node.callee.name)
			);
			const parents = mount ? editor.parentsOf(mount.node) : [];
			if (!mount || parents.some(({ type }) => type.includes('Function'))) {
				throw new CannotEdit('it does not mount the app at its top level');
			}
			editor.imports.add('i18n', source);
			// Above any comment on the statement, which is about that statement.
			const statement = parents.at(-2)!;
			const comments = /(^[ \t]*(\/\/.*|\/\*.*\*\/)\r?\n)*(?![^])/m.exec(
				editor.code.slice(0, statement.start)
			)!;
			editor.edits.insert(comments.index, editor.styled('await i18n.ready;\n\n'));
		}
	};
}

function entryOf(app: App): string {
	const html = app.text('index.html').replace(/<!--[^]*?-->/g, '');
	const scripts = (html.match(/<script\b[^>]*>/gi) ?? []).flatMap((tag) => {
		const source = /\btype=["']?module/.test(tag) && /\bsrc=["']?([^"'\s>?]+)/.exec(tag)?.[1];
		return source ? posix.join('/', source).slice(1) : [];
	});
	const mounting = scripts.find((file) => /\b(mount|hydrate)\b/.test(app.text(file)));
	return mounting ?? app.findScript('src/main') ?? `src/main${app.extension}`;
}
