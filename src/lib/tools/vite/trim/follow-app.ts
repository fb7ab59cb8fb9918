import { dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Program } from 'acorn';
import { parseSource } from '../../scan/syntax/parse.js';
import { INDEX } from '../virtual.js';
import type { BundledModule } from './bundle-graph.js';
import { ModuleFollower, release, type Value } from './follow-module.js';
import { Uses } from './uses.js';

/** The id of a module of this package, given its path from src/lib without the extension. */
export function ownModule(path: string): string {
	const here = import.meta.url;
	return fileURLToPath(new URL(`../../../${path}${extname(here)}`, here)).replaceAll('\\', '/');
}

const PACKAGE_FOLDER = `${dirname(ownModule('index'))}/`;

/** Where paths start. Any other module of the package, such as the drop-in, is `other`. */
const ROOTS = new Map([
	[ownModule('compiled'), 'compiled'],
	[ownModule('index'), 'parser'],
	[ownModule('runtime/core/index'), 'core'],
	[ownModule('runtime/kit/index'), 'kit'],
	[`\0${INDEX}`, 'virtual']
]);

const rootOf = (id: string): string | undefined =>
	ROOTS.get(id) ?? (id.startsWith(PACKAGE_FOLDER) ? 'other' : undefined);

/** Gives the id of the module that an import names. */
export type ResolveId = (source: string, importer: string) => Promise<string | undefined>;

interface Followed {
	follower: ModuleFollower;
	/** By the source of each import. */
	ids: Map<string, string | undefined>;
}

/** Finds what an app does with the package. Only the modules that its values reach are parsed. */
export async function followApp(
	modules: Map<string, BundledModule>,
	resolveId: ResolveId
): Promise<Uses> {
	const uses = new Uses();
	const followed = new Map<string, Followed>();
	const valueOf = (id = ''): Value | undefined => rootOf(id) ?? followed.get(id)?.follower.exports;

	const importers = new Map<string, BundledModule[]>();
	for (const module of modules.values()) {
		if (rootOf(module.id)) continue;
		for (const id of module.imports) {
			if (!importers.has(id)) importers.set(id, []);
			importers.get(id)!.push(module);
		}
	}

	async function open({ id, code }: BundledModule): Promise<Followed> {
		const follower = new ModuleFollower(id, parseSource(code, 'module.js').root as Program, uses);
		const resolving = follower.sources.map(
			async (source) => [source, await resolveId(source, id)] as const
		);
		return { follower, ids: new Map(await Promise.all(resolving)) };
	}

	// A module that is deleted and added again comes round again, which ends imports in a ring too.
	const queue = new Set(
		[...modules.keys()].filter(rootOf).flatMap((id) => importers.get(id) ?? [])
	);
	for (const module of queue) {
		queue.delete(module);
		try {
			if (!followed.has(module.id)) followed.set(module.id, await open(module));
		} catch {
			// The bundler may take syntax that the parser does not.
			uses.release('other', module.id);
			continue;
		}
		const { follower, ids } = followed.get(module.id)!;
		const before = follower.exports.size;
		follower.follow(new Map([...ids].map(([source, id]) => [source, valueOf(id)])));
		if (follower.exports.size === before) continue;
		for (const importer of importers.get(module.id) ?? []) queue.add(importer);
	}

	for (const { id, imports, isExposed } of modules.values()) {
		const value = valueOf(id);
		if (value && isExposed) release(value, id, uses);
		// An import that resolves otherwise here than it did for the bundler.
		const resolved = new Set(followed.get(id)?.ids.values() ?? imports);
		for (const lost of imports.filter((each) => !resolved.has(each))) {
			const unseen = valueOf(lost);
			if (unseen) release(unseen, id, uses);
		}
	}
	return uses;
}
