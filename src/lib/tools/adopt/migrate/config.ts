import { resolve } from 'node:path';
import type { App } from '../source/app.js';
import { findConfigFile } from '../../api/config-file.js';
import type { Config } from '../../api/config.js';
import { ProjectError } from '../../catalog/project-error.js';
import { loadProject } from '../../api/load-project.js';
import type { Project } from '../../api/project.js';
import { printConfig } from '../source/print-data.js';
import { findCatalogs, guessCatalogs } from './catalogs.js';
import type { Note } from './note.js';
import type { Setup } from './setup.js';

export interface ConfigOptions {
	root?: string;
	configFile?: string;
	catalogs?: string[];
	sourceLocale?: string;
}

export interface Configured {
	/** It only reports, and saves nothing. */
	project?: Project;
	/** Why there is none. */
	obstacle?: string;
	notes: Note[];
}

const NO_CATALOGS =
	"no catalog files were found. Name them, as in --catalogs 'src/locales/{locale}.json' --source-locale en.";

/** Opens the app's catalogs by its config, or else drafts one. */
export async function configure(
	app: App,
	setup: Setup,
	options: ConfigOptions
): Promise<Configured> {
	const { root } = app;
	const configFile = options.configFile
		? resolve(options.root ?? '.', options.configFile)
		: findConfigFile(root);
	if (configFile) {
		if (options.catalogs || options.sourceLocale) {
			throw new ProjectError(
				'exists',
				`${configFile}  already names the catalogs and the source locale. Change them there, and leave out --catalogs and --source-locale.`
			);
		}
		return { project: await loadProject({ root, configFile, dryRun: true }), notes: [] };
	}

	const place = setup.init ?? { file: 'package.json' };
	const without = (obstacle: string): Configured => ({
		obstacle,
		notes: [{ code: 'catalogs', message: `there is no config yet, since ${obstacle}`, ...place }]
	});
	const named = options.sourceLocale ?? setup.fallbackLocale;
	const sourceLocale = named ?? setup.mayFallBackTo.at(-1) ?? 'en';
	const found: Awaited<ReturnType<typeof guessCatalogs>> = options.catalogs
		? { sourceLocale, catalogs: options.catalogs }
		: await (named ? findCatalogs(root, setup, named) : guessCatalogs(root, setup));
	if (!found) return without(NO_CATALOGS);
	if (found.candidates) {
		return without(
			`fallbackLocale is computed, and ${found.candidates.join(', ')} have equally many messages. Name the one that they are written in, as in --source-locale ${found.sourceLocale}.`
		);
	}

	const config: Config = {
		sourceLocale: found.sourceLocale,
		catalogs: found.catalogs.length > 1 ? found.catalogs : found.catalogs[0],
		// As in svelte-i18n.
		empty: 'fallback',
		...(setup.formats && { formats: setup.formats })
	};
	const project = await loadProject({ root, config, dryRun: true });
	if (!project.files.some(({ locale }) => locale === project.sourceLocale)) {
		throw new ProjectError(
			'usage',
			`${found.catalogs.join(', ')}  matches no file for ${sourceLocale}. Correct --catalogs, or give --source-locale.`
		);
	}
	// The stores pass HTML through to `{@html}`, so there it is no fault.
	if ((await project.check()).some(({ code }) => code === 'html'))
		config.severity = { html: 'off' };

	const file = `runeglot.config${app.extension}`;
	app.create(file, printConfig(config));
	const notes: Note[] = [];
	if (setup.formats === null) {
		const message = `the formats of this call cannot be read from the code. If it has any, add them to ${file} as \`formats\`, so that \`runeglot check\` knows their names.`;
		notes.push({ code: 'formats', message, ...place });
	}
	if (!options.sourceLocale && !setup.fallbackLocale) {
		const message = `fallbackLocale cannot be read from the code, so ${config.sourceLocale} is taken for the source locale. If it is not, correct ${file}.`;
		notes.push({ code: 'catalogs', message, ...place });
	}
	return { project, notes };
}
