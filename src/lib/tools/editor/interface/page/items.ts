import type { Place } from '../../../project/usage.js';
import type { Call } from '../../calls.js';
import { ask } from '../../client.js';
import type { Spot } from '../../page/spots.js';
import type { Survey } from '../../page/surface.js';
import type { ElementSite, Summary } from '../../protocol.js';

/** A message as one call in the page got it. */
export interface Item extends Summary {
	call: Call;
	spot?: Spot;
	/** The call's place in the code, where the element tells it. */
	origin?: Place;
}

type Sighting = Pick<Item, 'call' | 'spot'>;

/** One item for each message, from its first sighting. */
async function identify(sightings: Sighting[]): Promise<Item[]> {
	const calls = sightings.map(({ call: { ids, locale } }) => ({ ids, locale }));
	const items = new Map<string, Item>();
	for (const [index, summary] of (await ask('identify', { calls })).entries()) {
		if (!items.has(summary.key)) items.set(summary.key, { ...summary, ...sightings[index] });
	}
	return [...items.values()];
}

const sightingsAt = (spot: Spot): Sighting[] => spot.calls.map((call) => ({ call, spot }));

/** The messages in the page, and then those that it asked for and does not show. */
export const itemsOfPage = ({ spots, calls }: Survey): Promise<Item[]> =>
	identify([...spots.flatMap(sightingsAt), ...calls.toReversed().map((call) => ({ call }))]);

/** In development, Svelte notes on each element where it is written. */
function siteOf({ element, attribute }: Spot): ElementSite | undefined {
	const { loc } = (element as { __svelte_meta?: { loc?: ElementSite } }).__svelte_meta ?? {};
	if (!loc) return;
	return { file: loc.file, line: loc.line, column: loc.column, tag: element.localName, attribute };
}

/** The messages that give a spot's text, and the one that it is, if that can be told. */
export async function itemsAt(spot: Spot): Promise<{ items: Item[]; certain?: Item }> {
	const candidates = await identify(sightingsAt(spot));
	const element = siteOf(spot);
	const keys = candidates.map(({ key }) => key);
	const places = element ? await ask('locate', { keys, element }) : [];
	const items = candidates.map((item) => ({
		...item,
		origin: places.find(({ key }) => key === item.key)
	}));
	const likely = items.length > 1 ? items.filter(({ origin }) => origin) : items;
	return { items, certain: likely.length === 1 ? likely[0] : undefined };
}

export const textOf = ({ call }: Item): string => call.fragments.join(' ');

/** Whether its text is from outside the catalogs. A key that nothing has shows as itself. */
export const isForeign = (item: Item): boolean => !item.state && textOf(item) !== item.key;
