import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ProjectError } from '../project-error.js';

const NAMES = ['ts', 'js', 'mts', 'mjs'].map((extension) => `runeglot.config.${extension}`);

/** The path of the config file in `folder` or, with `upwards`, in the nearest folder above it. */
export function findConfigFile(folder: string, upwards = false): string | undefined {
	const found = NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
	const parent = dirname(folder);
	return found ?? (upwards && parent !== folder ? findConfigFile(parent, true) : undefined);
}

/** Runs a config file afresh, and gives its default export. */
export async function importConfigFile(path: string, name: string): Promise<unknown> {
	if (!existsSync(path)) {
		throw new ProjectError('config', `${name}  there is no such file. Check the config's path.`);
	}
	const [{ createJiti }, api] = await Promise.all([import('jiti'), import('../index.js')]);
	// The running copy of the package is handed in, so that `npx runeglot` needs no install.
	const jiti = createJiti(path, {
		moduleCache: false,
		virtualModules: { 'runeglot/config': api }
	});
	try {
		// Node would cache a `.js` config for good, and the dev server reads it after each change.
		const options = { filename: path, async: true, forceTranspile: true };
		const module = await jiti.evalModule(readFileSync(path, 'utf8'), options);
		// Without a default export, jiti would give the whole module in its place.
		return Object.hasOwn(module as object, 'default')
			? await (module as { default: unknown }).default
			: undefined;
	} catch (cause) {
		const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\s+/g, ' ');
		throw new ProjectError('config', `${name}  could not be loaded: ${reason}`, { cause });
	}
}
