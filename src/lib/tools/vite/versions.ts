import { join } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { outdatedPeer } from '../catalog/peers.js';
import { ProjectError } from '../catalog/project-error.js';

// SvelteKit resolves the config several times for one build.
const warned = new Set<string>();

/** Refuses a Vite that cannot run the plugin. Part of runeglot may work on an older Svelte or SvelteKit. */
export function checkVersions({ root, logger }: ResolvedConfig): void {
	const importer = join(root, 'package.json');
	// Before 6.3 it knows no hook filters, and would hand every module of the app to every hook.
	const fault = outdatedPeer('vite', importer);
	if (fault) throw new ProjectError('config', fault);

	for (const name of ['svelte', '@sveltejs/kit'] as const) {
		const warning = outdatedPeer(name, importer);
		if (!warning || warned.has(warning)) continue;
		warned.add(warning);
		logger.warn(`[runeglot] ${warning}`);
	}
}
