import { rawRootsIn } from '../../compile/code-needs.js';
import type { Compiler } from '../../compile/compiler.js';
import type { Unit } from '../../compile/layout.js';
import { LOOKS_LIKE_KEY_START } from '../../project/usage.js';
import { messageId } from '../../scan/message-id.js';
import type { UnreadableKey } from '../../scan/scanner.js';
import type { KitApp } from '../kit.js';
import { findRoutes, type RouteFiles } from './find-routes.js';
import type { Module, ModuleGraph, Reached } from './module-graph.js';

/** What some code may ask of the catalogs. */
export interface Needs {
	units: Set<Unit>;
	/** Keys that it asks for and no catalog has, so that a browser need not look for them. */
	absent: Set<string>;
	/** Every key that starts with one of these is among `units`. */
	prefixes: Set<string>;
}

export interface TracedNeeds extends Needs {
	/** For each of `units`, the first module that asks for it. */
	reasons: Map<Unit, Reached>;
}

export interface AppNeeds {
	base: TracedNeeds;
	/** By route id, less what is in `base`. */
	routes: Map<string, TracedNeeds>;
	/** The keys that server modules translate themselves. */
	serverKeys: string[];
	/** The routes whose code may ask for any key outside a render, or `true` for all. */
	open: string[] | true;
	/** The calls that make them so. */
	openCalls: (UnreadableKey & { path: string })[];
}

/** The modules of a route, by where they run. */
interface Code {
	browser: Reached[];
	server: Reached[];
}

const noNeeds = (): Needs => ({ units: new Set(), absent: new Set(), prefixes: new Set() });

/** A server translates its own calls, and only passes on the keys and descriptors that it holds. */
function needsOf({ scan, path }: Module, compiler: Compiler, isServer: boolean): Needs {
	const { layout } = compiler;
	const needs = noNeeds();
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

	add([compiler.unitOfFile(path)]);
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

/** Adds up what modules need, and works it out once for each. */
function tracer(compiler: Compiler): (code: Code, less?: Needs) => TracedNeeds {
	const known = { browser: new Map<Module, Needs>(), server: new Map<Module, Needs>() };
	return (code, less = noNeeds()) => {
		const total: TracedNeeds = { ...noNeeds(), reasons: new Map() };
		for (const side of ['browser', 'server'] as const) {
			for (const reached of code[side]) {
				const { module } = reached;
				const needs = known[side].get(module) ?? needsOf(module, compiler, side === 'server');
				known[side].set(module, needs);
				for (const unit of needs.units) {
					if (less.units.has(unit) || total.units.has(unit)) continue;
					total.units.add(unit);
					total.reasons.set(unit, reached);
				}
				for (const kind of ['absent', 'prefixes'] as const) {
					for (const key of needs[kind]) if (!less[kind].has(key)) total[kind].add(key);
				}
			}
		}
		return total;
	};
}

const translates = ({ module: { scan } }: Reached): boolean =>
	!!(scan.uses.length || scan.messages?.length || (scan.unreadable?.length && !scan.unparsed));

const openCallsIn = ({ browser }: Code): AppNeeds['openCalls'] =>
	browser.flatMap(({ module: { path, scan } }) =>
		(scan.unreadable ?? []).flatMap((call) => (call.inFunction ? { ...call, path } : []))
	);

const serverKeysIn = ({ module: { scan } }: Reached, { layout }: Compiler): string[] => [
	...(scan.messages ?? []).map(({ key }) => messageId(key)),
	...scan.uses.flatMap(({ key, kind }) =>
		kind === 'prefix' ? layout.startingWith(key).map((unit) => unit.key) : key
	)
];

export async function needsOfApp(
	app: KitApp,
	graph: ModuleGraph,
	compiler: Compiler
): Promise<AppNeeds> {
	const codeOf = async ({ components, loads, server }: RouteFiles): Promise<Code> => ({
		browser: await graph.reach([...components, ...loads]),
		server: await graph.reach(server)
	});

	const { root, pages } = findRoutes(app.routes);
	const everywhere = await codeOf(root);
	everywhere.browser.push(...(await graph.reach(app.hooks.flatMap((path) => graph.fileAt(path)))));
	const isEveryRouteOpen = openCallsIn(everywhere).length > 0;
	// SvelteKit runs a page's loads side by side, so none can wait for the route's messages.
	for (const load of new Set([...pages.values()].flatMap(({ loads }) => loads))) {
		const modules = await graph.reach([load], (path) => /\.(svelte|svx|md)$/.test(path));
		if (modules.some(translates)) everywhere.browser.push(...modules);
	}

	const byRoute = new Map<string, Code>();
	for (const [id, files] of pages) byRoute.set(id, await codeOf(files));
	const all = [everywhere, ...byRoute.values()];
	const onServer = [
		...all.flatMap(({ server }) => server),
		...(await graph.reach(graph.fileAt(app.serverHooks)))
	];
	const openCalls = new Map(
		all.flatMap(openCallsIn).map((call) => [`${call.path}:${call.line}`, call])
	);

	const trace = tracer(compiler);
	const base = trace(everywhere);
	return {
		base,
		routes: new Map([...byRoute].map(([id, code]) => [id, trace(code, base)])),
		serverKeys: [...new Set(onServer.flatMap((reached) => serverKeysIn(reached, compiler)))],
		open:
			isEveryRouteOpen ||
			[...byRoute.keys()].filter((id) => openCallsIn(byRoute.get(id)!).length > 0),
		openCalls: [...openCalls.values()]
	};
}
