import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Prettier from 'prettier';

/** Gives a file's text as the app's Prettier wants it, or unchanged if that passes the file over. */
export type Formatter = (file: string, text: string) => Promise<string>;

/** The app's own Prettier, with its config, plugins and ignore files. Nothing if it has none. */
export async function loadFormatter(root: string): Promise<Formatter | undefined> {
	const entry = resolveFrom(root, 'prettier');
	if (!entry) return;
	const loaded = await import(pathToFileURL(entry).href);
	const prettier: typeof Prettier = loaded.default ?? loaded;
	// Prettier may be installed for the sake of another tool.
	if (!(await prettier.resolveConfigFile(join(root, 'package.json')))) return;

	return async (file, text) => {
		const filepath = join(root, file);
		const config = await prettier.resolveConfig(filepath, { editorconfig: true });
		// Prettier would look for them from the working folder, which need not be the app's.
		const plugins = (config?.plugins ?? []).map((plugin) =>
			typeof plugin === 'string' ? (resolveFrom(root, plugin) ?? plugin) : plugin
		);
		const { ignored, inferredParser } = await prettier.getFileInfo(filepath, {
			ignorePath: ['.prettierignore', '.gitignore'].map((name) => join(root, name)),
			plugins: plugins as string[]
		});
		if (ignored || !inferredParser) return text;
		return prettier.format(text, { ...config, plugins, filepath });
	};
}

function resolveFrom(root: string, name: string): string | undefined {
	try {
		return createRequire(join(root, 'package.json')).resolve(name);
	} catch {
		return undefined;
	}
}
