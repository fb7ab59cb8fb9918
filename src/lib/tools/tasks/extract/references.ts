import { extname } from 'node:path';
import type { ScannedFile } from '../../project/sources.js';

/** Gives what picks the references to kinds of file that are not scanned. Those are another tool's. */
export function foreignReferences(scanned: ScannedFile[]): (references?: string[]) => string[] {
	const extensions = new Set(scanned.map(({ file }) => extname(file)));
	return (references = []) =>
		references.filter((reference) => !extensions.has(extname(reference.replace(/:\d+$/, ''))));
}
