import type { Formats } from '../../../runtime/core/format/named-formats.js';
import type { Options } from '../../../runtime/core/options.js';
import type { Format } from '../../catalog/format.js';
import type { FindingCode, Severity } from '../../catalog/finding.js';
import type { Project } from '../../api/project.js';
import type { Scanner } from '../../scan/scanner.js';
import type { TranslateConfig } from '../../translate/settings.js';

/** A set of catalog files with a `format` or an `encoding` of its own. */
export interface CatalogConfig {
	path: string;
	format?: string;
	encoding?: string;
}

export interface PipelineContext {
	/** The words after the pipeline's name. */
	args: string[];
	/** Whether `--dry-run` was given. Nothing is saved then, and nothing should be sent. */
	dryRun: boolean;
}

/** A task for `runeglot run`. Its edits are saved when it returns, and dropped if it throws. */
export type Pipeline = (project: Project, context: PipelineContext) => unknown;

export interface Config {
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
	/** Keys that count as used although no code names them. `*` stands for any text. */
	keep?: string[];
	/** The locales to try before the source locale: one list for all, or a list per locale. */
	fallback?: Options['fallback'];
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
	/** The service, guidance and glossary for `runeglot translate`. */
	translate?: TranslateConfig;
	/** Tasks for `runeglot run`, by name. */
	pipelines?: Record<string, Pipeline>;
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
	| 'stateFile'
	| 'pipelines';

/** A valid config with its defaults filled in. */
export interface ResolvedConfig
	extends
		Omit<Config, Defaulted | 'catalogs' | 'format' | 'encoding' | 'sources'>,
		Required<Pick<Config, Defaulted>> {
	catalogs: CatalogConfig[];
	sources: string[];
}

/** Types the default export of `runeglot.config.ts`. */
export const defineConfig = (config: Config): Config => config;
