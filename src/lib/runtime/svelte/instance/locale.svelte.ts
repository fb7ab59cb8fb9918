import { BROWSER } from 'esm-env';
import type { Store } from '../../core/catalog/store.js';
import * as has from '../../core/features.js';
import type { Scope, Scopes } from '../../core/internals.js';
import { directionOf, tagOf } from '../../core/locale/tag.js';
import type { Key } from '../../core/translate/call.js';
import type { I18nOptions, LocaleState } from '../i18n.js';
import type { Changes } from './changes.svelte.js';

/** Which locale is current: for the page, and for the running call. */
export interface Locale {
	/** The page's, whatever the scope. */
	readonly shown: string;
	readonly pending: string | undefined;
	/** The locale of the running call. Its scope is told which key the call asks for. */
	ofCall(key?: Key): string;
	scope(): Scope | undefined;
	useScopes(scopes: Scopes): void;
	show(locale: string): void;
	expect(locale: string | undefined): void;
	/** The `locale` that users get, on which an assignment calls `assign`. */
	expose(assign: (locale: string) => void): LocaleState;
}

export function createLocale(
	first: string,
	store: Store,
	changes: Changes,
	options: I18nOptions
): Locale {
	let shown = $state.raw(first);
	let pending = $state.raw(store.isLoaded(first) ? undefined : first);
	const direction = $derived(directionOf(shown));
	let scopes: Scopes | undefined;

	const scope = (): Scope | undefined => scopes?.current();

	function ofCall(key?: Key): string {
		if (!has.ROUTING) return shown;
		const running = scope();
		if (key) running?.keys?.add(key);
		return running?.locale ?? shown;
	}

	function expect(locale: string | undefined): void {
		pending = locale;
		if (has.STORES) changes.notify();
	}

	return {
		get shown() {
			return shown;
		},
		get pending() {
			return pending;
		},
		ofCall,
		scope,
		useScopes(given) {
			scopes = given;
		},
		show(locale) {
			shown = locale;
			if (options.document !== false && globalThis.document) {
				document.documentElement.lang = tagOf(locale);
				document.documentElement.dir = directionOf(locale);
			}
			if (has.ROUTING) store.sourceOf(locale)?.onShown?.();
			expect(undefined);
		},
		expect,
		expose: (assign) => ({
			get current() {
				return ofCall();
			},
			set current(locale) {
				assign(locale);
			},
			get list() {
				changes.edition();
				return store.locales;
			},
			get tag() {
				return tagOf(ofCall());
			},
			get dir() {
				// A server has a locale for each request, and no value can be kept for them all.
				return BROWSER && !scope() ? direction : directionOf(ofCall());
			},
			get pending() {
				return scope() ? undefined : pending;
			}
		})
	};
}
