import { derived, toStore, type Readable, type Updater } from 'svelte/store';
import { createFormatters, type Formatters } from '../core/format/formatters.js';
import { internalsOf, type Instance } from '../core/internals.js';
import { lineageOf } from '../core/locale/lineage.js';
import { memoize } from '../core/memoize.js';
import type { LooseT } from '../core/translate/t.js';
import type { I18n } from '../svelte/i18n.js';
import type { MessageFormatter, Values } from './types.js';
import { createValueFormats, type ValueFormats } from './value-formats.js';

/** svelte-i18n's stores and getters, with its signatures. */
export interface Stores extends Omit<ValueFormats, 'date' | 'time' | 'number'> {
	_: Readable<MessageFormatter>;
	t: Readable<MessageFormatter>;
	format: Readable<MessageFormatter>;
	json: Readable<<Result = unknown>(id: string) => Result>;
	date: Readable<ValueFormats['date']>;
	time: Readable<ValueFormats['time']>;
	number: Readable<ValueFormats['number']>;
	/** A language that the instance lacks gets its default locale, and `null` changes nothing. */
	locale: Readable<string> & {
		set(locale: string | null | undefined): Promise<void>;
		update(updater: Updater<string>): void;
	};
	locales: Readable<string[]>;
	/** True until the first messages are there, and once a switch has taken 200 ms. */
	isLoading: Readable<boolean>;
	/** Loads a locale. With none, it waits for the first locale and for the last `locale.set`. */
	waitLocale(locale?: string): Promise<void>;
}

/** With no values svelte-i18n shows a message as written, for apps that fill `{name}` themselves. */
const AS_WRITTEN: Values = /* @__PURE__ */ new Proxy({}, { get: (_, name) => `{${String(name)}}` });

/** There, a tag's function gets its content as a list. */
function withChunks(values: Values): Record<string, unknown> {
	const entries = Object.entries(values).map(([name, value]) => [
		name,
		typeof value === 'function' ? (content: string) => value([content]) : value
	]);
	return Object.fromEntries(entries);
}

/** Each subscriber reads for itself, since on a server each request has its own locale. */
const follow = <Value>(read: () => Value): Readable<Value> => ({
	subscribe: (run, invalidate) => toStore(read).subscribe(run, invalidate)
});

/** svelte-i18n's `loadingDelay`. Apps unmount their page while it loads, which a quick switch is spared. */
const LOADING_DELAY = 200;

function loadingStore({ locale }: I18n): Readable<boolean> {
	return derived(
		follow(() => locale.pending),
		(pending, set) => {
			const isFirst = pending === locale.current;
			if (pending === undefined || isFirst) return set(isFirst);
			const timer = setTimeout(set, LOADING_DELAY, true);
			return () => clearTimeout(timer);
		},
		false
	);
}

/**
 * Makes svelte-i18n's stores for an instance of your own. Components in legacy mode need them, since
 * Svelte updates their markup for a store and not for `t`.
 */
export function createStores(instance: Instance): Stores {
	const i18n = instance as I18n;
	const t = i18n.t as unknown as LooseT;
	const { setup } = internalsOf(i18n);
	const closestTo = (name: string): string =>
		lineageOf(name, i18n.locale.list).at(0) ?? setup.defaultLocale;

	/** Gives a new function whenever the text may have changed, or Svelte would see no change. */
	const storeOf = <Call extends (...args: never[]) => unknown>(call: Call): Readable<Call> =>
		follow(() => {
			void [i18n.locale.current, i18n.locale.list];
			return call.bind(undefined) as Call;
		});

	const translate: MessageFormatter = (given, more) => {
		const message = typeof given === 'object' && given ? given : { ...more, id: given };
		const { id, values, locale } = message;
		// Apps look a key up in a table, and rely on getting nothing where it has none.
		if (id == null) return message.default ?? id;
		// svelte-i18n gives a list as it is, and apps loop over that.
		const list = t.has(id) ? undefined : t.raw(id);
		if (Array.isArray(list)) return list as never;
		return t(id, values ? withChunks(values) : AS_WRITTEN, {
			locale: locale ? closestTo(locale) : undefined,
			default: message.default
		});
	};

	const formattersOf = memoize((locale: string): Formatters => createFormatters(locale, setup));
	const { date, time, number, ...getters } = createValueFormats((locale) =>
		formattersOf(locale ?? i18n.locale.current)
	);

	let lastSwitch = i18n.ready;
	function set(name: string | null | undefined): Promise<void> {
		if (!name) return Promise.resolve();
		const switching = i18n.setLocale(closestTo(name));
		// The instance reports a failure, and a caller that assigns `$locale` cannot catch it.
		lastSwitch = switching.catch(() => {});
		return switching;
	}

	const format = storeOf(translate);
	return {
		...getters,
		_: format,
		t: format,
		format,
		json: storeOf(<Result>(id: string) => t.raw(id) as Result),
		date: storeOf(date),
		time: storeOf(time),
		number: storeOf(number),
		locale: {
			...follow(() => i18n.locale.current),
			set,
			update(updater) {
				set(updater(i18n.locale.current));
			}
		},
		locales: follow(() => [...i18n.locale.list]),
		isLoading: loadingStore(i18n),
		// To load the current locale would fetch the messages of every other route too.
		waitLocale: (name) =>
			name && closestTo(name) !== i18n.locale.current ? i18n.load(closestTo(name)) : lastSwitch
	};
}
