import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const { exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

/**
 * Each public entry point with its source file, so that the demo, the tests and the benchmarks
 * import the package by the names that users do. A longer name comes before its prefix.
 * @type {Record<string, string>}
 */
export const entryPoints = Object.fromEntries(
	Object.entries(exports)
		.filter(([, target]) => target.default)
		.map(([path, target]) => [
			`runeglot${path.slice(1)}`,
			fileURLToPath(new URL(target.default.replace(/dist(.*)js$/, 'src/lib$1ts'), root))
		])
		.sort(([a], [b]) => b.length - a.length)
);
