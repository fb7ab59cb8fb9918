import { join } from 'node:path';
import type { Entry } from '../../catalog/entry.js';
import type { FileError } from '../../catalog/file-error.js';
import { renderCatalogFile } from '../../catalog/file.js';
import { describeFinding } from '../../catalog/finding.js';
import { ProjectError } from '../../catalog/project-error.js';
import { chooseLocales, hasText, inheritance } from '../../project/coverage.js';
import { findFormat } from '../../project/find-format.js';
import { requireReadable, requireSourceCatalog } from '../../project/problems.js';
import type { Store } from '../../project/store.js';

export interface ExportOptions {
	/** The name of a format that can be written. */
	format: string;
	/** By default, all. A format that holds both languages needs no file for the source locale. */
	locales?: string[];
	/** Only what is untranslated or stale. */
	missing?: boolean;
}

export interface ExportedFile {
	locale: string;
	/** A name for the file, such as `de.xlf`. */
	name: string;
	content: Uint8Array;
	/** How many messages it holds. */
	count: number;
}

export async function exportFiles(store: Store, options: ExportOptions): Promise<ExportedFile[]> {
	const { sourceLocale } = store;
	const format = findFormat(store.config, options, 'usage');
	if (!format.write) {
		const message = `The ${format.name} format can be imported, but not exported. Choose another, such as xliff, po or csv.`;
		throw new ProjectError('read-only', message);
	}
	requireSourceCatalog(store);
	const isBilingual = !!format.holds?.includes('source');
	const skipsSource =
		!options.locales?.length && store.targets.length > 0 && (isBilingual || options.missing);
	const locales = skipsSource ? store.targets : chooseLocales(store, options.locales);
	requireReadable(store, [sourceLocale, ...locales]);

	const files: ExportedFile[] = [];
	for (const locale of locales) {
		const name = locale + format.extensions[0];
		const entries = entriesFor(store, locale, isBilingual, !!options.missing);
		try {
			const context = { path: join(store.root, name), locale, sourceLocale };
			const content = await renderCatalogFile(format, context, entries);
			files.push({ locale, name, content, count: entries.length });
		} catch (cause) {
			const { message, key } = cause as FileError;
			throw new ProjectError('write', describeFinding({ file: name, key, message }), { cause });
		}
	}
	return files;
}

function entriesFor(store: Store, locale: string, isBilingual: boolean, missing: boolean): Entry[] {
	const translations = store.entries(locale);
	const inherits = inheritance(store, locale);
	return [...store.source.values()].filter(hasText).flatMap((original): Entry[] => {
		const { key, context, description, references } = original;
		const { text = '', state = 'untranslated', machine } = translations.get(key) ?? {};
		const isWanted = missing
			? state === 'stale' || (state === 'untranslated' && !inherits(key))
			: state !== 'untranslated' || isBilingual;
		if (!isWanted) return [];
		const source = isBilingual ? original.text : undefined;
		// No file format knows `stale`, and to a translator it means the same.
		const sent = state === 'stale' ? 'review' : state;
		return [{ key, text, state: sent, context, description, references, source, machine }];
	});
}
