import { posix } from 'node:path';
import { SEVERITIES } from '../../catalog/finding.js';
import { ProjectError } from '../../catalog/project-error.js';
import { isLocaleName } from '../../catalog/locale-name.js';
import { translateRule } from '../../translate/settings.js';
import type { CatalogConfig, Config, ResolvedConfig } from './options.js';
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

const severity = is.optional(is.oneOf('error', 'warning', 'off'));

const OPTIONS: Record<keyof Config, is.Rule> = {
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
	stateFile: is.optional(is.text),
	translate: is.optional(translateRule),
	pipelines: is.optional(is.recordOf(is.callable))
};

const exported = is.must(
	'an object such as defineConfig({ sourceLocale, catalogs })',
	(value) => !is.record(value, '')
);

const DEFAULT_SOURCES = ['src/**', '!**/*.{test,spec}.*'];

const withSlashes = (path: string): string => posix.normalize(path.replaceAll('\\', '/'));

/** @param origin What an error calls the config: its file, if it has one. */
export function resolveConfig(input: unknown, origin: string): ResolvedConfig {
	const fault = exported(input, 'the default export') ?? is.exactly(OPTIONS)(input, '');
	if (fault) throw new ProjectError('config', `${origin}  ${fault}`);

	const { format, encoding, ...config } = input as Config;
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
		stateFile: withSlashes(config.stateFile ?? `${folder}/.runeglot-state.json`),
		pipelines: config.pipelines ?? {}
	};
}
