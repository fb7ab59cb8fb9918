import { rawRootsIn } from '../../compile/code-needs.js';
import type { Compiler } from '../../compile/compiler.js';
import type { Unit } from '../../compile/layout.js';
import { LOOKS_LIKE_KEY_START } from '../../project/usage.js';
import { messageId } from '../../scan/message-id.js';
import type { ScanResult } from '../../scan/scanner.js';
import type { KitApp } from '../kit.js';
import { findRoutes, type RouteFiles } from './find-routes.js';
import type { Module, ModuleGraph } from './module-graph.js';

/** What some code may ask of the catalogs. */
export interface Needs {
	units: Set<Unit>;
	/** Keys that it asks for and no catalog has, so that a browser need not look for them. */
	absent: Set<string>;
	/** Every key that starts with one of these is among `units`. */
	prefixes: Set<string>;
}

export interface AppNeeds {
	base: Needs;
	/** By route id, less what is in `base`. */
	routes: Map<string, Needs>;
	/** The keys that server modules translate themselves. */
	serverKeys: string[];
}

const KINDS = ['units', 'absent', 'prefixes'] as const;

function union(all: Needs[], less?: Needs): Needs {
	const total: Needs = { units: new Set(), absent: new Set(), prefixes: new Set() };
	for (const kind of KINDS) {
		const [into, known]: (Set<unknown> | undefined)[] = [total[kind], less?.[kind]];
		for (const needs of all) for (const each of needs[kind]) if (!known?.has(each)) into!.add(each);
	}
	return total;
}

/** A server translates its own calls, and only passes on the keys and descriptors that it holds. */
function needsOf(scan: ScanResult, compiler: Compiler, isServer: boolean): Needs {
	const { layout } = compiler;
	const needs = union([]);
	const add = (units: (Unit | undefined)[]): void => {
		for (const unit of units) if (unit) needs.units.add(unit);
	};
	const uses = scan.uses.filter(({ store }) => !store);
	const called = new Set(isServer ? uses.map(({ key }) => key) : []);

	for (const { key } of scan.messages ?? []) add([layout.holderOf(messageId(key))]);
	for (const literal of scan.literals ?? []) {
		if (!called.has(literal)) add([layout.holderOf(literal)]);
	}
	for (const start of scan.prefixes ?? []) {
		if (LOOKS_LIKE_KEY_START.test(start) && !called.has(start)) add(layout.startingWith(start));
	}
	if (isServer) return needs;

	for (const { key, kind, doubt } of uses) {
		if (kind === 'prefix') {
			add(layout.startingWith(key));
			needs.prefixes.add(key);
		} else if (layout.holderOf(key)) add([layout.holderOf(key)]);
		else if (!layout.within(key).length && (!doubt || kind === 'subtree')) needs.absent.add(key);
	}
	for (const root of rawRootsIn(scan)) {
		add(compiler.unitsUnder(root));
		needs.prefixes.add(root.isPrefix ? root.key : `${root.key}.`);
	}
	return needs;
}

const translates = ({ scan }: Module): boolean =>
	!!(scan.uses.length || scan.messages?.length || (scan.unreadable?.length && !scan.unparsed));

export async function needsOfApp(
	app: KitApp,
	graph: ModuleGraph,
	compiler: Compiler
): Promise<AppNeeds> {
	const known = [new Map<Module, Needs>(), new Map<Module, Needs>()];
	const needsIn = (modules: Module[], isServer = false): Needs[] =>
		modules.map((module) => {
			const cache = known[+isServer];
			if (!cache.has(module)) cache.set(module, needsOf(module.scan, compiler, isServer));
			return cache.get(module)!;
		});
	const needsOfFiles = async ({ components, loads, server }: RouteFiles): Promise<Needs[]> => [
		...needsIn(await graph.reach([...components, ...loads])),
		...needsIn(await graph.reach(server), true)
	];

	const { root, pages } = findRoutes(app.routes);
	const everywhere = [
		...(await needsOfFiles(root)),
		...needsIn(await graph.reach(app.hooks.flatMap((path) => graph.fileAt(path))))
	];
	// SvelteKit runs a page's loads side by side, so none can wait for the route's messages.
	for (const load of new Set([...pages.values()].flatMap(({ loads }) => loads))) {
		const modules = await graph.reach([load], (path) => /\.(svelte|svx|md)$/.test(path));
		if (modules.some(translates)) everywhere.push(...needsIn(modules));
	}

	const base = union(everywhere);
	const routes = new Map<string, Needs>();
	for (const [id, files] of pages) routes.set(id, union(await needsOfFiles(files), base));

	const onServer = await graph.reach([
		...[root, ...pages.values()].flatMap(({ server }) => server),
		...graph.fileAt(app.serverHooks)
	]);
	const serverKeys = onServer.flatMap(({ scan }) => [
		...(scan.messages ?? []).map(({ key }) => messageId(key)),
		...scan.uses.flatMap(({ key, kind }) =>
			kind === 'prefix' ? compiler.layout.startingWith(key).map((unit) => unit.key) : key
		)
	]);
	return { base, routes, serverKeys: [...new Set(serverKeys)] };
}
