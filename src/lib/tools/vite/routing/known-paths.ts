/**
 * Automatic links take a path for a static file's by its extension. This finds the paths for which
 * that would be wrong, and hands them to runtime/kit/links/files.ts.
 */
import { globSync } from 'tinyglobby';
import type { KitApp } from '../kit.js';

/** The commonest of the extensions that the runtime knows, which need not be sent to it. */
const PLAINLY_A_FILE = /\.(avif|gif|ico|jpe?g|png|svg|webp|pdf|txt|xml|json|webmanifest)$/i;

const firstSegmentOf = (path: string): string => `/${path.split('/')[1]}`;

const list = (pattern: string, cwd: string): string[] =>
	globSync(pattern, { cwd, dot: true, ignore: ['**/.{DS_Store,gitkeep,nojekyll}'] }).map(
		(path) => `/${path}`
	);

/** The path of a route, as far as it is fixed and as it ends. */
const pathOf = (file: string): string => file.replace(/\/\([^/]+\)(?=\/)|\/[^/]+$/g, '');

function findKnownPaths(app: KitApp): { files: string[]; routes: string[] } {
	const statics = list('**', app.assets);
	const pages = list('**/+page*', app.routes).map(pathOf);
	const endpoints = list('**/+server.*', app.routes).map(pathOf);
	const routeStarts = new Set([...pages, ...endpoints].map(firstSegmentOf));
	const staticStarts = new Set(statics.map(firstSegmentOf));

	// A whole folder where no route lives in it, and else each file.
	const files = statics
		.filter((file) => !PLAINLY_A_FILE.test(file))
		.map((file) => (routeStarts.has(firstSegmentOf(file)) ? file : firstSegmentOf(file)));

	const hasExtension = (path: string): boolean => /\.\w+$/.test(path);
	// A page's parameter may end like a file: /tags/node.js. Other endpoints stay the server's secret.
	const candidates = [
		...pages.filter((path) => hasExtension(path) || path.endsWith(']')),
		...endpoints.filter(hasExtension)
	];
	const routes = candidates.flatMap((path) => {
		if (!path.includes('[')) return path;
		const start = firstSegmentOf(path);
		return start.includes('[') || staticStarts.has(start) ? [] : start;
	});
	return { files: [...new Set(files)].sort(), routes: [...new Set(routes)].sort() };
}

/** A statement for `virtual:runeglot`, which runs before any routing is created. Mostly short, or none. */
export function knownPathsCode(app: KitApp): string {
	const known = findKnownPaths(app);
	if (known.files.length + known.routes.length === 0) return '';
	return `\nglobalThis[Symbol.for('runeglot.paths')] = ${JSON.stringify(known)};`;
}
