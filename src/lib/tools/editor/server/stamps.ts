import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { glob } from 'tinyglobby';

/** By file, something that changes with every write. */
export type Stamps = Map<string, string>;

export function stampOf(path: string): string {
	const stats = statSync(path, { throwIfNoEntry: false });
	return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

export async function stampsOf(root: string, globs: string[]): Promise<Stamps> {
	const files = await glob(globs, { cwd: root, ignore: ['**/node_modules/**'] });
	return new Map(files.map((file) => [file, stampOf(resolve(root, file))]));
}

/** The files that were written, added or deleted. */
export const changesBetween = (before: Stamps, now: Stamps): string[] =>
	[...new Set([...before.keys(), ...now.keys()])].filter(
		(file) => before.get(file) !== now.get(file)
	);
