import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Alias, ScanContext } from '../scanner.js';
import { cacheByFile, statFile } from './file-cache.js';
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

/** The real folder of an installed package. */
function findPackage(name: string, folder: string): string | undefined {
	for (const above of foldersUpFrom(folder)) {
		const home = join(above, 'node_modules', name);
		if (statFile(join(home, 'package.json'))) return realpathSync(home);
	}
}

function dependenciesOf(home: string, kinds: string[]): string[] {
	const manifest = readJson(join(home, 'package.json'))!;
	return kinds.flatMap((kind) => Object.keys(manifest[kind] ?? {}));
}

/**
 * Whether a package may hold an instance or calls of one: it is of the same workspace, or depends
 * on runeglot, by itself or through the package that has the instance.
 */
function mayUseRuneglot(home: string): boolean {
	if (!/[/\\]node_modules[/\\]/.test(home)) return true;
	const needed = ['dependencies', 'peerDependencies'];
	if (dependenciesOf(home, [...needed, 'devDependencies']).includes('runeglot')) return true;
	return dependenciesOf(home, needed).some((name) => {
		const other = findPackage(name, home);
		return other !== undefined && dependenciesOf(other, needed).includes('runeglot');
	});
}

// By the package's manifest, so that an install outdates it.
const isOurs = cacheByFile((_text, manifest) => mayUseRuneglot(dirname(manifest)));

/** A monorepo may keep its `i18n` and its components in packages of their own. */
function resolvePackage(source: string, folder: string): string | false | undefined {
	const [, name, subpath] = /^((?:@[^/]+\/)?[^./][^/]*)(.*)$/.exec(source) ?? [];
	const home = name && findPackage(name, folder);
	if (!home) return undefined;
	const path = join(home, 'package.json');
	if (!isOurs(path)) return false;
	const { exports, svelte, module, main } = readJson(path)!;
	const hasSubpaths = Object.keys(exports ?? {})[0]?.startsWith('.');
	const entries = hasSubpaths ? exports : { '.': exports ?? svelte ?? module ?? main };
	const file = firstFile([...mappedPaths(entries, `.${subpath}`, home), join(home, subpath)]);
	return file && realpathSync(file);
}
