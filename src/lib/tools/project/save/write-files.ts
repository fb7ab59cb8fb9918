import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { ProjectError } from '../../catalog/project-error.js';

export interface FileWrite {
	path: string;
	/** Without them, the file is deleted. */
	bytes?: Uint8Array | string;
}

/**
 * Replaces each file atomically. All the new contents are on disk before the first file is
 * replaced, so a full disk or a read-only folder changes none. It is synchronous, so that nothing
 * else in the process sees some files old and some new.
 */
export function writeFiles(writes: FileWrite[], root: string): void {
	const prepared: { temporary: string; target: string }[] = [];
	let current = '';
	try {
		for (const { path, bytes } of writes) {
			if (bytes === undefined) continue;
			current = path;
			const mode = fs.statSync(path, { throwIfNoEntry: false })?.mode;
			// Renaming over a link would cut it, and renaming ignores a file's own permissions.
			const target = mode === undefined ? path : fs.realpathSync(path);
			if (mode !== undefined) fs.accessSync(target, fs.constants.W_OK);
			const name = `.${basename(target).slice(0, 50)}.${randomBytes(4).toString('hex')}.tmp`;
			const temporary = join(dirname(target), name);
			fs.mkdirSync(dirname(target), { recursive: true });
			prepared.push({ temporary, target });
			fs.writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
			if (mode !== undefined) fs.chmodSync(temporary, mode);
		}
		for (const { temporary, target } of prepared) fs.renameSync(temporary, (current = target));
		for (const { path, bytes } of writes) if (bytes === undefined) remove((current = path), root);
	} catch (cause) {
		for (const { temporary } of prepared) fs.rmSync(temporary, { force: true });
		const message = `${current}  could not be written (${(cause as Error).message}). Check its permissions and the free space, and run the command again.`;
		throw new ProjectError('write', message, { cause });
	}
}

/** Deletes a file, and the folders inside `root` that it leaves empty. */
function remove(path: string, root: string): void {
	fs.rmSync(path, { force: true });
	for (let folder = dirname(path); folder.startsWith(root + sep); folder = dirname(folder)) {
		if (fs.readdirSync(folder).length || fs.lstatSync(folder).isSymbolicLink()) return;
		fs.rmdirSync(folder);
	}
}
