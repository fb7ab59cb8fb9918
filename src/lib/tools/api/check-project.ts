import type { Finding } from '../catalog/finding.js';
import { betweenSaves } from '../project/lock/between-saves.js';
import { readFiles } from '../project/read-files.js';
import { RememberingScanner } from '../project/scan-cache.js';
import { Sources } from '../project/sources.js';
import type { Store } from '../project/store.js';
import { check, type CheckOptions } from '../tasks/check/check.js';
import { checkChangedEntries } from '../tasks/check/remembered.js';
import { createStore, type LoadProjectOptions } from './create-store.js';

/** The findings of a check, with what a report needs to know of the project. */
export interface Checked extends Pick<Store, 'root' | 'sourceLocale' | 'locales'> {
	files: { file: string; locale: string }[];
	findings: Finding[];
}

/**
 * Gives what `loadProject` and then `check` would, without parsing the catalogs and the code that are
 * as an earlier run saw them.
 */
export async function checkProject(
	load: LoadProjectOptions,
	options: CheckOptions
): Promise<Checked> {
	const wholeApi = async (): Promise<object> => (await import('./load-project.js')).wholeApi();
	const { store } = await createStore(load, wholeApi);
	await betweenSaves(store, async () => {
		await readFiles(store, { isLazy: true });
	});

	const scanner = new RememberingScanner(store);
	const findings = await check(store, new Sources(store, scanner), options, checkChangedEntries);
	scanner.save();

	const { root, sourceLocale, locales, files } = store;
	return { root, sourceLocale, locales, files, findings };
}
