import { globSync } from 'tinyglobby';
import type { App } from '../source/app.js';

/** Any read of the path, since it is often tested elsewhere, unless it is only printed. */
const PATH_TEST = /\burl\??\.pathname\b(?!\})|\{[^{}]*\bpathname\b[^{}]*\}\s*=\s*[\w$.]*\burl\b/;

/** The lines, as `file:line`, that may test a URL's path. In another locale that path has a prefix. */
export function findPathTests(app: App): string[] {
	const files = globSync('src/**/*.{svelte,js,ts}', { cwd: app.root }).sort();
	return files.flatMap((file) =>
		app
			.text(file)
			.split('\n')
			.flatMap((line, index) => (PATH_TEST.test(line) ? `${file}:${index + 1}` : []))
	);
}
