import { dirname, join } from 'node:path';
import { fileOf } from '../../project/catalog-set.js';
import { statFile } from '../../scan/bindings/file-cache.js';
import { foldersUpFrom } from '../../scan/bindings/path-maps.js';
import type { Module } from './module-graph.js';

/**
 * Warnings for the workspace's other packages that use the project's keys and are not among its
 * `sources`. Their pages get their messages, but the command line does not know of them.
 */
export function packagesOutsideSources(unscanned: Module[], root: string): string[] {
	const examples = new Map<string, string>();
	for (const { path, scan } of unscanned) {
		const isOurs = scan.uses.some(({ kind, store }) => kind === 'message' && !store);
		if (!isOurs || /[/\\]node_modules[/\\]/.test(path)) continue;
		const home = [...foldersUpFrom(dirname(path))].find((folder) =>
			statFile(join(folder, 'package.json'))
		);
		if (home === undefined || home === root) continue;
		const [top, ...rest] = fileOf(home, path).split('/');
		const folder = fileOf(root, rest.length > 0 ? join(home, top) : home);
		if (!examples.has(folder)) examples.set(folder, fileOf(root, path));
	}
	return [...examples].map(
		([folder, example]) =>
			`${example} uses keys of this project and is not among its sources, so \`check\` takes them for unused and \`extract --prune\` would remove them. Add '${folder}/**' to \`sources\` in the config.`
	);
}
