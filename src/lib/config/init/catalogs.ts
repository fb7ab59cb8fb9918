import { findConfigFile } from '../options/config-file.js';
import { loadProject } from '../project/load-project.js';
import { findLocale } from '../project/locale-name.js';
import type { Project } from '../project/project.js';
import { ProjectError } from '../project-error.js';
import type { App } from './app.js';
import type { Plan } from './plan.js';

const DEFAULT_CATALOGS = 'src/locales/{locale}.json';
export const SAMPLE = 'Hello, {name}!';

/** Opens the app's project, planning a config if it has none, and stages the catalogs it lacks. */
export async function stageCatalogs(
	app: App,
	plan: Plan,
	locales: string[],
	catalogs?: string
): Promise<Project> {
	const { root } = app;
	const hasConfig = Boolean(findConfigFile(root));
	const config = { sourceLocale: locales[0] ?? 'en', catalogs: catalogs ?? DEFAULT_CATALOGS };
	const project = await loadProject(hasConfig ? { root } : { root, config });
	if (!hasConfig) plan.create(`runeglot.config${app.extension}`, configText(config));
	else if (catalogs && !project.config.catalogs.some(({ path }) => path === catalogs)) {
		throw new ProjectError(
			'exists',
			`${project.configFile}  names other catalogs. Change them there, or leave out --catalogs.`
		);
	}

	const hasFile = (name: string): boolean =>
		Boolean(
			findLocale(
				name,
				project.files.map(({ locale }) => locale)
			)
		);
	if (!hasFile(project.sourceLocale)) project.set(project.sourceLocale, 'hello', SAMPLE);
	for (const locale of locales) if (!hasFile(locale)) project.addLocale(locale);
	return project;
}

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const configText = (config: { sourceLocale: string; catalogs: string }): string =>
	`import { defineConfig } from 'runeglot/config';

export default defineConfig({
	sourceLocale: ${quote(config.sourceLocale)},
	catalogs: ${quote(config.catalogs)}
});
`;
