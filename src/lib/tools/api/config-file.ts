import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from '../catalog/encoding.js';
import { ProjectError } from '../catalog/project-error.js';
import { defineConfig } from './config.js';

const NAMES = ['ts', 'js', 'mts', 'mjs'].map((extension) => `runeglot.config.${extension}`);

/** The path of the config file in `folder` or, with `upwards`, in the nearest folder above it. */
export function findConfigFile(folder: string, upwards = false): string | undefined {
	const found = NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
	const parent = dirname(folder);
	return found ?? (upwards && parent !== folder ? findConfigFile(parent, true) : undefined);
}

const USUAL_IMPORT = /import\s*\{\s*defineConfig\s*\}\s*from\s*['"]runeglot\/config['"]/;

/** The whole API takes longer to load than a small project to check, and few configs need it. */
const needsWholeApi = (text: string): boolean =>
	/\b(import|require|from)\b/.test(text.replace(USUAL_IMPORT, ''));

/** What only a file has, and type arguments, which JavaScript would take for comparisons. */
const NEEDS_JITI = /\b(__dirname|__filename|module|exports)\b|</;

let imports = 0;

/** Most configs are plain JavaScript whatever their extension, and loading jiti slows every command. */
async function importAsItIs(text: string): Promise<{ default?: unknown } | undefined> {
	if (needsWholeApi(text) || NEEDS_JITI.test(text)) return;
	const code = text.replace(USUAL_IMPORT, 'function defineConfig(config) { return config; }');
	// Node runs one address only once.
	const url = `data:text/javascript,${encodeURIComponent(code)}#${imports++}`;
	try {
		return await import(/* @vite-ignore */ url);
	} catch {
		// It has types, or a fault that jiti will tell with its line.
		return undefined;
	}
}

/**
 * Runs a config file afresh, and gives its default export.
 * @param wholeApi Loads what the file gets as `runeglot/config`.
 */
export async function importConfigFile(
	path: string,
	name: string,
	wholeApi: () => Promise<object>
): Promise<unknown> {
	if (!existsSync(path)) {
		throw new ProjectError('config', `${name}  there is no such file. Check the config's path.`);
	}
	try {
		const { text } = await decode(readFileSync(path));
		const plain = await importAsItIs(text);
		if (plain) return await plain.default;
		const [{ createJiti }, api] = await Promise.all([
			import('jiti'),
			needsWholeApi(text) ? wholeApi() : { defineConfig }
		]);
		// The running copy of the package is handed in, so that `npx runeglot` needs no install.
		const jiti = createJiti(path, {
			moduleCache: false,
			virtualModules: { 'runeglot/config': api }
		});
		// Node would cache a `.js` config for good, and the dev server reads it after each change.
		const options = { filename: path, async: true, forceTranspile: true };
		const module = await jiti.evalModule(text, options);
		// Without a default export, jiti would give the whole module in its place.
		return Object.hasOwn(module as object, 'default')
			? await (module as { default: unknown }).default
			: undefined;
	} catch (cause) {
		const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\s+/g, ' ');
		throw new ProjectError('config', `${name}  could not be loaded: ${reason}`, { cause });
	}
}
