import { DEV } from 'esm-env';
import { untrack } from 'svelte';
import { merge, without, type Tree } from '../core/catalog/dictionary.js';
import type { Reader } from '../core/catalog/reader.js';
import { createStore, type Store } from '../core/catalog/store.js';
import { I18nError } from '../core/errors/i18n-error.js';
import { createReporter, logError } from '../core/errors/reporter.js';
import { createFormat } from '../core/format/format.js';
import { INTERNALS, type Internals } from '../core/internals.js';
import { lineageOf } from '../core/locale/lineage.js';
import { directionOf, tagOf } from '../core/locale/tag.js';
import { memoize } from '../core/memoize.js';
import { createProperties } from '../core/translate/properties.js';
import { createT, type CurrentView } from '../core/translate/t.js';
import { createView, type Key, type View } from '../core/translate/view.js';
import type { I18nOptions } from './i18n.js';
import { createRich } from './rich/convention.js';

const ignore = (): void => {};

/** Makes an instance. The two entry points give it their reader, and its types. */
export function createI18n(
	translations: Record<string, unknown>,
	defaultLocale: string,
	options: I18nOptions = {},
	reader: Reader
): unknown {
	const { detect = [], persist, tags = {}, onError = logError } = options;
	// Errors arise during a render, where a handler could otherwise not write state.
	const report = createReporter((error) => untrack(() => onError(error)));
	const setup = { defaultLocale, options, reader, report };

	// Stands for the catalogs: reading it subscribes to them, and a new one outdates all views.
	let edition = $state.raw({});
	const refresh = (): void => {
		edition = {};
		internals.changed?.();
	};
	const store = createStore(translations, setup, refresh);
	// Held weakly, as a component may extend each time it is created.
	let lazyExtensions: WeakRef<Store>[] = [];
	const allStores = (): Store[] => [store, ...lazyExtensions.flatMap((each) => each.deref() ?? [])];
	const list = (): string[] => [...store.catalogs.keys()];
	const unknown = (locale: string): I18nError =>
		new I18nError('unknown-locale', locale, undefined, list().join(', '));
	if (!store.catalogs.has(defaultLocale)) throw unknown(defaultLocale);

	if (DEV && persist === true && !detect.some(({ save }) => save)) {
		console.warn(
			'[runeglot] persist: true has nowhere to store a choice. Add fromStorage() or fromCookie() to `detect`.'
		);
	}

	const first =
		detect
			.flatMap((detector) => detector() ?? [])
			.flatMap((locale) => lineageOf(locale, list()))[0] ?? defaultLocale;
	let current = $state.raw(first);
	let pending: string | undefined = $state.raw(store.outstanding(first)[0] && first);
	// The switches outside any request; `turn` counts them, so that the last one wins.
	const page = { turn: 0 };
	let latest: Promise<void> | undefined;

	const now = (key?: Key): string => internals.scope?.(key)?.locale ?? current;

	const viewOf = (stores: Store[]): CurrentView => {
		let seen: object;
		let views: (locale: string) => View;
		// Nearly every call is in the locale of the one before.
		let last: View | undefined;
		return (key, locale = now(key)) => {
			if (seen !== (seen = edition)) {
				views = memoize((name) => createView(name, stores, setup));
				last = undefined;
			}
			return last?.locale === locale ? last : (last = views(locale));
		};
	};
	const mainView = viewOf([store]);

	const translatorOf = (view: CurrentView): object => {
		const t = createT(view);
		const [rich, T] = createRich(view, tags);
		return {
			t: Object.assign(t, { rich }),
			T,
			m: createProperties(t),
			format: createFormat(() => view().formatters)
		};
	};

	const known = (locale: string): string => {
		const [closest] = lineageOf(locale, list());
		if (closest) return closest;
		const error = unknown(locale);
		report(error, true);
		throw error;
	};

	const expect = (locale?: string): void => {
		pending = locale;
		internals.changed?.();
	};

	const show = (locale: string): void => {
		current = locale;
		if (options.document !== false && globalThis.document) {
			Object.assign(document.documentElement, { lang: tagOf(locale), dir: directionOf(locale) });
		}
		expect();
	};

	const load: Internals['load'] = (locale, route) =>
		Promise.all(allStores().map((each) => each.load(locale, route)));

	const switchTo = async (name: string, chosen?: boolean): Promise<void> => {
		const locale = known(name);
		const scope = internals.scope?.();
		const owner = scope ?? page;
		const turn = (owner.turn = (owner.turn ?? 0) + 1);
		if (allStores().some((each) => each.outstanding(locale)[0])) {
			if (!scope) expect(locale);
			try {
				await load(locale);
			} catch (error) {
				if (!scope && turn === page.turn) expect();
				throw error;
			}
		}
		if (turn !== owner.turn) return;
		if (scope) return void (scope.locale = locale);
		show(locale);
		if (chosen && persist) {
			if (persist === true) for (const detector of detect) detector.save?.(locale);
			else persist(locale);
		}
	};

	const setLocale = async (locale: string): Promise<void> =>
		(latest = internals.navigate?.(known(locale)) ?? switchTo(locale, true));

	const internals: Internals = { setup, store, known, show, expect, refresh, switchTo, load };
	store.catalogs.get(defaultLocale)!.loader?.attach?.(internals);

	// A microtask later, so that a router or a first `setLocale` spares a needless download.
	const ready = Promise.resolve().then(async () => {
		if (internals.navigate) return;
		await (latest ?? switchTo(first)).catch((error) => {
			if (page.turn > 1) return latest;
			if (!latest && first === defaultLocale) throw error;
			return switchTo(defaultLocale);
		});
	});
	ready.catch(ignore);

	return {
		[INTERNALS]: internals,
		...translatorOf(mainView),
		locale: {
			get current() {
				return now();
			},
			set current(locale) {
				// A failure has been reported, and an assignment has no caller to reject to.
				setLocale(locale).catch(ignore);
			},
			get list() {
				return edition && list();
			},
			get tag() {
				return tagOf(now());
			},
			get dir() {
				return directionOf(now());
			},
			get pending() {
				return internals.scope?.() ? undefined : pending;
			}
		},
		setLocale,
		ready,
		load: async (locale: string) => void (await load(known(locale))),
		async translator(locale: string) {
			await load(locale);
			return {
				...translatorOf((key, other = locale) => mainView(key, other)),
				dir: directionOf(locale)
			};
		},
		addMessages(locale: string, source: Tree) {
			const added = reader.open(source, locale);
			store.edit(locale, (messages) => merge(messages, added));
		},
		setMessages(locale: string, source: Tree) {
			store.set(locale, source);
			refresh();
		},
		removeMessages(locale: string, key: string) {
			if (store.catalogs.has(locale)) store.edit(locale, (messages) => without(messages, key));
		},
		removeLocale(locale: string) {
			if (locale === defaultLocale) store.edit(locale, () => ({}));
			else store.catalogs.delete(locale);
			refresh();
			if (locale === current || locale === pending) {
				setLocale(locale === current ? defaultLocale : current).catch(ignore);
			}
		},
		extend: memoize((own: object) => {
			const extension = createStore(own, setup, refresh);
			if (Object.values(own).some((source) => typeof source === 'function')) {
				lazyExtensions = [...lazyExtensions.filter((each) => each.deref()), new WeakRef(extension)];
			}
			return translatorOf(viewOf([extension, store]));
		})
	};
}
