import { DEV } from 'esm-env';
import type { RoutingOptions } from '../options.js';
import { decode, isUnder } from '../urls/path.js';

/** What the Vite plugin has found out, where a name would mislead. Each is a path and all under it. */
interface KnownPaths {
	files: string[];
	routes: string[];
}

// Not every dot begins an extension: /users/ada.byron, /docs/v1.2.
const EXTENSION =
	/\.(a?png|avif|gif|ico|jpe?g|svg|webp|mp[34]|mov|ogg|wav|webm|pdf|epub|docx?|xlsx?|pptx?|od[pst]|txt|md|csv|ics|vcf|json|xml|rss|atom|ya?ml|webmanifest|html?|css|m?js|wasm|woff2?|zip|t?gz|dmg|exe|apk)$/i;

function isFromVite(path: string): boolean {
	if (DEV && /^\/(src|node_modules|@fs)\/.*\./.test(path)) return true;
	return path.includes('/immutable/assets/');
}

/** Whether a path, as the routes spell it, is that of a static file, which has no prefix. */
export function isFile(encoded: string, { pathnames = {} }: RoutingOptions): boolean {
	const path = decode(encoded);
	const known = (globalThis as Record<symbol, KnownPaths | undefined>)[
		Symbol.for('runeglot.paths')
	];
	const covers = (parent: string): boolean => isUnder(path, parent);
	if (known?.files.some(covers)) return true;
	if (known?.routes.some(covers) || Object.hasOwn(pathnames, path)) return false;
	return EXTENSION.test(path) || isFromVite(path);
}
