import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Alias, ScanContext } from '../scanner.js';
import { statFile } from './file-cache.js';
import { foldersUpFrom, mappedPaths, readJson, tsconfigPaths, type PathMap } from './path-maps.js';

/** Gives the imported file, `false` for a package that does not use runeglot, or nothing. */
export type Resolve = (source: string, importer: string) => string | false | undefined;

const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '/index.ts', '/index.js'];

/** Finds imported files as Vite and TypeScript would. It remembers settings, so keep it briefly. */
export function importResolver({
	root,
	aliases = []
}: Pick<ScanContext, 'root' | 'aliases'>): Resolve {
	let pathMaps: PathMap[] | undefined;

	function* candidates(source: string, folder: string): Generator<string> {
		if (source.startsWith('.')) return yield resolve(folder, source);
		if (isAbsolute(source)) return yield* [source, join(root, source)];
		if (source.startsWith('#')) {
			const home = packageFolder(folder) ?? root;
			yield* mappedPaths(readJson(join(home, 'package.json'))?.imports, source, home);
		}
		pathMaps ??= ['tsconfig.json', 'jsconfig.json'].flatMap((name) =>
			tsconfigPaths(join(root, name))
		);
		for (const map of pathMaps) yield* mappedPaths(map.paths, source, map.folder);
		// SvelteKit writes this alias to a tsconfig that a fresh checkout does not have yet.
		if (/^[$#]lib(\/|$)/.test(source)) {
			yield join(root, 'src', source.slice(1));
			yield join(packageFolder(folder) ?? root, 'src', source.slice(1));
		}
	}

	return (written, importer) => {
		if (isBuiltin(written) || /^\$(app|env)\//.test(written)) return false;
		const source = applyAliases(written, aliases);
		const folder = dirname(importer);
		return firstFile(candidates(source, folder)) ?? resolvePackage(source, folder);
	};
}

function applyAliases(source: string, aliases: readonly Alias[]): string {
	const alias = aliases.find(({ find }) =>
		typeof find === 'string'
			? source === find || source.startsWith(`${find}/`)
			: source.search(find) >= 0
	);
	return alias ? source.replace(alias.find, alias.replacement) : source;
}

function firstFile(paths: Iterable<string>): string | undefined {
	for (const path of paths) {
		for (const ending of ENDINGS) if (statFile(path + ending)) return path + ending;
		const typed = path.replace(/\.([cm]?)js$/, '.$1ts');
		if (statFile(typed)) return typed;
	}
}

function packageFolder(folder: string): string | undefined {
	for (const above of foldersUpFrom(folder))
		if (statFile(join(above, 'package.json'))) return above;
}

/** A monorepo may keep its `i18n` in a package of its own. */
function resolvePackage(source: string, folder: string): string | false | undefined {
	const [, name, subpath] = /^((?:@[^/]+\/)?[^./][^/]*)(.*)$/.exec(source) ?? [];
	if (!name) return;
	for (const above of foldersUpFrom(folder)) {
		const home = join(above, 'node_modules', name);
		const manifest = readJson(join(home, 'package.json'));
		if (!manifest) continue;
		const { dependencies, peerDependencies, devDependencies, exports } = manifest;
		const needs = Object.assign({}, dependencies, peerDependencies, devDependencies);
		if (!('runeglot' in needs)) return false;
		const hasSubpaths = Object.keys(exports ?? {})[0]?.startsWith('.');
		const main = exports ?? manifest.svelte ?? manifest.module ?? manifest.main;
		const paths = mappedPaths(hasSubpaths ? exports : { '.': main }, `.${subpath}`, home);
		const file = firstFile([...paths, join(home, subpath)]);
		return file && realpathSync(file);
	}
}
