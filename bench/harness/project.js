import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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

/** "svelte-i18n 4.0.1, …": the versions of those that are installed, for a suite's method. */
export function versionsOf(project, names) {
	const manifestOf = (name) => join(project, 'node_modules', name, 'package.json');
	return names
		.filter((name) => existsSync(manifestOf(name)))
		.map((name) => `\`${name}\` ${JSON.parse(readFileSync(manifestOf(name), 'utf8')).version}`)
		.join(', ');
}

export const MANIFEST = { private: true, type: 'module', dependencies: { runeglot: '*' } };

export const SVELTEKIT = {
	imports: "import { sveltekit } from '@sveltejs/kit/vite';",
	call: 'sveltekit()'
};

const SVELTE = {
	imports: "import { svelte } from '@sveltejs/vite-plugin-svelte';",
	call: 'svelte({ configFile: false })'
};

/**
 * The code of vite.config.js.
 * @param {({ imports: string, call: string } | undefined)[]} plugins
 */
export function viteConfig(plugins, options = {}) {
	const used = plugins.filter(Boolean);
	const members = Object.entries(options).map(
		([name, value]) => `${name}: ${JSON.stringify(value)}`
	);
	return `${used.map(({ imports }) => imports).join('\n')}
export default { ${[`plugins: [${used.map(({ call }) => call).join(', ')}]`, ...members].join(', ')} };
`;
}

/**
 * The files around a one-page Vite + Svelte app whose entry is `src/main.js`.
 * @param {{ plugin?: { imports: string, call: string }, alias?: object, build?: object }} [options] For Vite.
 */
export const pageFiles = ({ plugin, alias = {}, build } = {}) => ({
	'index.html': `<!doctype html>
<link rel="icon" href="data:," />
<body><script type="module" src="/src/main.js"></script>`,
	'vite.config.js': viteConfig([plugin, SVELTE], {
		resolve: { alias },
		build: { chunkSizeWarningLimit: 1e6, ...build }
	}),
	'package.json': MANIFEST
});

/** Builds such an app for production. */
export async function buildPage(folder, files, options) {
	writeFiles(folder, { ...pageFiles(options), ...files });
	await viteBuild(folder);
}

/** The text of a file that is copied into generated apps. */
export const template = (path, base) => readFileSync(new URL(path, base), 'utf8');
