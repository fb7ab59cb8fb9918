import { posix } from 'node:path';
import { SEVERITIES } from '../../catalog/finding.js';
import { isLocaleName } from '../../catalog/locale-name.js';
import type { CatalogConfig, Options, ResolvedOptions } from './options.js';
import * as is from './rules.js';

const locale = is.must(
	"a language tag such as 'en' or 'pt-BR'",
	(value) => typeof value === 'string' && isLocaleName(value)
);

const catalogPath = is.must(
	"a path with {locale}, no wildcard and no other placeholder than {namespace}, such as 'src/locales/{locale}.json'",
	(value) =>
		typeof value === 'string' &&
		value.includes('{locale}') &&
		!/[{}*]/.test(value.replace(/\{(locale|namespace)\}/g, ''))
);

const catalog: is.Rule = (value, name) =>
	typeof value === 'object'
		? is.exactly({
				path: catalogPath,
				format: is.optional(is.text),
				encoding: is.optional(is.text)
			})(value, name)
		: catalogPath(value, name);

const extensions = is.listOf(
	is.must("an extension with its dot, such as '.json'", (value) => /^\../.test(String(value)))
);

const names = is.optional(is.listOf(is.text));

const severity = is.optional(is.oneOf('error', 'warning', 'off'));

export const OPTION_RULES: Record<keyof Options, is.Rule> = {
	sourceLocale: locale,
	catalogs: (value, name) =>
		is.oneOrListOf(catalog)(Array.isArray(value) && !value.length ? undefined : value, name),
	format: is.optional(is.text),
	encoding: is.optional(is.text),
	fileFormats: is.optional(
		is.listOf(
			is.having({ name: is.text, extensions, read: is.callable, write: is.optional(is.callable) })
		)
	),
	sources: is.optional(is.oneOrListOf(is.text)),
	scanners: is.optional(is.listOf(is.having({ name: is.text, extensions, scan: is.callable }))),
	literals: is.optional(is.exactly({ attributes: names, functions: names, ignore: names })),
	keep: is.optional(is.listOf(is.text)),
	fallback: is.optional((value, name) =>
		(typeof value === 'object' && !Array.isArray(value)
			? is.recordOf(is.optional(is.oneOrListOf(locale)))
			: is.oneOrListOf(locale))(value, name)
	),
	formats: is.optional(is.recordOf(is.optional(is.recordOf(is.record)))),
	empty: is.optional(is.oneOf('keep', 'fallback')),
	strict: is.optional(is.flag),
	severity: is.optional(
		is.exactly(Object.fromEntries(Object.keys(SEVERITIES).map((code) => [code, severity])))
	),
	split: is.optional(is.oneOf('route', 'locale')),
	pseudo: is.optional(
		is.must("true, false or 'build'", (value) => typeof value === 'boolean' || value === 'build')
	),
	types: is.optional(
		is.must(
			"a path that ends in '.d.ts', or false",
			(value) => value === false || (typeof value === 'string' && value.endsWith('.d.ts'))
		)
	),
	stateFile: is.optional(is.text)
};

const DEFAULT_SOURCES = ['src/**', '!**/*.{test,spec}.*'];

const withSlashes = (path: string): string => posix.normalize(path.replaceAll('\\', '/'));

/** Fills in the defaults of options that have passed `OPTION_RULES`. */
export function resolveOptions({ format, encoding, ...config }: Options): ResolvedOptions {
	const catalogs = [config.catalogs].flat().map((each): CatalogConfig => {
		const own: CatalogConfig = typeof each === 'string' ? { path: each } : each;
		return {
			path: withSlashes(own.path),
			format: own.format ?? format,
			encoding: own.encoding ?? encoding
		};
	});
	const folder = posix.dirname(catalogs[0].path.replace(/\{.*/, '_'));
	return {
		...config,
		catalogs,
		sources: [config.sources ?? DEFAULT_SOURCES].flat(),
		fileFormats: config.fileFormats ?? [],
		scanners: config.scanners ?? [],
		keep: config.keep ?? [],
		fallback: config.fallback ?? [],
		formats: config.formats ?? {},
		empty: config.empty ?? 'keep',
		strict: config.strict ?? false,
		severity: config.severity ?? {},
		split: config.split ?? 'route',
		types: config.types ?? 'src/runeglot.d.ts',
		pseudo: config.pseudo ?? false,
		// A hidden file, so that an app's own glob of its catalogs does not take it for a locale.
		stateFile: withSlashes(config.stateFile ?? `${folder}/.runeglot-state.json`)
	};
}
