import { join } from 'node:path';
import type { App } from '../source/app.js';
import { readJson } from '../../scan/bindings/path-maps.js';
import { lineFinder } from '../../scan/syntax/lines.js';
import type { Note } from './note.js';
import { DROP_IN, ORIGINAL } from './package-exports.js';
import type { Setup } from './setup.js';

const namesIn = (...fields: unknown[]): string[] => Object.keys(Object.assign({}, ...fields));

/** What the app as a whole needs beside new imports. */
export function adviceFor(app: App, files: string[], setup: Setup): Note[] {
	const manifest = app.text('package.json');
	const inManifest = (code: Note['code'], index: number, message: string): Note => ({
		code,
		message,
		file: 'package.json',
		line: lineFinder(manifest)(index)
	});
	const mentions = (text: string, file = /./): boolean =>
		files.some((each) => file.test(each) && app.text(each).includes(text));
	const notes: Note[] = [];

	// It is not added unasked: some hosts need a setting before they offer AsyncLocalStorage.
	if (app.kind === 'sveltekit' && setup.setOnServer && !mentions('handleSvelteI18n')) {
		const message =
			"if this runs on the server, it sets the locale of every request under way. To give each its own, start the handle of hooks.server with sequence(handleSvelteI18n, …), from 'runeglot/kit/server'.";
		notes.push({ code: 'hook', message, ...setup.setOnServer });
	}
	for (const name of mentions(DROP_IN, /\.config\.\w+$/) ? [] : dependentsOf(app)) {
		const message = `${name} imports svelte-i18n itself, and would not see the app's locale. Add resolve: { alias: { 'svelte-i18n': '${DROP_IN}' } } to the Vite config.`;
		notes.push(inManifest('dependent', manifest.indexOf(`"${name}"`), message));
	}
	for (const { index } of manifest.matchAll(/svelte-i18n extract/g)) {
		notes.push(
			inManifest(
				'mention',
				index,
				"this script runs svelte-i18n's extractor, which knows only its own imports. Run `runeglot extract` instead."
			)
		);
	}
	return notes;
}

/** The app's dependencies that use svelte-i18n. */
export function dependentsOf(app: App): string[] {
	const { dependencies, devDependencies } = readJson(join(app.root, 'package.json')) ?? {};
	return namesIn(dependencies, devDependencies).filter((name) => {
		const installed = app.manifestOf(name);
		return namesIn(installed?.dependencies, installed?.peerDependencies).includes(ORIGINAL);
	});
}
