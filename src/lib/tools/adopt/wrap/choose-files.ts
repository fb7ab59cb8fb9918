import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { ProjectError } from '../../catalog/project-error.js';
import { fileOf } from '../../project/catalog-set.js';

/**
 * The files that some paths name, or all of them for none. A path is a file, a folder or a glob,
 * from the working folder or else from the project's.
 */
export function chooseFiles(root: string, files: string[], paths: string[]): string[] {
	if (!paths.length) return files;
	const chosen = paths.flatMap((path) => {
		const found = [process.cwd(), root]
			.map((folder) => {
				// The brackets and parentheses of SvelteKit's folders would be taken for a pattern.
				const isPlain = existsSync(resolve(folder, path));
				const places = isPlain
					? [path]
					: globSync(path, { cwd: folder, ignore: ['**/node_modules/**'] });
				const named = places.map((place) => fileOf(root, resolve(folder, place)));
				return files.filter((file) => named.some((name) => isWithin(file, name)));
			})
			.find((matched) => matched.length > 0);
		if (found) return found;
		const message = `${path}  is no component or script of this project, and holds none. Check the path, and \`sources\` in the config.`;
		throw new ProjectError('usage', message);
	});
	return [...new Set(chosen)].sort();
}

const isWithin = (file: string, name: string): boolean =>
	name === '' || name === '.' || file === name || file.startsWith(`${name}/`);
