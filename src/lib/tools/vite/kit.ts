import { resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';

/** What splitting by route needs to know of a SvelteKit app. Paths are absolute. */
export interface KitApp {
	routes: string;
	/** The hooks that run in a browser, without their extension. */
	hooks: string[];
	serverHooks: string;
	appDir: string;
	/** Whether its code is cut into files that lie side by side. */
	isSplit: boolean;
}

interface KitOptions {
	appDir: string;
	files: { routes: string; hooks: { client: string; server: string; universal: string } };
	output: { bundleStrategy: string };
}

export function kitAppOf({ plugins, root }: ResolvedConfig): KitApp | undefined {
	const options = plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup')?.api?.options;
	// SvelteKit 2 nests its options, and 3 does not.
	const kit: KitOptions | undefined = options?.files ? options : options?.kit;
	if (!kit) return;
	const { routes, hooks } = kit.files;
	return {
		routes: resolve(root, routes),
		hooks: [hooks.client, hooks.universal].map((path) => resolve(root, path)),
		serverHooks: resolve(root, hooks.server),
		appDir: kit.appDir,
		isSplit: kit.output.bundleStrategy === 'split'
	};
}
