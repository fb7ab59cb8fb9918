import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { writeError } from './disk.js';
import type { Journal } from './journal.js';
import { Replacement } from './replacement.js';

export interface FileWrite {
	path: string;
	/** Without them, the file is deleted. */
	bytes?: Uint8Array | string;
}

/** The path without links, also of a file that is not there yet. */
export function realPathOf(path: string): string {
	if (fs.existsSync(path) || dirname(path) === path) return fs.realpathSync(path);
	return join(realPathOf(dirname(path)), basename(path));
}

/** The file that a write really touches. A link is written through, but deleted itself. */
export const targetOf = ({ path, bytes }: FileWrite): string =>
	bytes === undefined ? join(realPathOf(dirname(path)), basename(path)) : realPathOf(path);

/**
 * Replaces every file or none. It is synchronous, so that nothing else in the process sees some
 * files old and some new.
 * @param journal With one, that holds even if the process is killed.
 */
export function writeFiles(writes: FileWrite[], root: string, journal?: Journal): void {
	if (!writes.length) return;
	const byTarget = new Map(writes.map((write) => [targetOf(write), write.bytes]));
	const steps = [...byTarget].map(([target, bytes]) => ({
		replacement: new Replacement(target, randomBytes(4).toString('hex'), bytes === undefined),
		bytes
	}));
	const applied: Replacement[] = [];
	const cleanUp = (): void => {
		journal?.close();
		for (const { replacement } of steps) replacement.cleanUp();
		journal?.remove();
	};

	let current = writes[0].path;
	try {
		journal?.draft(steps);
		for (const { replacement, bytes } of steps) {
			current = replacement.path;
			if (bytes !== undefined) replacement.prepare(bytes);
		}
		journal?.open();
		for (const { replacement } of steps) {
			current = replacement.path;
			if (replacement.isNeedless) continue;
			replacement.apply();
			applied.push(replacement);
		}
	} catch (cause) {
		orLeaveToJournal(() => {
			for (const replacement of applied) replacement.undo();
			cleanUp();
		});
		throw writeError(current, cause);
	}
	orLeaveToJournal(() => {
		cleanUp();
		for (const { path, bytes } of writes) if (bytes === undefined) removeEmptyFolders(path, root);
	});
}

/** A failure in tidying up must not hide how the writing went. The next command tries again. */
function orLeaveToJournal(tidy: () => void): void {
	try {
		tidy();
	} catch (error) {
		if (!(error as NodeJS.ErrnoException).code) throw error;
	}
}

function removeEmptyFolders(deleted: string, root: string): void {
	for (let folder = dirname(deleted); folder.startsWith(root + sep); folder = dirname(folder)) {
		if (!fs.existsSync(folder)) continue;
		if (fs.readdirSync(folder).length || fs.lstatSync(folder).isSymbolicLink()) return;
		fs.rmdirSync(folder);
	}
}
