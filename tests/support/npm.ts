import type { App } from './app.js';

// The outer npm's settings carry its registry and cache, but also the folder that it runs in.
const settings = Object.fromEntries(
	Object.entries(process.env).filter(([name]) => /^npm_config_(?!(local_)?prefix)/i.test(name))
) as Record<string, string>;

/** Installs from the registry, as a user would. */
export const npmInstall = (app: App, args: string[]) =>
	app.run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args], settings);
