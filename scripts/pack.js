import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = [
	'package.json',
	'README.md',
	'LICENSE',
	'svelte.config.js',
	'tsconfig.json',
	'scripts',
	'src/app.html',
	'src/lib'
];

/**
 * Runs `npm pack` on a copy of the sources, so that concurrent runs never share a `dist`.
 * @param {string} folder An empty folder to work in.
 * @param {{ types?: boolean }} [options] Declarations take most of the time.
 * @returns {string} The path of the tarball.
 */
export function pack(folder, { types = true } = {}) {
	mkdirSync(join(folder, 'src/routes'), { recursive: true });
	writeFileSync(join(folder, 'src/routes/+page.svelte'), '');
	for (const path of SOURCES) cpSync(join(root, path), join(folder, path), { recursive: true });
	symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
	const run = (command, ...args) => execFileSync(command, args, { cwd: folder, stdio: 'pipe' });
	run('npm', 'run', 'package', ...(types ? [] : ['--', '--types=false']));
	// Without its `prepare` script, which would build the package a second time.
	run('npm', 'pkg', 'delete', 'scripts');
	run('npm', 'pack');
	return join(
		folder,
		readdirSync(folder).find((file) => file.endsWith('.tgz'))
	);
}
