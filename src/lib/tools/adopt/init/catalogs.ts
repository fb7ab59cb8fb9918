import { describeFinding } from '../../catalog/finding.js';
import { findConfigFile } from '../../api/config-file.js';
import { loadProject } from '../../api/load-project.js';
import { findLocale } from '../../catalog/locale-name.js';
import type { Project } from '../../api/project.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { App } from './app.js';
import type { InitOptions } from './init.js';
import type { Plan } from './plan.js';

const DEFAULT_CATALOGS = 'src/locales/{locale}.json';
export const SAMPLE = 'Hello, {name}!';

/** Opens the app's project, planning a config if it has none, and stages the catalogs it lacks. */
export async function stageCatalogs(
	app: App,
	plan: Plan,
	{ locales, catalogs, dryRun }: InitOptions
): Promise<Project> {
	const { root } = app;
	const hasConfig = Boolean(findConfigFile(root));
	const config = { sourceLocale: locales[0] ?? 'en', catalogs: catalogs ?? DEFAULT_CATALOGS };
	const project = await loadProject({ root, dryRun, ...(!hasConfig && { config }) });
	if (!hasConfig) plan.create(`runeglot.config${app.extension}`, configText(config));
	else if (catalogs && !project.config.catalogs.some(({ path }) => path === catalogs)) {
		throw new ProjectError(
			'exists',
			`${project.configFile}  names other catalogs. Change them there, or leave out --catalogs.`
		);
	}

	const unreadable = project.problems.filter(({ fatal }) => fatal);
	if (unreadable.length) {
		throw new ProjectError('unreadable', unreadable.map(describeFinding).join('\n'));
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
