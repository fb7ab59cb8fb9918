import { join } from 'node:path';
import { FileError } from '../../catalog/file-error.js';
import { ProjectError } from '../../catalog/project-error.js';
import { sameBytes } from '../snapshot.js';
import type { Store } from '../store.js';
import { realPathOf, targetOf } from './write-files.js';

/**
 * Two catalogs may be one file, as with `nb.json` linked to `no.json`. The link follows what is
 * written to the file. This refuses the rest: whatever would change or delete a text unasked.
 */
export function requireNoClash(store: Store, steps: { file: string; after?: Buffer }[]): void {
	const root = realPathOf(store.root);
	const planned = new Map(steps.map((step) => [step.file, step]));
	const byPath = new Map<string, string[]>();
	for (const { file } of store.files) {
		const path = realPathOf(join(root, file));
		byPath.set(path, [...(byPath.get(path) ?? []), file]);
	}

	for (const { file, after } of steps) {
		const target = targetOf({ path: join(root, file), bytes: after });
		const isLink = target !== join(root, file);
		for (const twin of byPath.get(target) ?? []) {
			const other = planned.get(twin);
			const follows = !other && after && !isLink;
			if (follows || (other && sameBytes(other.after, after))) continue;
			// A link that is deleted takes nothing with it.
			if (other && !other.after && targetOf({ path: join(root, twin) }) !== target) continue;
			const message = `it is one file with ${twin}, through a link, so they cannot differ. Give both the same change, or replace the link with a copy.`;
			const cause = new FileError('ambiguous', message);
			throw new ProjectError('unsafe', `${file}  ${message}`, { cause });
		}
	}
}
