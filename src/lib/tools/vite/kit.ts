/** The one file that reads SvelteKit's resolved options. */
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ResolvedConfig } from 'vite';

/** What the plugin knows of a SvelteKit app. Paths are absolute. */
export interface KitApp {
	routes: string;
	/** The folder of static files. */
	assets: string;
	/** The hooks that run in a browser, without their extension. */
	hooks: string[];
	serverHooks: string;
	appDir: string;
	bundleStrategy: string;
	/** As SvelteKit has them. Before 2.62, only those that the app has set. */
	options: KitOptions;
	/** Whether those are the very objects that SvelteKit uses, as they are from 2.62. */
	isLive: boolean;
}

export interface KitOptions {
	appDir?: string;
	adapter?: { name: string; adapt(builder: unknown): unknown };
	files?: {
		src?: string;
		assets?: string;
		routes?: string;
		hooks?: { client?: string; server?: string; universal?: string };
	};
	output?: { bundleStrategy?: string };
	prerender?: { crawl?: boolean };
	router?: { type?: string; resolution?: string };
}

/** Nothing for an app without SvelteKit. */
export async function kitAppOf({ plugins, root }: ResolvedConfig): Promise<KitApp | undefined> {
	const setup = plugins.find(({ name }) => name === 'vite-plugin-sveltekit-setup');
	if (!setup) return undefined;
	const given = setup.api?.options ?? (await importSvelteConfig(root));
	// SvelteKit 2 nests its options, and 3 does not.
	const options: KitOptions = (given.files ? given : given.kit) ?? {};

	const { src = 'src', routes = `${src}/routes`, hooks = {} } = options.files ?? {};
	const { client = `${src}/hooks.client`, server = `${src}/hooks.server` } = hooks;
	return {
		routes: resolve(root, routes),
		assets: resolve(root, options.files?.assets ?? 'static'),
		hooks: [client, hooks.universal ?? `${src}/hooks`].map((path) => resolve(root, path)),
		serverHooks: resolve(root, server),
		appDir: options.appDir ?? '_app',
		bundleStrategy: options.output?.bundleStrategy ?? 'split',
		options,
		isLive: !!setup.api?.options
	};
}

/** Before 2.62 SvelteKit keeps its options to itself, and they can only come from this file. */
async function importSvelteConfig(root: string): Promise<object> {
	const file = ['svelte.config.js', 'svelte.config.ts']
		.map((name) => join(root, name))
		.find((path) => existsSync(path));
	if (!file) return {};
	// The query keeps Node from answering with the file as it was before a restart.
	const module = await import(/* @vite-ignore */ `${pathToFileURL(file)}?${Date.now()}`);
	return module.default ?? {};
}
