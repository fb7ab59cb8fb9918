import { readFileSync, statSync, type Stats } from 'node:fs';

const CAPACITY = 5000;

/** While `withFilesSeen` runs, the stamp of each path that was looked at. */
let seen: Map<string, string> | undefined;

/** A file's details, or nothing for a folder and for a path that cannot be reached. */
export function statFile(path: string): Stats | undefined {
	const stats = tryStat(path);
	seen?.set(path, stampFrom(stats));
	return stats;
}

function tryStat(path: string): Stats | undefined {
	try {
		const stats = statSync(path, { throwIfNoEntry: false });
		return stats?.isFile() ? stats : undefined;
	} catch {
		return undefined;
	}
}

const stampFrom = (stats?: Stats): string =>
	stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : '';

/** What changes when a file does. It is empty for one that is absent. */
export const stampOf = (path: string): string => stampFrom(tryStat(path));

/** Runs a scan, and lists the other files on which its result depends, each with its stamp. */
export function withFilesSeen<Result>(scan: () => Result): {
	result: Result;
	seen: [path: string, stamp: string][];
} {
	seen = new Map();
	try {
		return { result: scan(), seen: [...seen] };
	} finally {
		seen = undefined;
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
		const stamp = stampFrom(stats);
		let entry = cache.get(path);
		if (entry?.stamp !== stamp) {
			if (cache.size >= CAPACITY) cache.clear();
			entry = { stamp, value: read(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''), path) };
			cache.set(path, entry);
		}
		return entry.value;
	};
}
