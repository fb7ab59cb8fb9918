import type { App } from '../source/app.js';
import { addExport, demoteExport, findExport, valueOf } from '../source/exports.js';
import { insertFirst } from '../source/lists.js';
import { CannotEdit } from '../source/cannot-edit.js';
import type { Step } from './plan.js';

const HANDLE = 'createHandle(routing)';

export function rerouteStep(app: App, module: string): Step {
	const file = app.findScript('src/hooks') ?? `src/hooks${app.extension}`;
	const source = app.specifier(module, file);
	const fresh = `import { routing } from '${source}';\n\nexport const reroute = routing.reroute;\n`;
	return {
		file,
		fresh,
		code: `${fresh}// In a reroute of your own, start from the path without its locale:\n// const path = (await routing.reroute(event)) ?? event.url.pathname;`,
		isDone: (editor) => editor.reads('routing', 'reroute'),
		merge(editor) {
			// Which of the two should see the other's path depends on what the app's is for.
			if (findExport(editor, 'reroute')) throw new CannotEdit('it has a reroute of its own');
			editor.imports.add('routing', source);
			addExport(editor, 'reroute', 'routing.reroute');
		}
	};
}

export function handleStep(app: App, module: string): Step {
	const file = app.findScript('src/hooks.server') ?? `src/hooks.server${app.extension}`;
	const source = app.specifier(module, file);
	const fresh = `import { createHandle } from 'runeglot/kit/server';
import { routing } from '${source}';

export const handle = ${HANDLE};
`;
	return {
		file,
		fresh,
		code: `${fresh}// With a handle of your own: sequence(${HANDLE}, yours), from @sveltejs/kit/hooks.`,
		isDone: (editor) => Boolean(editor.imports.find('createHandle', 'runeglot/kit/server')),
		merge(editor) {
			const own = findExport(editor, 'handle');
			if (own) editor.imports.add('sequence', '@sveltejs/kit/hooks');
			editor.imports.add('createHandle', 'runeglot/kit/server');
			editor.imports.add('routing', source);
			if (!own) return addExport(editor, 'handle', HANDLE);

			// Ours goes first, so that the app's own hooks run in the request's locale.
			const call = valueOf(own);
			const isSequence =
				call?.type === 'CallExpression' &&
				call.callee.type === 'Identifier' &&
				call.callee.name === 'sequence';
			if (isSequence && call.arguments.length)
				return insertFirst(editor, call, call.arguments[0], HANDLE);
			demoteExport(editor, own, 'handle', 'handleApp');
			editor.append(`export const handle = sequence(${HANDLE}, handleApp);`);
		}
	};
}

/** With the hash router there is no routing, and the app waits for its first catalog as it starts. */
export function clientInitStep(app: App, module: string): Step {
	const file = app.findScript('src/hooks.client') ?? `src/hooks.client${app.extension}`;
	const source = app.specifier(module, file);
	const fresh = `import { i18n } from '${source}';\n\nexport const init = () => i18n.ready;\n`;
	return {
		file,
		fresh,
		code: `${fresh}// In an init of your own, start with: await i18n.ready;`,
		isDone: (editor) => editor.reads('i18n', 'ready'),
		merge(editor) {
			if (findExport(editor, 'init')) throw new CannotEdit('it has an init of its own');
			editor.imports.add('i18n', source);
			addExport(editor, 'init', '() => i18n.ready');
		}
	};
}
