import { existsSync, readdirSync, statSync } from 'node:fs';
import { JOURNAL, LOCK, stateFolderOf, type Located } from '../state-folder.js';

const MAX_READS = 5;

/**
 * Runs `read` so that it never sees half of a save. It takes the lock only when a save is under way
 * or was cut off, so reading neither waits for a long command nor needs the right to write.
 */
export async function betweenSaves(project: Located, read: () => Promise<void>): Promise<void> {
	const folder = stateFolderOf(project);
	const has = (start: string): boolean =>
		existsSync(folder) && readdirSync(folder).some((name) => name.startsWith(start));
	// Every save changes the folder's date, as its journal comes and goes.
	const dateOfFolder = (): number | undefined =>
		statSync(folder, { throwIfNoEntry: false })?.mtimeMs;

	// Listing the claims clears away those of killed commands.
	if (has(LOCK)) (await import('./claim.js')).liveClaims(folder);
	for (let count = 0; count < MAX_READS; count++) {
		const date = dateOfFolder();
		if (has(JOURNAL)) break;
		await read();
		if (dateOfFolder() === date && !has(JOURNAL)) return;
	}
	const { withLock } = await import('./lock.js');
	await withLock(project, read);
}
