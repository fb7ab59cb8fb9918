import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { ProjectError } from '../../catalog/project-error.js';
import { bytesAt } from '../snapshot.js';
import { JOURNAL } from '../state-folder.js';
import { patiently, writeError } from './disk.js';
import { Replacement } from './replacement.js';

/** One file of a save, with the digests of its contents. One is absent where the file is. */
interface Line {
	/** From the journal's folder, so that the project may be moved. */
	file: string;
	id: string;
	before?: string;
	after?: string;
}

const hashOf = (bytes?: Uint8Array | string): string | undefined =>
	bytes === undefined ? undefined : createHash('sha256').update(bytes).digest('base64url');

/**
 * Tells the next command what a save was doing, should this one be killed. Under its draft name it
 * only lists litter: no file has been replaced yet, or all have.
 */
export class Journal {
	readonly #folder: string;
	readonly #path: string;
	readonly #draft: string;

	constructor(folder: string) {
		this.#folder = folder;
		this.#path = join(folder, JOURNAL);
		this.#draft = `${this.#path}.tmp`;
	}

	draft(writes: { replacement: Replacement; bytes?: Uint8Array | string }[]): void {
		const files = writes.map(({ replacement: { path, id }, bytes }): Line => ({
			file: relative(fs.realpathSync(this.#folder), path),
			id,
			before: hashOf(bytesAt(path)),
			after: hashOf(bytes)
		}));
		fs.writeFileSync(this.#draft, JSON.stringify({ version: 1, files }), { flush: true });
	}

	open(): void {
		patiently(() => fs.renameSync(this.#draft, this.#path));
	}

	close(): void {
		if (fs.existsSync(this.#path)) patiently(() => fs.renameSync(this.#path, this.#draft));
	}

	remove(): void {
		patiently(() => fs.rmSync(this.#draft, { force: true }));
	}

	/** Finishes the save that was cut off, or else undoes it, and clears its litter away. */
	recover(): void {
		if (fs.existsSync(this.#path)) this.#settle(this.#read(this.#path));
		this.close();
		if (!fs.existsSync(this.#draft)) return;
		for (const { replacement } of this.#read(this.#draft)) replacement.cleanUp();
		this.remove();
	}

	/** Whatever a person or git has done to the files since the kill stays as it is. */
	#settle(lines: (Line & { replacement: Replacement })[]): void {
		const files = lines.map(({ file, before, after, replacement }) => {
			const now = hashOf(bytesAt(replacement.path));
			const isTouched = now !== before && now !== after;
			const isNew = isTouched ? replacement.isApplied : now === after;
			const canTurn = isNew ? replacement.hasBackup || !before : !replacement.isApplied;
			return { file, replacement, isNew, canTurn: canTurn && !isTouched };
		});
		const done = files.filter(({ isNew }) => isNew);
		const left = files.filter(({ isNew }) => !isNew);
		if (!done.length) return;
		if (left.every(({ canTurn }) => canTurn)) {
			for (const { replacement } of left) replacement.apply();
		} else if (done.every(({ canTurn }) => canTurn)) {
			for (const { replacement } of done) replacement.undo();
		} else {
			const names = (part: typeof files): string => part.map(({ file }) => file).join(', ');
			throw this.#stuck(
				`it had changed ${names(done)}, and not yet ${names(left)}. Files of both kinds were edited since, so it can be neither finished nor undone`
			);
		}
	}

	#read(path: string): (Line & { replacement: Replacement })[] {
		const folder = fs.realpathSync(this.#folder);
		const text = fs.readFileSync(path, 'utf8');
		try {
			return (JSON.parse(text).files as Line[]).map((line) => ({
				...line,
				replacement: new Replacement(resolve(folder, line.file), line.id, !line.after)
			}));
		} catch {
			// A draft that was cut short has left no litter yet.
			if (path === this.#draft) return [];
			throw this.#stuck('this list of its files cannot be read');
		}
	}

	#stuck(cause: string): ProjectError {
		return new ProjectError(
			'conflict',
			`${this.#path}  a command was killed while it saved, and ${cause}. To keep the files as they are now, add .tmp to this file's name, and run \`runeglot check\`.`
		);
	}
}

export function recover(folder: string): void {
	try {
		new Journal(folder).recover();
	} catch (error) {
		if (error instanceof ProjectError) throw error;
		throw writeError((error as NodeJS.ErrnoException).path ?? folder, error);
	}
}
