import { join } from 'node:path';
import { FileError } from '../../catalog/file-error.js';
import { readCatalogBytes, renderCatalogFile } from '../../catalog/file.js';
import { describeFinding } from '../../catalog/finding.js';
import { ProjectError } from '../../catalog/project-error.js';
import { RelatedCatalogs } from '../related-files.js';
import type { Snapshot } from '../snapshot.js';
import type { Store } from '../store.js';
import type { StoredFile } from '../stored-file.js';
import { slim } from './slim.js';

/** What a file will hold once it is saved. It is read back, so that no entry is lost unseen. */
export async function render(store: Store, file: StoredFile): Promise<Snapshot> {
	const { format } = file.set;
	const { root, sourceLocale } = store;
	const locale = file.locale === sourceLocale ? sourceLocale : file.name.locale;
	const related = new RelatedCatalogs(store).of(file.set, file.name);
	const context = { path: join(root, file.file), locale, sourceLocale, related };
	const { entries, saved } = file;
	try {
		const bytes = await renderCatalogFile(format, context, entries, saved);
		const result = await readCatalogBytes(format, context, bytes, saved?.encoding);

		const fatal = result.problems.find((problem) => problem.fatal);
		if (fatal) throw new FileError(fatal.code, `it would become unreadable: ${fatal.message}`);
		const keys = new Set(result.entries.map(({ key }) => key));
		const lost = entries.find(({ key, state }) => state !== 'untranslated' && !keys.has(key));
		if (lost) {
			const message = `the ${format.name} format cannot hold this entry. Give it another key, or keep it in a catalog of another format.`;
			throw new FileError('unsupported', message, { key: lost.key });
		}
		return slim({ ...result, bytes, asked: related.asked }, entries);
	} catch (cause) {
		const { message, line, key } = cause as FileError;
		const place = { file: file.file, line, key: key && file.prefix + key };
		throw new ProjectError('write', describeFinding({ ...place, message }), { cause });
	}
}
