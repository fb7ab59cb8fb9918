import { basename, dirname, extname, resolve } from 'node:path';
import { tagOf, writingOf } from '../../../runtime/core/locale/tag.js';
import { readCatalogBytes, readCatalogFile } from '../../catalog/file.js';
import type { Format, ReadResult } from '../../catalog/format.js';
import { describeFinding } from '../../catalog/finding.js';
import { ProjectError } from '../../catalog/project-error.js';
import { fileOf } from '../../project/catalog-set.js';
import { findFormat } from '../../project/find-format.js';
import { findLocale, isLocaleName } from '../../catalog/locale-name.js';
import type { Store } from '../../project/store.js';

export interface ImportOptions {
	/** By default, the locale that the file names, or else the one in its path. */
	locale?: string;
	/** By default, the one for the file's extension. */
	format?: string;
	/** The code page of a file that is not Unicode and does not name its own. */
	encoding?: string;
	/** What the file holds, when it is not on disk. */
	content?: string | Uint8Array;
}

export interface Incoming extends ReadResult {
	file: string;
	format: Format;
	/** In the project's spelling, unless it is new. */
	locale: string;
}

/** Reads a translator's file, and settles which locale it is for. */
export async function readIncoming(
	store: Store,
	given: string,
	options: ImportOptions
): Promise<Incoming> {
	const path = resolve(store.root, given);
	const fromRoot = fileOf(store.root, path);
	const file = fromRoot.startsWith('../') ? path : fromRoot;
	// A `.json` from outside is most likely in the dialect of the project's own `.json` files.
	const own = store.sets.find((set) => extname(set.path) === extname(path))?.format.name;
	const format = findFormat(store.config, { path: file, format: options.format ?? own }, 'usage');

	const read = async (locale?: string): Promise<ReadResult> => {
		const context = { path, locale, sourceLocale: store.sourceLocale };
		const { content, encoding } = options;
		try {
			if (content === undefined) return await readCatalogFile(format, context, { encoding });
			const chosen = typeof content === 'string' ? 'utf-8' : encoding;
			return await readCatalogBytes(format, context, Buffer.from(content), chosen);
		} catch (error) {
			if (!(error as NodeJS.ErrnoException).syscall) throw error;
			const { code } = error as NodeJS.ErrnoException;
			const cause = code === 'ENOENT' ? 'there is no such file' : `it cannot be read (${code})`;
			throw new ProjectError('unreadable', `${file}  ${cause}. Check the path.`);
		}
	};

	let result = await read(options.locale);
	const named = options.locale ?? result.locale ?? localeInPath(path, store.locales);
	// Plural forms are read by the locale's rules, which the first reading did not have.
	if (named && !options.locale && !result.locale) result = await read(named);
	const fatal = result.problems.find((problem) => problem.fatal);
	if (fatal) throw new ProjectError('unreadable', describeFinding({ ...fatal, file }));
	const entries = result.entries.map((entry) => {
		// Some editors decompose accents, in a key as in a text.
		const composed = entry.key.normalize();
		const isRespelled = !store.source.has(entry.key) && store.source.has(composed);
		return isRespelled ? { ...entry, key: composed } : entry;
	});
	return { ...result, entries, file, format, locale: settle(store, file, named, !!options.locale) };
}

/** A locale of the project that ends the file's name (`app_pt_BR.arb`) or is one of its folders. */
function localeInPath(path: string, locales: string[]): string | undefined {
	const stem = basename(path, extname(path));
	const endings = [0, ...[...stem.matchAll(/[-_. ]/g)].map(({ index }) => index + 1)].map((start) =>
		stem.slice(start)
	);
	// `fr_DE` is a locale of its own, and must not be taken for `de`.
	const isRegion = (ending: string): boolean => ending !== stem && /^[A-Z]{2}$/.test(ending);
	const folders = [dirname(path), dirname(dirname(path))].map((folder) => basename(folder));
	return [...endings.filter((ending) => !isRegion(ending)), stem.split(/[. ]/)[0]]
		.concat(isLocaleName(stem) && stem.length < 3 ? [] : folders)
		.map((name) => findLocale(name, locales))
		.find(Boolean);
}

function settle(store: Store, file: string, name: string | undefined, isChosen: boolean): string {
	const { locales } = store;
	const fix = `Say which with --locale: the project has ${locales.join(', ')}.`;
	if (!name) throw new ProjectError('usage', `${file}  the file does not name its locale. ${fix}`);
	if (!isLocaleName(name)) {
		throw new ProjectError('usage', `${file}  "${name}" is not a language tag. ${fix}`);
	}
	const known = findLocale(name, locales) ?? locales.find((each) => tagOf(each) === tagOf(name));
	const relative = locales.find((each) => writingOf(each) === writingOf(name));
	if (known || isChosen || !relative) return known ?? name;
	throw new ProjectError(
		'unknown-locale',
		`${file}  the file is in ${name}, which may be the project's ${relative} or a new locale. Give --locale ${relative} or --locale ${name}.`
	);
}
