import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { App } from '../../source/app.js';
import type { Move } from '../move/move.js';
import { Pruner } from '../pruner.js';
import { COMPILE, PACKAGE } from './options.js';

const GENERATED =
	/^(messages|(messages|runtime|server|registry)\.(js|d\.ts)|README\.md|\.gitignore|\.prettierignore)$/;

/** Takes Paraglide's compiler out of the Vite config and the scripts. */
export function removeCompiler(move: Move): void {
	const { app } = move;
	move.edit(/paraglideVitePlugin/, (source) => {
		const pruner = new Pruner(source);
		for (const {
			parents: [call, list]
		} of source.imports.find('paraglideVitePlugin')?.references ?? []) {
			if (list.type !== 'ArrayExpression') {
				move.refuseAt(source, call, 'the plugin is not in a list. Put it in `plugins`.');
				continue;
			}
			const index = list.elements.indexOf(call as never);
			const [before, after] = [list.elements[index - 1], list.elements[index + 1]];
			const start = after || !before ? call.start : before.end;
			pruner.replace({ start, end: after?.start ?? (before ? call.end : list.end - 1) }, '');
		}
		pruner.finish();
	});
	// The scripts that ran it before a type check need the types instead.
	const manifest = app.text('package.json');
	if (manifest) app.draft.write('package.json', manifest.replace(COMPILE, 'runeglot generate'));

	for (const source of move.sources(/@inlang\/paraglide-js/)) {
		for (const node of source.imports.declarations.filter((each) => each.source.value === PACKAGE))
			move.refuseAt(
				source,
				node,
				"this uses Paraglide's compiler. Remove that: the Vite plugin compiles the messages."
			);
	}
}

/** What Paraglide has compiled into a folder. A build made it, so it is no part of the draft. */
export function compiledIn(app: App, outdir: string): string[] {
	const folder = join(app.root, outdir);
	const isCompiled =
		existsSync(join(folder, 'runtime.js')) && existsSync(join(folder, 'messages.js'));
	return isCompiled ? readdirSync(folder).filter((name) => GENERATED.test(name)) : [];
}

export function removeCompiled(app: App, outdir: string): void {
	const folder = join(app.root, outdir);
	const names = compiledIn(app, outdir);
	for (const name of names) rmSync(join(folder, name), { recursive: true });
	if (names.length > 0 && readdirSync(folder).length === 0) rmdirSync(folder);
}
