import { readFileSync, statSync, type Stats } from 'node:fs';

const CAPACITY = 5000;

/** A file's details, or nothing for a folder and for a path that cannot be reached. */
export function statFile(path: string): Stats | undefined {
	try {
		const stats = statSync(path, { throwIfNoEntry: false });
		return stats?.isFile() ? stats : undefined;
	} catch {
		return undefined;
	}
}

/** Remembers what `read` makes of a file until the file changes. A missing file gives nothing. */
export function cacheByFile<Value>(
	read: (text: string, path: string) => Value
): (path: string) => Value | undefined {
	const cache = new Map<string, { stamp: string; value: Value }>();
	return (path) => {
		const stats = statFile(path);
		if (!stats) return;
		const stamp = `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
		let entry = cache.get(path);
		if (entry?.stamp !== stamp) {
			if (cache.size >= CAPACITY) cache.clear();
			entry = { stamp, value: read(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''), path) };
			cache.set(path, entry);
		}
		return entry.value;
	};
}
