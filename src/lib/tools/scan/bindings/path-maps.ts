import { dirname, join, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { cacheByFile, statFile } from './file-cache.js';

type Json = Record<string, unknown>;

const asObject = (value: unknown): Json =>
	value && typeof value === 'object' ? (value as Json) : {};

/** Reads a package.json or a tsconfig.json, as far as it makes sense. */
export const readJson = cacheByFile((text) => asObject(parse(text)));

/** A folder, then each folder above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
	yield folder;
	const above = dirname(folder);
	if (above !== folder) yield* foldersUpFrom(above);
}

/** The files that a name may stand for under `imports`, `exports` or `paths`, best first. */
export function mappedPaths(map: unknown, name: string, folder: string): string[] {
	const entries = Object.entries(asObject(map));
	const exact = entries.filter(([pattern]) => pattern === name);
	const wild = entries
		.filter(([pattern]) => pattern.includes('*'))
		.sort(([a], [b]) => b.indexOf('*') - a.indexOf('*'));
	return [...exact, ...wild].flatMap(([pattern, target]) => {
		const [start, end = ''] = pattern.split('*');
		if (!name.startsWith(start) || !name.endsWith(end)) return [];
		const middle = name.slice(start.length, name.length - end.length);
		return targetsOf(target).map((path) =>
			resolve(
				folder,
				path.replaceAll('*', () => middle)
			)
		);
	});
}

const targetsOf = (target: unknown): string[] =>
	typeof target === 'string'
		? [target]
		: Object.entries(asObject(target)).flatMap(([condition, inner]) =>
				condition === 'types' ? [] : targetsOf(inner)
			);

export interface PathMap {
	paths: unknown;
	folder: string;
}

/** The `paths` of a tsconfig, and of those that it extends or refers to. */
export function tsconfigPaths(file: string, seen = new Set<string>()): PathMap[] {
	const config = seen.has(file) ? undefined : readJson(file);
	if (!config) return [];
	seen.add(file);
	const folder = dirname(file);
	const { paths, baseUrl } = asObject(config.compilerOptions);
	const base = typeof baseUrl === 'string' ? resolve(folder, baseUrl) : undefined;
	const references = Object.values(asObject(config.references)).map((one) => asObject(one).path);
	const linked = [config.extends, references].flat().flatMap((name) => {
		const found = typeof name === 'string' && findTsconfig(name, folder);
		return found ? tsconfigPaths(found, seen) : [];
	});
	return [
		...(paths ? [{ paths, folder: base ?? folder }] : []),
		...linked,
		...(base ? [{ paths: { '*': '*' }, folder: base }] : [])
	];
}

function findTsconfig(name: string, folder: string): string | undefined {
	const places = name.startsWith('.')
		? [resolve(folder, name)]
		: Array.from(foldersUpFrom(folder), (above) => join(above, 'node_modules', name));
	return places
		.flatMap((place) => [place, `${place}.json`, join(place, 'tsconfig.json')])
		.find((file) => statFile(file));
}
