import { createStore, type LoadProjectOptions } from './create-store.js';
import { Project } from './project.js';

export type { LoadProjectOptions };

/** Reads the config and every catalog. A broken catalog is among `problems`, and does not throw. */
export async function loadProject(options: LoadProjectOptions = {}): Promise<Project> {
	const { store, config, configFile } = await createStore(options, wholeApi);
	const project = new Project(store, config, configFile, options.dryRun ?? false);
	await project.reload();
	return project;
}

/** What a config file gets as `runeglot/config`. */
export const wholeApi = async (): Promise<object> => ({
	...(await import('./exports.js')),
	loadProject
});
