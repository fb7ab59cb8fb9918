import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { loadProject, type Config } from 'runeglot/config';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array | object>;

export const STATE = 'locales/.runeglot-state.json';

export const I18N = `import { makeI18n } from 'runeglot';
export const { t, m } = makeI18n({ en: {} }, 'en');
`;

/** A module that can call `t`, with `body` from its second line on. */
export const code = (body: string) => ({
	'src/i18n.ts': I18N,
	'src/page.ts': `import { t, m } from './i18n.js'; import { msg, plural } from 'runeglot';\n${body}\n`
});

export const asText = (content: Files[string]) =>
	typeof content === 'string' || content instanceof Uint8Array
		? content
		: `${JSON.stringify(content, null, '\t')}\n`;

/** Every file under a folder with its text and inode, which an atomic write changes. */
export function snapshot(root: string) {
	const paths = fs
		.readdirSync(root)
		.filter((name) => name !== 'node_modules')
		.map((name) => join(root, name))
		.flatMap(function walk(path): string[] {
			if (!fs.statSync(path).isDirectory()) return [path];
			return fs.readdirSync(path).flatMap((name) => walk(join(path, name)));
		});
	return Object.fromEntries(
		paths.map((path) => [
			relative(root, path),
			[fs.readFileSync(path, 'utf8'), fs.statSync(path).ino]
		])
	);
}

/** A project in a folder that is removed after the test. An object is written as JSON. */
export function scratch(files: Files, config: Partial<Config> = {}) {
	const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'runeglot-project-')));
	onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
	const path = (file: string) => join(root, file);
	const write = (more: Files) => {
		for (const [file, content] of Object.entries(more)) {
			fs.mkdirSync(dirname(path(file)), { recursive: true });
			fs.writeFileSync(path(file), asText(content));
		}
	};
	write(files);
	const read = (file: string) => fs.readFileSync(path(file), 'utf8');
	const load = (more: Partial<Config> = {}) =>
		loadProject({
			root,
			config: { sourceLocale: 'en', catalogs: 'locales/{locale}.json', ...config, ...more }
		});
	return {
		root,
		path,
		write,
		read,
		load,
		json: (file: string) => JSON.parse(read(file)),
		exists: (file: string) => fs.existsSync(path(file)),
		snapshot: () => snapshot(root),
		/** Loads the project, changes it and saves it. */
		async edit<Result>(change: (project: Awaited<ReturnType<typeof load>>) => Result) {
			const project = await load();
			const result = await change(project);
			await project.save();
			return result;
		},
		entry: async (locale: string, key: string) => (await load()).entries(locale).get(key)
	};
}
