import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Refusal } from './refusal.js';

const TYPES = new Map([
	['index.html', 'text/html'],
	['icon.svg', 'image/svg+xml'],
	['editor.css', 'text/css'],
	['table.js', 'text/javascript'],
	['page.js', 'text/javascript'],
	['shared.js', 'text/javascript']
]);

/** A file of the built interface. None holds anything of the project. */
export function readAsset(name: string): { type: string; body: Buffer } {
	const type = TYPES.get(name);
	if (!type) throw new Refusal(404, 'The editor has no such page.');
	// From the package's root, since the repository's demo runs this file from its source.
	const root = dirname(createRequire(import.meta.url).resolve('runeglot/package.json'));
	const path = join(root, 'dist/tools/editor/interface', name);
	if (existsSync(path)) return { type, body: readFileSync(path) };
	throw new Refusal(
		500,
		`${path}  is missing. Install runeglot again or, in its repository, run \`node scripts/editor.js\`.`
	);
}
