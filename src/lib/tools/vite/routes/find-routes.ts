import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files that SvelteKit uses for a page, by absolute path. */
export interface RouteFiles {
	components: string[];
	/** `+page.ts` and `+layout.ts`, which also run in a browser. */
	loads: string[];
	server: string[];
}

export interface Routes {
	/** The root layout and error page, which a page without a route has too. */
	root: RouteFiles;
	/** By route id: the page, and the layouts and error pages between it and the root. */
	pages: Map<string, RouteFiles>;
}

const kindOf = (name: string): keyof RouteFiles =>
	/\.server\.\w+$/.test(name) ? 'server' : /\.[cm]?[jt]s$/.test(name) ? 'loads' : 'components';

const NONE: RouteFiles = { components: [], loads: [], server: [] };

/** A layout that a page skips with `@` still counts: a message too many does no harm. */
export function findRoutes(folder: string): Routes {
	const routes: Routes = { root: NONE, pages: new Map() };

	const visit = (path: string, id: string, above: RouteFiles): void => {
		const names = readdirSync(path).sort();
		const adding = (files: RouteFiles, pattern: RegExp): RouteFiles => {
			const all = structuredClone(files);
			for (const name of names) if (pattern.test(name)) all[kindOf(name)].push(join(path, name));
			return all;
		};
		let frame = adding(above, /^\+(layout|error)[@.]/);
		if (!id) [routes.root, frame] = [frame, NONE];
		if (names.some((name) => /^\+page[@.]/.test(name))) {
			routes.pages.set(id || '/', adding(frame, /^\+page[@.]/));
		}
		for (const name of names) {
			const child = join(path, name);
			if (statSync(child, { throwIfNoEntry: false })?.isDirectory()) {
				visit(child, `${id}/${name}`, frame);
			}
		}
	};

	if (statSync(folder, { throwIfNoEntry: false })) visit(folder, '', NONE);
	return routes;
}
