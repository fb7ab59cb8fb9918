import type { Formats } from '../../../runtime/core/format/named-formats.js';
import type { Options as LibraryOptions } from '../../../runtime/core/options.js';
import type { Format } from '../../catalog/format.js';
import type { FindingCode, Severity } from '../../catalog/finding.js';
import type { LiteralOptions } from '../../scan/literals/text-names.js';
import type { Scanner } from '../../scan/scanner.js';

/** A set of catalog files with a `format` or an `encoding` of its own. */
export interface CatalogConfig {
	path: string;
	format?: string;
	encoding?: string;
}

/** The part of a config that describes the project. `Config` adds what runs on a project. */
export interface Options {
	/** The locale in which messages are first written. */
	sourceLocale: string;
	/**
	 * Where the catalogs are, such as `src/locales/{locale}.json`. A `{namespace}` in the path
	 * prefixes the keys of its file.
	 */
	catalogs: string | CatalogConfig | (string | CatalogConfig)[];
	/** The name of the catalogs' file format, when the extension does not say it. */
	format?: string;
	/** The code page of catalogs that are not Unicode and do not name theirs: `windows-1252`, say. */
	encoding?: string;
	/** Your own file formats. One wins over a built-in format of the same name or extension. */
	fileFormats?: Format[];
	/** Globs of the code that uses messages. A leading `!` excludes. By default, all of `src`. */
	sources?: string | string[];
	/** Your own source scanners. One wins over the built-in scanner for its extensions. */
	scanners?: Scanner[];
	/** What `runeglot wrap` and `runeglot check --literals` take for text, besides the usual. */
	literals?: LiteralOptions;
	/** Keys that count as used although no code names them. `*` stands for any text. */
	keep?: string[];
	/** The locales to try before the source locale: one list for all, or a list per locale. */
	fallback?: LibraryOptions['fallback'];
	/** The library's `formats` option, so that its names are known in messages. */
	formats?: Formats;
	/** Whether an empty translation is shown (`'keep'`, the default) or counts as missing. */
	empty?: 'keep' | 'fallback';
	/** Makes warnings fail `runeglot check` and the build. */
	strict?: boolean;
	/** Changes the severity of findings, by their code. */
	severity?: Partial<Record<FindingCode, Severity>>;
	/** Whether the Vite plugin splits messages by route and locale (the default) or locale alone. */
	split?: 'route' | 'locale';
	/**
	 * Adds the pseudo-locales `en-XA` and `ar-XB`. `true`: in development, and in a build that runs
	 * with `RUNEGLOT_PSEUDO=1`. `'build'`: in every build too.
	 */
	pseudo?: boolean | 'build';
	/** Where the Vite plugin and `runeglot generate` write types: `src/runeglot.d.ts`, or nowhere. */
	types?: string | false;
	/** Where what the catalogs have no place for is kept. By default, beside them. */
	stateFile?: string;
}

type Defaulted =
	| 'fileFormats'
	| 'scanners'
	| 'keep'
	| 'fallback'
	| 'formats'
	| 'empty'
	| 'strict'
	| 'severity'
	| 'split'
	| 'types'
	| 'pseudo'
	| 'stateFile';

/** Valid options with their defaults filled in. */
export interface ResolvedOptions
	extends
		Omit<Options, Defaulted | 'catalogs' | 'format' | 'encoding' | 'sources'>,
		Required<Pick<Options, Defaulted>> {
	catalogs: CatalogConfig[];
	sources: string[];
}
