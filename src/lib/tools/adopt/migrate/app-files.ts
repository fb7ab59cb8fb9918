import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';

/** A file of code. `text` is what it will hold. */
export interface AppFile {
	file: string;
	before: string;
	text: string;
	/** Latin-1 gives back the very bytes that it was given, whatever their code page. */
	encoding: 'utf8' | 'latin1';
}

const INSTALLED = ['**/node_modules/**', '{build,coverage,dist}/**'];

/** The app's files that match, less those of the packages nested in it. */
export async function listFiles(
	root: string,
	patterns: string[],
	ignore: string[] = []
): Promise<string[]> {
	const options = { cwd: root, ignore: [...INSTALLED, ...ignore], followSymbolicLinks: false };
	const manifests = await glob('*/**/package.json', options);
	const nested = manifests
		.filter((file) => !file.startsWith('src/'))
		.map((file) => file.replace(/package\.json$/, ''));
	const files = await glob(patterns, options);
	return files.filter((file) => !nested.some((folder) => file.startsWith(folder))).sort();
}

/** All the code, tests and stories too: one that kept the old import would get an empty library. */
export async function readCode(root: string): Promise<AppFile[]> {
	const code = '**/*.{svelte,js,ts,mjs,mts,cjs,cts,jsx,tsx,svx,astro}';
	const patterns = [code, `.storybook/${code}`, 'src/**/*.{md,html}'];
	const files = await listFiles(root, patterns, ['{public,static}/**']);
	return files.map((file) => {
		const bytes = readFileSync(join(root, file));
		const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
		const text = bytes.toString(encoding);
		return { file, before: text, text, encoding };
	});
}
