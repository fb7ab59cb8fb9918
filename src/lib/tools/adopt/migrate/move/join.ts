import { clientInitStep, handleStep, rerouteStep } from '../../init/hooks.js';
import { loadStep, localizeStep } from '../../init/layout.js';
import { mountStep } from '../../init/mount.js';
import { Plan, type Step } from '../../init/plan.js';
import { viteConfigStep } from '../../init/vite-config.js';
import type { App } from '../../source/app.js';
import { demoteExport, findExport } from '../../source/exports.js';
import type { Move } from './move.js';

export interface JoinOptions {
	/** Whether the server must have every locale at hand, since the app does not wait for one. */
	loadsAll: boolean;
	/** Whether pages get a canonical link and alternates, which the app may have its own of. */
	writesLinks?: boolean;
}

/** Joins the instance to the app as `init` does. What `init` leaves to a person is refused. */
export function joinApp(move: Move, module: string, options: JoinOptions): void {
	const { app } = move;
	const plan = new Plan(app);
	const layout = 'src/routes/+layout.svelte';
	const hadLocalize = app.text(layout).includes('<Localize');
	const steps = app.hasPaths
		? [besideOwnReroute, handleStep, loadStep, localizeStep]
		: [app.kind === 'sveltekit' ? clientInitStep : mountStep];
	if (app.hasPaths && options.loadsAll) steps.push(loadAllStep);

	plan.add(viteConfigStep(app));
	joinTests(move, plan);
	const isMoved = app.kind === 'sveltekit' && app.movesFiles;
	for (const step of steps)
		plan.add(
			step(app, module),
			isMoved ? "SvelteKit's `files` option may have moved it" : undefined
		);
	for (const { file, reason, code } of plan.manual) {
		const lines = code.trimEnd().replace(/^(?=.)/gm, '      ');
		const message = `this cannot be edited, because ${reason}. Add to it yourself:\n${lines}`;
		move.refuse({ code: 'setup', message, file });
	}

	if (app.hasPaths && !hadLocalize && !options.writesLinks && app.has(layout)) {
		const quiet = '<Localize {routing} canonical={false} alternates={false} />';
		app.draft.write(layout, app.text(layout).replace('<Localize {routing} />', quiet));
	}
}

/** Vitest reads a config of its own in place of Vite's, and needs the plugin as well. */
function joinTests(move: Move, plan: Plan): void {
	const { app } = move;
	const file = app.findScript('vitest.config');
	const code = app.text(file);
	if (!file || /vite\.config|runeglot\/vite/.test(code)) return;
	const plugin = app.kind === 'sveltekit' ? 'sveltekit(' : 'svelte(';
	if (code.split(plugin).length === 2) return void plan.add({ ...viteConfigStep(app), file });
	const message =
		'a test that reaches a message needs runeglot() of runeglot/vite among the plugins. Add it.';
	move.note({ code: 'setup', message, file });
}

/** An app's own `reroute` keeps deciding the route, since its URLs stay as they are. */
function besideOwnReroute(app: App, module: string): Step {
	const step = rerouteStep(app, module);
	return {
		...step,
		merge(editor) {
			const own = findExport(editor, 'reroute');
			if (!own) return step.merge(editor);
			editor.imports.add('routing', app.specifier(module, step.file));
			demoteExport(editor, own, 'reroute', 'rerouteApp');
			const type = 'Parameters<typeof rerouteApp>[0] & { url: URL }';
			const isTyped = step.file.endsWith('ts');
			editor.append(
				`${isTyped ? '' : `/** @param {${type}} event */\n`}export async function reroute(event${isTyped ? `: ${type}` : ''}) {
	// In the browser, this holds the loads back until the first messages are there.
	await routing.reroute(event);
	return rerouteApp(event);
}`
			);
		}
	};
}

function loadAllStep(app: App, module: string): Step {
	const { file } = handleStep(app, module);
	const code = `// Some of the app's code does not wait for a locale's messages, so the server has them all.
await Promise.all(i18n.locale.list.map((locale) => i18n.load(locale)));`;
	return {
		file,
		code,
		isDone: (editor) => editor.reads('i18n', 'load'),
		merge(editor) {
			editor.imports.add('i18n', app.specifier(module, file));
			editor.append(code);
		}
	};
}
