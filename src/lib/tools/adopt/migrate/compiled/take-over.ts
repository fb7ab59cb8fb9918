import { findConfigFile } from '../../../api/config-file.js';
import { isLocaleName } from '../../../catalog/locale-name.js';
import type { InitOptions } from '../../init/init.js';
import { listCode } from '../../source/app-files.js';
import { App } from '../../source/app.js';
import type { MigrateResult } from '../result.js';

const IMPORTS_DROP_IN = /\bfrom\s*['"]runeglot\/svelte-i18n['"]/;

/**
 * Before `init`, moves an app that is on the drop-in to the instance that `init` sets up. Beside it,
 * the drop-in's would keep a locale of its own.
 */
export async function takeOverDropIn(options: InitOptions): Promise<MigrateResult | undefined> {
	const { root, locales, catalogs, dryRun } = options;
	const app = new App(root);
	const isOnDropIn = (await listCode(app.root)).some((file) =>
		IMPORTS_DROP_IN.test(app.text(file))
	);
	// `init` refuses such a locale, and nothing must have changed by then.
	if (!isOnDropIn || !locales.every(isLocaleName)) return;

	const { migrateCompiled } = await import('./compiled.js');
	const named = catalogs && !findConfigFile(app.root) ? [catalogs] : undefined;
	return migrateCompiled({ root, catalogs: named, dryRun, localizesUrls: true });
}
