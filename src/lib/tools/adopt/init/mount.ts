import { posix } from 'node:path';
import type { App } from './app.js';
import { CannotMerge } from './merge/source-editor.js';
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
			const names = ['mount', 'hydrate'].map((name) => editor.importedAs(name, 'svelte'));
			const [mount] = editor.find(
				(node) =>
					node.type === 'CallExpression' &&
					node.callee.type === 'Identifier' &&
					names.includes(node.callee.name)
			);
			if (!mount || mount.path.some(({ type }) => type.includes('Function'))) {
				throw new CannotMerge('it does not mount the app at its top level');
			}
			editor.addImport('i18n', source);
			// Above any comment on the statement, which is about that statement.
			const statement = mount.path[1];
			const comments = /(^[ \t]*(\/\/.*|\/\*.*\*\/)\r?\n)*(?![^])/m.exec(
				editor.code.slice(0, statement.start)
			)!;
			editor.edits.prependRight(
				comments.index,
				editor.statement('await i18n.ready') + editor.newline.repeat(2)
			);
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
