import type { CompiledCatalog } from '../../runtime/core/catalog/compiled-catalog.js';
import { checkMessage } from '../../runtime/core/check/index.js';
import type { Entry } from '../catalog/entry.js';
import { fatalProblemOf } from '../catalog/file-error.js';
import type { ReadResult } from '../catalog/format.js';
import { finding, type Finding } from '../catalog/finding.js';
import { withSeverities } from '../project/options/severity.js';
import { read } from '../formats/json/index.js';
import { findLocale, isLocaleName } from '../catalog/locale-name.js';
import type { OpenProject } from '../tasks/open-project.js';
import type { RawRoot } from './code-needs.js';
import { Compiler, type Catalogs } from './compiler.js';
import { verdictOn, type Verdict } from './verdict.js';

interface Options {
	/** From the project's folder. */
	file: string;
	raw: RawRoot[];
	pseudo: boolean;
	strict: boolean;
}

/** Compiles a file that is kept beside a component, and holds a dictionary for each locale. */
export function compileBeside(
	text: string,
	project: OpenProject,
	{ file, raw, pseudo, strict }: Options
): Verdict & { translations: Record<string, CompiledCatalog> } {
	const { config } = project;
	const { entries, problems } = readSafely(text);
	const findings: Finding[] = problems.map(({ code, message, line, key }) => ({
		...finding(code, message),
		file,
		line,
		locale: localeOf(key),
		key
	}));

	const byLocale = new Map<string, Map<string, Entry>>();
	for (const entry of entries) {
		const [, locale, key] = /^([^.]*)\.?(.*)/s.exec(entry.key)!;
		if (key && isLocaleName(locale)) {
			byLocale.set(locale, (byLocale.get(locale) ?? new Map()).set(key, { ...entry, key }));
		} else {
			const message = 'this is under no locale. Write { "en": { … }, "de": { … } }.';
			findings.push({ ...finding('ambiguous', message), file, line: entry.line, key: entry.key });
		}
	}
	const locales = [...byLocale.keys()];
	const sourceLocale = findLocale(project.sourceLocale, locales) ?? project.sourceLocale;
	const catalogs: Catalogs = {
		config,
		sourceLocale,
		locales: [...new Set([sourceLocale, ...locales])],
		entries: (locale) => byLocale.get(locale) ?? new Map()
	};

	for (const [locale, own] of byLocale) {
		for (const { key, text, line } of own.values()) {
			const source = locale === sourceLocale ? undefined : byLocale.get(sourceLocale)?.get(key);
			const found = checkMessage(text, { locale, source: source?.text, formats: config.formats });
			findings.push(...found.map((each) => ({ ...each, file, line, locale, key })));
		}
	}

	const needs = { inline: new Map(), alsoKeyed: new Set<string>(), raw };
	const compiler = new Compiler(catalogs, needs, { pseudo });
	return {
		...verdictOn(withSeverities(config, findings), catalogs, strict),
		translations: Object.fromEntries(
			compiler.locales.map((locale) => [locale, compiler.catalog(locale)])
		)
	};
}

function localeOf(key = ''): string | undefined {
	const [name, ...rest] = key.split('.');
	return rest.length && isLocaleName(name) ? name : undefined;
}

function readSafely(text: string): ReadResult {
	try {
		return read(text.replace(/^\uFEFF/, ''));
	} catch (error) {
		return { entries: [], problems: [fatalProblemOf(error)] };
	}
}
