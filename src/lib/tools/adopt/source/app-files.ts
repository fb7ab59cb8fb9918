import { glob } from 'tinyglobby';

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

/** All the code, tests and stories too. */
export function listCode(root: string): Promise<string[]> {
	const code = '**/*.{svelte,js,ts,mjs,mts,cjs,cts,jsx,tsx,svx,astro}';
	const patterns = [code, `.storybook/${code}`, 'src/**/*.{md,html}'];
	return listFiles(root, patterns, ['{public,static}/**']);
}
