import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { Store } from './store.js';

export function hashOf(...parts: (string | Uint8Array)[]): string {
	const hash = createHash('sha1');
	for (const part of parts) hash.update(`${part.length}:`).update(part);
	return hash.digest('base64');
}

/**
 * What one run keeps for the next, in `node_modules/.cache/runeglot`. It holds only for the same
 * config, installation and Node. A project without `node_modules` keeps nothing.
 */
export class CacheFile<Data> {
	readonly #modules: string;
	readonly #path: string;
	readonly #setting: string;

	constructor({ root, config }: Store, name: string) {
		this.#modules = join(root, 'node_modules');
		this.#path = join(this.#modules, '.cache/runeglot', `${name}.json`);
		// An update of this package writes this file anew, whether or not the version changes.
		const installed = [new URL(import.meta.url), join(this.#modules, 'svelte/package.json')]
			.map((path) => fs.statSync(path, { throwIfNoEntry: false }))
			.map((stats) => [stats?.ino, stats?.mtimeMs, stats?.birthtimeMs]);
		const { sourceLocale, catalogs, formats, empty } = config;
		const options = { sourceLocale, catalogs, formats, empty };
		this.#setting = hashOf(JSON.stringify([root, options, installed, process.versions]));
	}

	read(): Data | undefined {
		try {
			const { setting, data } = JSON.parse(fs.readFileSync(this.#path, 'utf8'));
			return setting === this.#setting ? data : undefined;
		} catch {
			return undefined;
		}
	}

	write(data: Data): void {
		if (!fs.existsSync(this.#modules)) return;
		try {
			fs.mkdirSync(dirname(this.#path), { recursive: true });
			const draft = `${this.#path}.${process.pid}`;
			fs.writeFileSync(draft, JSON.stringify({ setting: this.#setting, data }));
			fs.renameSync(draft, this.#path);
		} catch {
			// Without the right to write, the next run only takes as long as this one.
		}
	}
}
