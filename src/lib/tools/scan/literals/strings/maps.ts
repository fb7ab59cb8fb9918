import type { CallExpression, NewExpression } from 'acorn';
import type { Source } from '../source.js';
import type { Tracker } from './flow.js';
import { ENTRY, isIndex, ITEM, type Path } from './path.js';

export const isNewMap = (source: Source, { callee }: NewExpression): boolean =>
	source.textOf(callee) === 'Map';

/** A `Map` is made of a list of pairs that holds the text at `path`. */
export function intoMap(tracker: Tracker, map: NewExpression, path: Path): void {
	const [item, side, ...rest] = path;
	if (!isIndex(item)) tracker.lose(path);
	else if (side === '1') tracker.reach(map, [ENTRY, side, ...rest]);
	else tracker.keep(rest);
}

/** A method of a `Map` is called, one of whose values holds the text. */
export function asMap(tracker: Tracker, call: CallExpression, method: string, path: Path): void {
	const inValue = path.slice(2);
	if (method === 'get') tracker.reach(call, inValue);
	else if (method === 'values') tracker.reach(call, [ITEM, ...inValue]);
	else if (method === 'entries') tracker.reach(call, [ITEM, '1', ...inValue]);
	else if (/^(set|delete|clear)$/.test(method)) tracker.keep(path);
	else if (method !== 'has' && method !== 'keys') tracker.lose(path);
}
