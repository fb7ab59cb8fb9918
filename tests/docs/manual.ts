import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const read = (path: string) => readFileSync(join(root, path), 'utf8');

export const PAGES = [
	'README.md',
	...readdirSync(join(root, 'docs'))
		.filter((name) => name.endsWith('.md'))
		.map((name) => `docs/${name}`)
];

/** A page's fenced samples. `code` is without the comment that names the `path`. */
export const samplesOf = (page: string) =>
	Array.from(
		read(page).matchAll(/^```(\w*)\n(?:(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n)?([^]*?)^```/gm),
		([, language, path, code]) => ({ language, path: path as string | undefined, code })
	);
