import type { Unit } from '../../compile/layout.js';
import type { AppNeeds, Needs } from './route-needs.js';

/** Messages that are fetched together. */
export interface Chunk extends Needs {
	/** The routes that fetch it. */
	routes: Set<string>;
}

/** Below this many characters, a request costs more than the messages. */
const WORTH_A_REQUEST = 2000;
const POOL_SIZE = 16_000;

const chunkOf = (routes: string[], units: Unit[] = []): Chunk => ({
	routes: new Set(routes),
	units: new Set(units),
	absent: new Set(),
	prefixes: new Set()
});

/**
 * Cuts the messages into chunks, of which the first is the base that every route needs.
 *
 * Messages that the same routes use stay together. A large such group is a chunk. A small one is
 * copied into the chunks of its two routes; with more routes it is pooled with other small groups,
 * so that it is fetched once and a route makes few requests.
 */
export function chunksOf({ base, routes }: AppNeeds, sizeOf: (unit: Unit) => number): Chunk[] {
	const users = new Map<Unit, string[]>();
	const own = new Map<string, Chunk>();
	for (const [id, { units, absent, prefixes }] of routes) {
		own.set(id, { ...chunkOf([id]), absent, prefixes });
		for (const unit of units) {
			if (!users.has(unit)) users.set(unit, []);
			users.get(unit)!.push(id);
		}
	}

	const groups = new Map<string, { ids: string[]; units: Unit[]; size: number }>();
	for (const [unit, ids] of users) {
		const signature = ids.join('\n');
		const group = groups.get(signature) ?? { ids, units: [], size: 0 };
		groups.set(signature, group);
		group.units.push(unit);
		group.size += sizeOf(unit);
	}

	const shared: Chunk[] = [];
	let pool: Chunk | undefined;
	let pooled = 0;
	const widestFirst = [...groups.values()].sort((a, b) => b.ids.length - a.ids.length);
	for (const { ids, units, size } of widestFirst) {
		if (ids.length > 1 && size >= WORTH_A_REQUEST) shared.push(chunkOf(ids, units));
		else if (ids.length <= 2) {
			for (const id of ids) for (const unit of units) own.get(id)!.units.add(unit);
		} else {
			if (!pool || pooled + size > POOL_SIZE) {
				pool = chunkOf([]);
				pooled = 0;
				shared.push(pool);
			}
			pooled += size;
			for (const id of ids) pool.routes.add(id);
			for (const unit of units) pool.units.add(unit);
		}
	}

	const chunks = [...shared, ...own.values()].filter((chunk) => !isEmpty(chunk));
	return [{ ...base, routes: new Set() }, ...chunks];
}

export const isEmpty = ({ units, absent, prefixes }: Needs): boolean =>
	!units.size && !absent.size && !prefixes.size;
