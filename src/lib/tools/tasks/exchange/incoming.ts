import { basename, dirname, extname, resolve } from 'node:path';
import type { Entry } from '../../catalog/entry.js';
import { readCatalogBytes, readCatalogFile } from '../../catalog/file.js';
import { describeFinding } from '../../catalog/finding.js';
import type { Format, FormatContext, ReadResult } from '../../catalog/format.js';
import { findLocale, isLocaleName } from '../../catalog/locale-name.js';
import { ProjectError } from '../../catalog/project-error.js';
import { fileOf, UNPREFIXED } from '../../project/catalog-set.js';
import { findFormat, formatsOf } from '../../project/find-format.js';
import { RelatedCatalogs } from '../../project/related-files.js';
import type { Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { formatSentIn } from './history.js';
import { localeInPath } from './locale-in-path.js';
import { isRelated, settleLocale, spellsOut } from './settle-locale.js';

export interface ImportOptions {
	/** By default, the locale that the file and its path name. The source changes only if named here. */
	locale?: string;
	/** By default, the one for the file's extension. */
	format?: string;
	/** The code page of a file that is not Unicode and does not name its own. */
	encoding?: string;
	/** What the file holds, when it is not on disk. */
	content?: string | Uint8Array;
	/** Mends what has only one way to be mended, instead of leaving the entry out. */
	fix?: boolean;
	/** Takes the file's text where it is in conflict with the project's. */
	force?: boolean;
}

/** A translator's file, as far as it is for one locale. Its keys are the project's. */
export interface Incoming extends Pick<ReadResult, 'entries' | 'problems'> {
	file: string;
	format: Format;
	/** In the project's spelling, unless it is new. */
	locale: string;
	/** What the file's namespace has put before each key. */
	prefix: string;
}

const TABLES = ['csv', 'xlsx'];

/** From the project's folder, if it is in there. */
export function shownPath(root: string, path: string): string {
	const fromRoot = fileOf(root, path);
	return fromRoot.startsWith('../') ? resolve(root, path) : fromRoot;
}

export const namespacesOf = (store: Store): string[] =>
	store.filesOf(store.sourceLocale).flatMap(({ name }) => name.namespace ?? []);

/** A file from outside the project, whose locale is not settled yet. */
export class IncomingFile {
	readonly file: string;
	readonly #store: Store;
	readonly #path: string;
	readonly #format: Format;
	readonly #options: ImportOptions;
	readonly #namespaces: string[];
	readonly #named?: string;
	#unaided?: Promise<ReadResult>;

	constructor(store: Store, sources: Sources, path: string, options: ImportOptions) {
		this.#store = store;
		this.#options = options;
		this.#path = resolve(store.root, path);
		this.file = shownPath(store.root, path);
		this.#namespaces = namespacesOf(store);
		this.#named = localeInPath(this.file, store.locales, this.#namespaces);
		const format = options.format ?? this.#likelyFormat(sources);
		this.#format = findFormat(store.config, { path: this.file, format }, 'usage');
	}

	/** A `.json` from outside is in the dialect that was sent, or else in the project's own. */
	#likelyFormat(sources: Sources): string | undefined {
		const { config, locales, sets } = this.#store;
		const extension = extname(this.#path);
		const locale = findLocale(this.#options.locale ?? this.#named ?? '', locales);
		const isAsExported = locale && !this.#namespaces.includes(basename(this.#path, extension));
		const sent = isAsExported ? formatSentIn(sources, locale, extension) : undefined;
		if (formatsOf(config).some(({ name }) => name === sent)) return sent;
		return sets.find((set) => extname(set.path) === extension)?.format.name;
	}

	/** The locales of a sheet with several, unless its name or the user has chosen one. */
	async columns(): Promise<string[]> {
		if (this.#options.locale || this.#named) return [];
		return (await this.#readUnaided()).locales ?? [];
	}

	async open(chosen = this.#options.locale, isInFolder = false): Promise<Incoming> {
		const { file } = this;
		const named = this.#named;
		const wanted = chosen ?? named;
		const unaided = await this.#readUnaided();
		// Without a locale, a file may be ambiguous for that reason alone.
		if (!wanted || unaided.problems.every(({ code }) => code !== 'ambiguous'))
			requireRead(file, unaided);
		const own = unaided.locales ?? [unaided.locale ?? ''].filter(isLocaleName);
		const declared =
			own.find((each) => each === wanted) ??
			own.find((each) => wanted && spellsOut(each, wanted)) ??
			own.find((each) => wanted && isRelated(each, wanted)) ??
			own[0];
		const isTable = TABLES.includes(this.#format.name);
		const locale = settleLocale(this.#store, {
			file,
			chosen,
			named,
			declared,
			isTable,
			isInFolder
		});

		// A table's column is found by its own heading, and plural forms by the locale's rules.
		const result = await this.#read(
			isTable && declared && isRelated(declared, locale) ? declared : locale
		);
		requireRead(file, result);
		const prefix = this.#prefixFor(result.entries);
		const keyOf = (key: string): string => this.#spelled(prefix + key);
		return {
			file,
			format: this.#format,
			locale,
			prefix,
			entries: result.entries.map((entry) => ({ ...entry, key: keyOf(entry.key) })),
			problems: result.problems.map((each) =>
				each.key === undefined ? each : { ...each, key: keyOf(each.key) }
			)
		};
	}

	/** As in `de/cart.json`, `cart.de.json` and `cart/de.json`. */
	get #namesInPath(): string[] {
		const stem = basename(this.#path, extname(this.#path));
		const starts = Array.from(stem.matchAll(/[-_.]/g), ({ index }) => stem.slice(0, index));
		return [stem, ...starts.reverse(), basename(dirname(this.#path))];
	}

	/** The keys of a namespace's file lack its name. Those of an export have it. */
	#prefixFor(entries: Entry[]): string {
		const { source } = this.#store;
		const namespaces = this.#namespaces;
		const [own, others] = [true, false].map((isOwn) =>
			this.#namesInPath
				.filter((name) => namespaces.includes(name) === isOwn)
				.map((name) => (name === UNPREFIXED ? '' : `${name}.`))
		);
		const scored = [...own, '', ...others].map((prefix) => ({
			prefix,
			found: entries.filter(({ key }) => source.has(prefix + key)).length
		}));
		return scored.reduce((best, each) => (each.found > best.found ? each : best)).prefix;
	}

	/** Some editors decompose accents, in a key as in a text. */
	#spelled(key: string): string {
		const { source } = this.#store;
		return !source.has(key) && source.has(key.normalize()) ? key.normalize() : key;
	}

	#readUnaided(): Promise<ReadResult> {
		this.#unaided ??= this.#read();
		return this.#unaided;
	}

	/** A file in the format of the project's catalogs may lean on them as they do on each other. */
	#related(locale: string): FormatContext['related'] {
		const set = this.#store.sets.find(({ format }) => format === this.#format);
		const namespace = this.#namesInPath.find((name) => this.#namespaces.includes(name));
		return set && new RelatedCatalogs(this.#store).of(set, { locale, namespace });
	}

	async #read(locale?: string): Promise<ReadResult> {
		const { sourceLocale } = this.#store;
		const related = locale === undefined ? undefined : this.#related(locale);
		const context = { path: this.#path, locale, sourceLocale, related };
		const { content, encoding } = this.#options;
		try {
			if (content === undefined) return await readCatalogFile(this.#format, context, { encoding });
			const chosen = typeof content === 'string' ? 'utf-8' : encoding;
			return await readCatalogBytes(this.#format, context, Buffer.from(content), chosen);
		} catch (error) {
			const { code, syscall } = error as NodeJS.ErrnoException;
			if (!syscall) throw error;
			const cause = code === 'ENOENT' ? 'there is no such file' : `it cannot be read (${code})`;
			throw new ProjectError('unreadable', `${this.file}  ${cause}. Check the path.`);
		}
	}
}

function requireRead(file: string, { problems }: ReadResult): void {
	const fatal = problems.find((problem) => problem.fatal);
	if (fatal) throw new ProjectError('unreadable', describeFinding({ ...fatal, file }));
}
