import { dirname, resolve } from 'node:path';
import { findConfigFile, importConfigFile } from './config-file.js';
import type { Config } from './config.js';
import { resolveConfig } from './resolve-config.js';
import { ProjectError } from '../catalog/project-error.js';
import { CatalogSet, fileOf } from '../project/catalog-set.js';
import { findFormat } from '../project/find-format.js';
import type { ResolvedConfig } from './project.js';
import { Store } from '../project/store.js';

export interface LoadProjectOptions {
	/**
	 * The folder that the config's paths start from. By default the config file's, which is looked
	 * for in the working folder and those above it.
	 */
	root?: string;
	configFile?: string;
	/** A config to use instead of a file. */
	config?: Config;
	/** Makes `save` report its changes without writing them. */
	dryRun?: boolean;
}

/**
 * Reads the config, and gives a store that has read no catalog yet.
 * @param wholeApi Loads what the config file gets as `runeglot/config`.
 */
export async function createStore(
	options: LoadProjectOptions,
	wholeApi: () => Promise<object>
): Promise<{ store: Store; config: ResolvedConfig; configFile?: string }> {
	const start = resolve(options.root ?? '.');
	const configFile = options.config ? undefined : locateConfig(start, options);
	const root = configFile && !options.root ? dirname(configFile) : start;
	const origin = configFile ? fileOf(root, configFile) : 'config';
	const input = options.config ?? (await importConfigFile(configFile!, origin, wholeApi));

	const config = resolveConfig(input, origin);
	config.stateFile = fileOf(root, config.stateFile);
	const sets = config.catalogs.map(
		(catalog) =>
			new CatalogSet(
				fileOf(root, catalog.path),
				findFormat(config, catalog, 'config'),
				catalog.encoding
			)
	);
	return { store: new Store(root, config, sets), config, configFile };
}

function locateConfig(start: string, { root, configFile }: LoadProjectOptions): string {
	const path = configFile ? resolve(start, configFile) : findConfigFile(start, !root);
	if (path) return path;
	throw new ProjectError(
		'config',
		`There is no runeglot.config.ts in ${start}${root ? '' : ' or above it'}. Create one with \`runeglot init\`.`
	);
}
