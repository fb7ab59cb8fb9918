import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

/** Writes files by their paths in a folder. What is not a string is written as JSON. */
export function writeFiles(folder, files) {
	for (const [path, content] of Object.entries(files)) {
		mkdirSync(dirname(join(folder, path)), { recursive: true });
		const text = typeof content === 'string' ? content : JSON.stringify(content, null, '\t');
		writeFileSync(join(folder, path), text);
	}
}

/** A file inside a package, as installed for the project in a folder. */
export function packageFile(folder, name, file) {
	const manifest = createRequire(join(folder, 'index.js')).resolve(`${name}/package.json`);
	return join(dirname(manifest), file);
}

/** Runs a script with Node in a folder, and throws with its output if it fails. */
export async function runNode(folder, args) {
	try {
		return await promisify(execFile)(process.execPath, args, { cwd: folder, maxBuffer: 1 << 28 });
	} catch (error) {
		const output = `${error.stdout}\n${error.stderr}`.slice(-8000);
		throw new Error(`${args.join(' ')} failed:\n${output}`, { cause: error });
	}
}

/** @returns {Promise<number>} The seconds that `vite build` took. */
export async function viteBuild(folder) {
	const started = performance.now();
	await runNode(folder, [packageFile(folder, 'vite', 'bin/vite.js'), 'build', '--logLevel=warn']);
	return (performance.now() - started) / 1000;
}

/** "svelte-i18n 4.0.1, …": the versions that were measured, for a suite's method. */
export function versionsOf(project, names) {
	const manifestOf = (name) => join(project, 'node_modules', name, 'package.json');
	return names
		.map((name) => `\`${name}\` ${JSON.parse(readFileSync(manifestOf(name), 'utf8')).version}`)
		.join(', ');
}

/**
 * Builds a one-page Vite + Svelte app whose entry is `src/main.js`, for production.
 * @param {{ plugin?: { imports: string, call: string }, alias?: object }} [options] For Vite.
 */
export async function buildPage(folder, files, { plugin, alias = {} } = {}) {
	writeFiles(folder, {
		'index.html': '<!doctype html><body><script type="module" src="/src/main.js"></script>',
		'vite.config.js': `
import { svelte } from '@sveltejs/vite-plugin-svelte';
${plugin?.imports ?? ''}
export default {
	plugins: [${plugin ? `${plugin.call}, ` : ''}svelte({ configFile: false })],
	resolve: { alias: ${JSON.stringify(alias)} },
	build: { chunkSizeWarningLimit: Infinity }
};`,
		'package.json': { private: true, type: 'module', dependencies: { runeglot: '*' } },
		...files
	});
	await viteBuild(folder);
}

/** The text of a file that is copied into generated apps. */
export const template = (path, base) => readFileSync(new URL(path, base), 'utf8');
