/**
 * package.json takes any version of an optional peer, or npm would refuse to install runeglot beside
 * one that the app never asks it to use. So each is checked here, by the feature that uses it.
 * Only Svelte 3 is left out: with it in the range, svelte-package types every component as propless.
 */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export const OLDEST = {
	svelte: '5.40',
	'@sveltejs/kit': '2.27',
	vite: '6.3',
	openai: '6.0',
	'deepl-node': '1.29'
};

export type Peer = keyof typeof OLDEST;

/**
 * What is wrong with the version of a peer, and the fix. Nothing if it is recent enough, or absent.
 * @param importer The path or URL of a file that would import it.
 */
export function outdatedPeer(name: Peer, importer: string): string | undefined {
	const version = installedVersion(name, importer);
	const oldest = OLDEST[name];
	if (!version || !isTooOld(name, version)) return;
	return `runeglot needs ${name} ${oldest} or later, and ${version} is installed. Upgrade it, as with \`npm install --save-dev ${name}@^${oldest}\`.`;
}

export const isTooOld = (name: Peer, version: string): boolean =>
	version.localeCompare(OLDEST[name], 'en', { numeric: true }) < 0;

/** By its folder, since a package need not export its manifest. */
export function installedVersion(name: Peer, importer: string): string | undefined {
	const file = createRequire(importer)
		.resolve.paths(name)
		?.map((folder) => join(folder, name, 'package.json'))
		.find((path) => existsSync(path));
	const manifest = file && JSON.parse(readFileSync(file, 'utf8'));
	// A fork that is installed under an alias has version numbers of its own.
	return manifest?.name === name ? manifest.version : undefined;
}
