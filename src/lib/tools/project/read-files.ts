import { basename, join } from 'node:path';
import type { Entry } from '../catalog/entry.js';
import { findLocale } from '../catalog/locale-name.js';
import { tracked } from './progress.js';
import { RelatedCatalogs } from './related-files.js';
import { bytesAt, parseSnapshot, readSnapshot, sameBytes } from './snapshot.js';
import { emptyState, readState, type StateRead } from './state/file.js';
import type { ProjectProblem, Store } from './store.js';
import { StoredFile } from './stored-file.js';

/**
 * Brings the store up to date with the disk, parsing only what has changed. A file with unsaved
 * edits stays as it is. Returns the locales whose files changed.
 * @param isLazy Parses nothing. A locale then shows no entries until `parseLocale` is called.
 */
export async function readFiles(store: Store, { isLazy = false } = {}): Promise<string[]> {
	const known = new Map(store.files.map((file) => [file.file, file]));
	const found = new Map<string, StoredFile>();
	const strays = new Map<string, string>();
	const catalogs = new RelatedCatalogs(store);

	for (const set of store.sets) {
		const listed = await set.list(store.root);
		const spellings = listed.flatMap((file) => set.match(file)?.locale ?? []);
		const sourceLocale = findLocale(store.config.sourceLocale, spellings) ?? store.sourceLocale;
		const models = new Map<string | undefined, Entry[]>();
		for (const file of tracked('Reading the catalogs', listed)) {
			if (file === store.config.stateFile || found.has(file)) continue;
			const name = set.match(file);
			if (!name) {
				strays.set(file, set.path);
				continue;
			}
			const old = known.get(file);
			const related = catalogs.of(set, name);
			const context = { path: join(store.root, file), locale: name.locale, sourceLocale, related };
			const saved = await readSnapshot(set, context, old?.saved, isLazy);
			if (!saved) continue;
			const model = models.get(name.namespace) ?? [];
			shareKeys(saved.entries, model);
			if (saved.entries.length > model.length) models.set(name.namespace, saved.entries);
			found.set(file, saved === old?.saved ? old : new StoredFile(file, set, name, saved));
		}
	}

	const bytes = bytesAt(join(store.root, store.config.stateFile));
	let read: StateRead | undefined;
	if (!bytes) read = { state: emptyState() };
	else if (!sameBytes(bytes, store.stateFile.bytes)) read = await readState(bytes);

	// Nothing is awaited from here on, so no edit can slip between the old files and the new.
	for (const file of store.files) if (file.pending) found.set(file.file, file);
	const files = [...found.values()].sort(
		(a, b) => store.sets.indexOf(a.set) - store.sets.indexOf(b.set)
	);
	const changed = [
		...files.filter((file) => !file.pending && known.get(file.file) !== file),
		...store.files.filter(({ file }) => !found.has(file))
	];
	store.files = files;
	store.namingProblems = [
		...nameLocales(files),
		...[...strays].flatMap(([file, path]) => (found.has(file) ? [] : strayProblem(file, path)))
	];
	if (read && !store.stateFile.pending) {
		store.state = read.state;
		store.stateFile = { bytes, problem: read.problem };
	}
	store.regroup();
	return [...new Set(changed.map(({ locale }) => locale))];
}

/** Parses the bytes that a lazy reading has left of a locale's files. */
export async function parseLocale(
	store: Store,
	locale: string,
	catalogs: RelatedCatalogs
): Promise<void> {
	for (const file of store.filesOf(locale).filter(({ saved }) => saved?.isUnparsed)) {
		const { set, name } = file;
		const originals = store.filesOf(store.sourceLocale).filter((each) => each.set === set);
		const context = {
			path: join(store.root, file.file),
			locale: name.locale,
			sourceLocale: originals[0]?.name.locale ?? store.sourceLocale,
			related: catalogs.of(set, name)
		};
		file.reset(await parseSnapshot(set, context, file.saved!.bytes!));
	}
}

/** Worth its time before all of a parsed locale's entries are compared with the source's. */
export function shareSourceKeys(store: Store, locale: string): void {
	const originals = store.filesOf(store.sourceLocale);
	for (const { set, name, entries } of store.filesOf(locale)) {
		const original = originals.find(
			(each) => each.set === set && each.name.namespace === name.namespace
		);
		shareKeys(entries, original?.entries ?? []);
	}
}

/**
 * Locales mostly list their keys in one order. Holding each key once, and not once a locale, saves
 * memory and lets a look-up match by address.
 */
function shareKeys(entries: Entry[], model: Entry[]): void {
	for (let at = 0, from = 0; at < entries.length && from < model.length; from++) {
		if (entries[at].key === model[from].key) entries[at++].key = model[from].key;
	}
}

/** Two catalogs may spell one locale differently. Within one catalog, that is two locales. */
function nameLocales(files: StoredFile[]): ProjectProblem[] {
	const problems: ProjectProblem[] = [];
	const firstFiles = new Map<string, StoredFile>();
	for (const file of files) {
		const spelling = file.name.locale;
		const twin = firstFiles.get(findLocale(spelling, [...firstFiles.keys()]) ?? '');
		const isClash = twin?.set === file.set && twin.locale !== spelling;
		file.locale = twin && !isClash ? twin.locale : spelling;
		if (!firstFiles.has(file.locale)) firstFiles.set(file.locale, file);
		if (!isClash) continue;
		const message = `${spelling} and ${twin.locale} (${twin.file}) are one language, so a visitor gets only one of them. Merge the two files.`;
		problems.push({ code: 'ambiguous', message, file: file.file, locale: spelling });
	}
	return problems;
}

function strayProblem(file: string, path: string): ProjectProblem[] {
	if (/^index\.|\.d\.ts$|^runeglot\./.test(basename(file))) return [];
	const message = `this file is not read, since it has no language tag where ${path} has {locale}. Rename it with one such as de or pt-BR, or move it.`;
	return [{ code: 'ignored-file', message, file }];
}
