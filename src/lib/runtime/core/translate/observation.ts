import type { Part } from '../message/render.js';
import type { Options } from '../options.js';
import type { Setup } from '../setup.js';
import type { CallOptions, Key, Values } from './call.js';
import type { View } from './view.js';

/** One call of `t`, `t.rich`, `m` or `<T>`. */
export interface ObservedCall {
	key: Key;
	values?: Values;
	options?: CallOptions;
	locale: string;
	/** The instance's option, as it was given. */
	timeZone?: Options['timeZone'];
	output: string | Part[];
	/** It was made through `extend`, so its key may be one of the extension's own. */
	isExtended: boolean;
}

export type CallObserver = (call: ObservedCall) => void;

// Registered, because a development server may give the page two copies of this module.
const OBSERVER = /* @__PURE__ */ Symbol.for('runeglot.observer');
const registry = globalThis as { [OBSERVER]?: CallObserver };

/** In development, tells `observer` of every call from now on, of any instance. */
export function observeCalls(observer: CallObserver): void {
	registry[OBSERVER] = observer;
}

export function tellObserver(call: ObservedCall): void {
	registry[OBSERVER]?.(call);
}

/** The same view, with its calls shown to the observer. */
export const observed = (view: View, setup: Setup, isExtended: boolean): View => ({
	...view,
	translate(key, values, options, tags) {
		const output = view.translate(key, values, options, tags);
		const { timeZone } = setup.options;
		tellObserver({ key, values, options, locale: view.locale, timeZone, output, isExtended });
		return output;
	}
});
