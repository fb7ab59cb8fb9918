import { needsPlugin } from './inline.js';
import type { CallOptions, Key } from './call.js';
import type { View } from './view.js';

/** The view for a call: of `locale` if given, else of the current one. */
export type CurrentView = (key?: Key, locale?: string) => View;

/** `t` as the inside knows it. Users get it with the types of their messages. */
export interface LooseT {
	(key: Key, values?: Record<string, unknown>, options?: CallOptions): string;
	has(key: string): boolean;
	raw(key: string): unknown;
	context(): never;
}

export const createT = (view: CurrentView): LooseT =>
	Object.assign(
		(key: Key, values?: Record<string, unknown>, options?: CallOptions) =>
			view(key, options?.locale).translate(key, values, options) as string,
		{
			has: (key: string) => view(key).has(key),
			raw: (key: string) => view(key).raw(key),
			context: needsPlugin
		}
	);
