import { join, posix, resolve } from 'node:path';
import { findConfigFile } from '../../../api/config-file.js';
import type { Config } from '../../../api/config.js';
import { loadProject } from '../../../api/load-project.js';
import type { Project } from '../../../api/project.js';
import { ProjectError } from '../../../catalog/project-error.js';
import { readJson } from '../../../scan/bindings/path-maps.js';
import type { App } from '../../source/app.js';
import { printConfig } from '../../source/print-data.js';
import type { ConfigOptions } from '../config.js';

/** Our format for the files of each of inlang's plugins. */
const FORMATS: Record<string, string> = {
	'plugin.inlang.messageFormat': 'inlang',
	'plugin.inlang.icu-messageformat-1': 'json',
	'plugin.inlang.i18next': 'i18next'
};

export interface Settings {
	/** In the project's order. */
	locales: string[];
	baseLocale: string;
	project: Project;
}

const isText = (value: unknown): value is string => typeof value === 'string';

/** Opens the catalogs that an inlang project names, and drafts their config. It loads no plugin. */
export async function openSettings(
	app: App,
	folder: string,
	options: ConfigOptions
): Promise<Settings> {
	const { root } = app;
	const file = `${folder}/settings.json`;
	const fail = (message: string): never => {
		throw new ProjectError('usage', `${file}  ${message}`);
	};
	const settings = readJson(join(root, file));
	if (!settings) {
		return fail(
			app.has(file)
				? 'is not valid JSON. Mend it.'
				: "was not found. Run this in the app's folder, or name that with --root."
		);
	}
	const baseLocale = settings.baseLocale ?? settings.sourceLanguageTag;
	const locales = settings.locales ?? settings.languageTags;
	if (
		!isText(baseLocale) ||
		!Array.isArray(locales) ||
		!locales.every(isText) ||
		!locales.includes(baseLocale)
	)
		return fail('needs a baseLocale, and a list of locales that has it. Correct them.');

	const plugin = Object.keys(FORMATS).find((name) => settings[name]);
	const patterns = [
		(plugin && (settings[plugin] as { pathPattern?: unknown }).pathPattern) ?? []
	].flat();
	if (!plugin || patterns.length === 0 || !patterns.every(isText)) {
		return fail(
			`has no path for the catalogs that can be read. Give a pathPattern, as a path or a list of them, to one of ${Object.keys(FORMATS).join(', ')}.`
		);
	}
	const paths = patterns.map((path) =>
		posix.join(folder, '..', path).replace('{languageTag}', '{locale}')
	);
	const config: Config = {
		sourceLocale: baseLocale,
		catalogs: paths.length > 1 ? paths : paths[0],
		format: FORMATS[plugin],
		// A message's HTML is text, which `{@html}` shows as it did.
		severity: { html: 'off' }
	};

	const configFile = options.configFile
		? resolve(options.root ?? '.', options.configFile)
		: findConfigFile(root);
	if (!configFile) app.create(`runeglot.config${app.extension}`, printConfig(config));
	const project = await loadProject({
		root,
		dryRun: true,
		...(configFile ? { configFile } : { config })
	});
	if (!project.files.some(({ locale }) => locale === baseLocale))
		fail(
			`names ${paths.join(', ')}, where there is no catalog for ${baseLocale}. Correct that, or the config.`
		);

	// Paraglide serves a locale that has no file yet, and runeglot knows a locale by its file.
	for (const locale of locales.filter((each) => !project.locales.includes(each))) {
		const path = paths[0].replace('{locale}', locale);
		if (!app.has(path)) app.draft.write(path, '{}\n');
	}
	return { locales, baseLocale, project };
}
