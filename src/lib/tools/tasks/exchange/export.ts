import { join } from 'node:path';
import { isPlain } from '../../../runtime/core/message/parse.js';
import type { Entry } from '../../catalog/entry.js';
import type { FileError } from '../../catalog/file-error.js';
import { readCatalogBytes, renderCatalogFile } from '../../catalog/file.js';
import { describeFinding } from '../../catalog/finding.js';
import type { Format, FormatContext } from '../../catalog/format.js';
import { ProjectError } from '../../catalog/project-error.js';
import { chooseLocales, hasText, inheritance } from '../../project/coverage.js';
import { findFormat } from '../../project/find-format.js';
import { requireReadable, requireSourceCatalog } from '../../project/problems.js';
import { tracked } from '../../project/progress.js';
import type { Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { Usage } from '../../project/usage.js';
import { foreignReferences } from '../extract/references.js';
import { History } from './history.js';
import { pluralNotes } from './plural-note.js';
import { kindOf, printOf, writeStamp, type Stamp } from './stamp.js';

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

/** Also stages the history of what is sent. */
export async function exportFiles(
	store: Store,
	sources: Sources,
	options: ExportOptions
): Promise<ExportedFile[]> {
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

	const originals = await originalsFor(store, sources, format);
	const files: ExportedFile[] = [];
	for (const locale of tracked('Exporting', locales)) {
		const name = locale + format.extensions[0];
		const context = { path: join(store.root, name), locale, sourceLocale, export: true };
		const all = entriesFor(store, originals, locale, isBilingual);
		const isWanted = options.missing
			? isMissingIn(store, locale)
			: (entry: Entry) => isBilingual || hasText(entry);
		const entries = all.filter(isWanted);
		try {
			const stamps = stampsOf(all, await readBack(format, context, entries));
			const stamped = format.holds?.includes('stamp')
				? entries.map((entry) => ({ ...entry, stamp: writeStamp(stamps.get(entry.key)!) }))
				: entries;
			const content = await renderCatalogFile(format, context, stamped);
			files.push({ locale, name, content, count: entries.length });

			const history = new History(sources, locale, format);
			for (const [key, stamp] of stamps) history.add(key, stamp);
			history.stage();
		} catch (cause) {
			const { message, key } = cause as FileError;
			throw new ProjectError('write', describeFinding({ file: name, key, message }), { cause });
		}
	}
	return files;
}

/** The source's entries, with the places at which the code uses them now. */
async function originalsFor(store: Store, sources: Sources, format: Format): Promise<Entry[]> {
	const originals = [...store.source.values()].filter(hasText);
	if (!format.holds?.includes('references')) return originals;
	const scanned = await sources.scan();
	const usage = new Usage(scanned, []);
	const foreignIn = foreignReferences(scanned);
	return originals.map((entry) => {
		const places = new Set(usage.placesOf(entry.key).map(({ file, line }) => `${file}:${line}`));
		return places.size
			? { ...entry, references: [...foreignIn(entry.references), ...places] }
			: entry;
	});
}

function entriesFor(
	store: Store,
	originals: Entry[],
	locale: string,
	isBilingual: boolean
): Entry[] {
	const translations = store.entries(locale);
	return originals.map((original) => {
		const { key, context, references } = original;
		const { text = '', state = 'untranslated', machine } = translations.get(key) ?? {};
		const notes = locale === store.sourceLocale ? [] : pluralNotes(original.text, locale);
		const description = [original.description, ...notes].filter(Boolean).join('\n') || undefined;
		const source = isBilingual ? original.text : undefined;
		// No file format knows `stale`, and to a translator it means the same.
		const sent = state === 'stale' ? 'review' : state;
		return { key, text, state: sent, context, description, references, source, machine };
	});
}

function isMissingIn(store: Store, locale: string): (entry: Entry) => boolean {
	const inherits = inheritance(store, locale);
	return (entry) =>
		hasText(entry) ? store.entries(locale).get(entry.key)!.state === 'stale' : !inherits(entry.key);
}

/** The entries that the format may respell, as an import will read them. */
async function readBack(
	format: Format,
	context: FormatContext,
	entries: Entry[]
): Promise<Entry[]> {
	const doubtful = entries.filter(({ text }) => !isPlain(text));
	if (!doubtful.length) return [];
	const bytes = await renderCatalogFile(format, context, doubtful);
	return (await readCatalogBytes(format, context, bytes)).entries;
}

function stampsOf(entries: Entry[], respelled: Entry[]): Map<string, Stamp> {
	const prints = new Map(respelled.map((entry) => [entry.key, printOf(entry)]));
	return new Map(
		entries.map((entry) => {
			const project = printOf(entry);
			return [entry.key, { kind: kindOf(entry), project, file: prints.get(entry.key) || project }];
		})
	);
}
