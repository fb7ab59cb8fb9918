import { globSync } from 'tinyglobby';
import type { App } from '../source/app.js';

/** `url.pathname === '/about'` and `url.pathname.startsWith('/admin')`. */
const PATH_TEST = /\burl\.pathname\s*(?:[!=]==?|\.startsWith\(|\.match\()/;

/** The lines, as `file:line`, that test a URL's path. In another locale that path has a prefix. */
export function findPathTests(app: App): string[] {
	const files = globSync('src/**/*.{svelte,js,ts}', { cwd: app.root }).sort();
	return files.flatMap((file) =>
		app
			.text(file)
			.split('\n')
			.flatMap((line, index) => (PATH_TEST.test(line) ? `${file}:${index + 1}` : []))
	);
}
