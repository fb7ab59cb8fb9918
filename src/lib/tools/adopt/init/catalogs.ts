import { describeFinding } from '../../catalog/finding.js';
import { findConfigFile } from '../../api/config-file.js';
import { loadProject } from '../../api/load-project.js';
import { findLocale } from '../../catalog/locale-name.js';
import type { Project } from '../../api/project.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { App } from '../source/app.js';
import { printConfig } from '../source/print-data.js';

const DEFAULT_CATALOGS = 'src/locales/{locale}.json';
export const SAMPLE = 'Hello, {name}!';

export interface CatalogOptions {
	/** The locales to create. In a new config, the first is the source. */
	locales: string[];
	catalogs?: string;
	dryRun?: boolean;
}

/** Opens the app's project, drafting a config if it has none, and stages the catalogs it lacks. */
export async function stageCatalogs(
	app: App,
	{ locales, catalogs, dryRun }: CatalogOptions
): Promise<Project> {
	const { root } = app;
	const hasConfig = Boolean(findConfigFile(root));
	const config = { sourceLocale: locales[0] ?? 'en', catalogs: catalogs ?? DEFAULT_CATALOGS };
	const project = await loadProject({ root, dryRun, ...(!hasConfig && { config }) });
	if (!hasConfig) app.create(`runeglot.config${app.extension}`, printConfig(config));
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
