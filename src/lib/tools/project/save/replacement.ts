import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { patiently } from './disk.js';

/**
 * The creation, change or deletion of one file, in steps that are each atomic. Until `cleanUp`, both
 * the old and the new contents are on disk, so it can be finished or undone from any point.
 */
export class Replacement {
	readonly path: string;
	/** Tells this replacement's own files from those of any other. */
	readonly id: string;
	readonly isDeletion: boolean;
	readonly #next: string;
	readonly #previous: string;

	constructor(path: string, id: string, isDeletion: boolean) {
		this.path = path;
		this.id = id;
		this.isDeletion = isDeletion;
		// In the same folder, as a file cannot be renamed onto another disk.
		const start = join(dirname(path), `.${basename(path).slice(0, 50)}.${id}`);
		this.#next = `${start}.new.tmp`;
		this.#previous = `${start}.old.tmp`;
	}

	/** Of a replacement that was prepared. */
	get isApplied(): boolean {
		return this.isDeletion ? isThere(this.#previous) : !isThere(this.#next);
	}

	get isNeedless(): boolean {
		return this.isDeletion && !isThere(this.path);
	}

	get hasBackup(): boolean {
		return isThere(this.#previous);
	}

	prepare(bytes: Uint8Array | string): void {
		const mode = fs.statSync(this.path, { throwIfNoEntry: false })?.mode;
		// Renaming ignores a file's own permissions.
		if (mode !== undefined) fs.accessSync(this.path, fs.constants.W_OK);
		fs.mkdirSync(dirname(this.path), { recursive: true });
		fs.writeFileSync(this.#next, bytes, { flag: 'wx', flush: true });
		if (mode === undefined) return;
		fs.chmodSync(this.#next, mode);
		try {
			fs.linkSync(this.path, this.#previous);
		} catch {
			// Not every file system has hard links.
			fs.copyFileSync(this.path, this.#previous);
		}
	}

	apply(): void {
		if (this.isDeletion) rename(this.path, this.#previous);
		else rename(this.#next, this.path);
	}

	/** Of a replacement that was applied. */
	undo(): void {
		if (this.hasBackup) rename(this.#previous, this.path);
		else rename(this.path, this.#next);
	}

	cleanUp(): void {
		for (const path of [this.#next, this.#previous].filter(isThere)) {
			patiently(() => fs.unlinkSync(path));
		}
	}
}

const rename = (from: string, to: string): void => patiently(() => fs.renameSync(from, to));

/** A link to nothing is there too. */
function isThere(path: string): boolean {
	try {
		return !!fs.lstatSync(path);
	} catch {
		return false;
	}
}
