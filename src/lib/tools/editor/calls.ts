/** The recent calls of `t`. A page keeps its own, and the development server those of its loads. */
import type { Part } from '../../runtime/core/message/render.js';
import type { Options } from '../../runtime/core/options.js';
import { isDescriptor, namesIn, type Values } from '../../runtime/core/translate/call.js';
import { observeCalls } from '../../runtime/core/translate/observation.js';

export interface Call {
	/** What `t` was asked for: a key, the id of a text in the code, or several keys to try. */
	ids: string[];
	locale: string;
	values: Values;
	/** A function is asked in the browser, and left out of a call that is sent. */
	timeZone?: Options['timeZone'];
	/** The result's runs of text, between which a page has tags or snippets. */
	fragments: string[];
	/** Whether its `t` has messages of its own, which come before the catalogs'. */
	isExtended: boolean;
	/** The path of the page that made the call. The server's have none. */
	path?: string;
}

type SentValue = string | number | boolean | null | { date: number } | { snippet: true };

/** A call as JSON. */
export type SentCall = Omit<Call, 'values'> & { values: Record<string, SentValue> };

const CAPACITY = 5000;

/** Svelte merges neighbouring texts into one node, so only a tag or a snippet parts two runs. */
function fragmentsOf(result: string | Part[]): string[] {
	// A string with markup is meant for `{@html}`.
	if (!Array.isArray(result)) return String(result).split(/<\/?[a-z][^<>]*>/i);
	const runs = [''];
	for (const part of result) {
		if (typeof part === 'string') runs.push(runs.pop() + part);
		else runs.push(...fragmentsOf(part.content), '');
	}
	return runs;
}

function sendValue(value: unknown): SentValue {
	if (value instanceof Date) return { date: value.getTime() };
	if (typeof value === 'function') return { snippet: true };
	if (typeof value === 'bigint') return Number(value);
	// An object may be a whole record of the app's, of which a message can show nothing.
	return typeof value === 'object' || value === undefined ? null : (value as SentValue);
}

function receiveValue(value: SentValue): unknown {
	if (typeof value !== 'object' || !value) return value;
	return 'date' in value ? new Date(value.date) : () => {};
}

const mapValues = <From, To>(
	values: Record<string, From>,
	change: (value: From) => To
): Record<string, To> =>
	Object.fromEntries(Object.entries(values).map(([name, value]) => [name, change(value)]));

export const receive = (call: SentCall): Call => ({
	...call,
	values: mapValues(call.values, receiveValue)
});

export class Calls {
	/** By message and result, the latest last. */
	readonly #calls = new Map<string, { call: Call; turn: number }>();
	#turn = 0;

	get all(): Call[] {
		return Array.from(this.#calls.values(), ({ call }) => call);
	}

	/**
	 * Notes every call that this page or process makes from now on.
	 * @param pathOf Gives the path of the page.
	 */
	observe(pathOf?: () => string): void {
		observeCalls(({ key, values, options, locale, timeZone, output, isExtended }) => {
			const fragments = fragmentsOf(output).map((fragment) => fragment.trim());
			this.add({
				ids: namesIn(key),
				locale,
				values: isDescriptor(key) ? { ...key.values, ...values } : (values ?? {}),
				timeZone: options?.timeZone ?? timeZone,
				fragments: fragments.filter(Boolean),
				isExtended,
				path: pathOf?.()
			});
		});
	}

	add(call: Call): void {
		const name = [...call.ids, call.locale, ...call.fragments].join('\0');
		this.#calls.delete(name);
		this.#turn++;
		this.#calls.set(name, { call, turn: this.#turn });
		if (this.#calls.size > CAPACITY) this.#calls.delete(this.#calls.keys().next().value!);
	}

	sentAfter(after: number): { calls: SentCall[]; turn: number } {
		// A turn that has not come yet is from before a restart.
		const since = after > this.#turn ? 0 : after;
		const calls = [...this.#calls.values()]
			.filter(({ turn }) => turn > since)
			.map(({ call }) => ({ ...call, values: mapValues(call.values, sendValue) }));
		return { calls, turn: this.#turn };
	}
}
