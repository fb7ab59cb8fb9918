import type { Store } from '../../core/catalog/store.js';
import { I18nError } from '../../core/errors/i18n-error.js';
import * as has from '../../core/features.js';
import type { LocaleControl, Switcher } from '../../core/internals.js';
import { lineageOf } from '../../core/locale/lineage.js';
import type { Setup } from '../../core/setup.js';
import type { I18nOptions } from '../i18n.js';
import type { Extensions } from './extensions.js';
import type { Locale } from './locale.svelte.js';

/** The ways from one locale to another, the first included. */
export interface Switching extends Pick<LocaleControl, 'known' | 'switchTo' | 'useSwitcher'> {
	setLocale(locale: string): Promise<void>;
	/** `setLocale` for a caller that cannot be rejected to. A failure is still reported. */
	request(locale: string): void;
	ready: Promise<void>;
}

export const unknownLocale = (locale: string, store: Store): I18nError =>
	new I18nError('unknown-locale', locale, undefined, store.locales.join(', '));

export function createSwitching(
	locale: Locale,
	store: Store,
	loading: Pick<Extensions, 'isLoaded' | 'load'>,
	{ defaultLocale, options, report }: Setup
): Switching {
	const { detect = [], persist } = options as I18nOptions;
	const first = locale.shown;
	/** Owns the switches outside any scope. Its `turn` counts them, so that the last one wins. */
	const page = { turn: 0 };
	let switcher: Switcher | undefined;
	let latest: Promise<void> | undefined;

	function known(name: string): string {
		const [closest] = lineageOf(name, store.locales);
		if (closest) return closest;
		const error = unknownLocale(name, store);
		report(error, true);
		throw error;
	}

	function remember(chosen: string): void {
		if (persist === true) for (const detector of detect) detector.save?.(chosen);
		else if (persist) persist(chosen);
	}

	async function switchTo(name: string, onShown?: (shown: string) => void): Promise<void> {
		const target = known(name);
		const scope = has.ROUTING ? locale.scope() : undefined;
		const owner = scope ?? page;
		const turn = (owner.turn ?? 0) + 1;
		owner.turn = turn;

		if (!loading.isLoaded(target)) {
			if (!scope) locale.expect(target);
			try {
				await loading.load(target);
			} catch (error) {
				if (!scope && turn === owner.turn) locale.expect(undefined);
				throw error;
			}
		}
		if (turn !== owner.turn) return;

		if (scope) scope.locale = target;
		else {
			locale.show(target);
			onShown?.(target);
		}
	}

	async function setLocale(name: string): Promise<void> {
		if (has.ROUTING && switcher) latest = switcher.switchTo(known(name));
		else latest = switchTo(name, has.DETECTORS ? remember : undefined);
		return latest;
	}

	async function start(): Promise<void> {
		if (switcher) return;
		try {
			await (latest ?? switchTo(first));
		} catch (error) {
			if (page.turn > 1) return latest;
			if (!latest && first === defaultLocale) throw error;
			return switchTo(defaultLocale);
		}
	}

	// A microtask later, so that a router or a first `setLocale` spares a needless download.
	const ready = Promise.resolve().then(start);
	ready.catch(() => {});

	return {
		known,
		switchTo: (name) => switchTo(name),
		useSwitcher(given) {
			switcher = given;
		},
		setLocale,
		request(name) {
			setLocale(name).catch(() => {});
		},
		ready
	};
}
