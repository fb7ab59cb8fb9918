import { BROWSER, DEV } from 'esm-env';
import { untrack } from 'svelte';
import { Store, type Link } from '../../core/catalog/store.js';
import { leftOut } from '../../core/errors/left-out.js';
import { createReporter, logError } from '../../core/errors/reporter.js';
import * as has from '../../core/features.js';
import { createFormat } from '../../core/format/format.js';
import { INTERNALS, PRELOAD_NAME, type Internals } from '../../core/internals.js';
import { directionOf } from '../../core/locale/tag.js';
import type { Setup } from '../../core/setup.js';
import { observed } from '../../core/translate/observation.js';
import { createProperties } from '../../core/translate/properties.js';
import { createT, type CurrentView } from '../../core/translate/t.js';
import { createView, type View } from '../../core/translate/view.js';
import type { I18nOptions } from '../i18n.js';
import { createRich } from '../rich/convention.js';
import { createCatalogEdits } from './catalog-edits.js';
import { createChanges } from './changes.svelte.js';
import { createExtensions } from './extensions.js';
import { detectLocale } from './first-locale.js';
import { createLocale } from './locale.svelte.js';
import { createSwitching, unknownLocale } from './switching.js';
import { followViews } from './views.js';
import { createZoneWarning } from './zone-warning.js';

/**
 * Assembles an instance. The entry points give it its types.
 * @param reading How the entry point reads catalogs.
 */
export function createI18n(
	translations: Record<string, unknown>,
	defaultLocale: string,
	options: I18nOptions = {},
	reading: Pick<Setup, 'reader' | 'chainOf'>
): unknown {
	const { tags = {}, onError = logError } = options;
	// Errors arise during a render, where a handler could otherwise not write state.
	const report = createReporter((error) => untrack(() => onError(error)));
	const setup: Setup = { defaultLocale, options, report, ...reading };
	if (DEV && !BROWSER) setup.onMachineZone = createZoneWarning();

	const changes = createChanges();
	const { refresh, onChange } = changes;
	const store = new Store(translations, setup, refresh);
	if (!store.catalogs.has(defaultLocale)) throw unknownLocale(defaultLocale, store);

	const extensions = has.EXTEND ? createExtensions(store, setup, refresh) : undefined;
	const loading = extensions ?? store;
	const detected = has.DETECTORS ? detectLocale(store.locales, options) : undefined;
	const locale = createLocale(detected ?? defaultLocale, store, changes, options);
	const switching = createSwitching(locale, store, loading, setup);

	function viewsOf(chainOf: (locale: string) => Link[], isExtended: boolean): CurrentView {
		const create = (name: string): View => {
			const view = createView(name, chainOf(name), setup);
			return DEV ? observed(view, setup, isExtended) : view;
		};
		return followViews(create, locale, changes);
	}

	function translatorOf(view: CurrentView): object {
		const t = createT(view);
		const [rich, T] = has.RICH ? createRich(view, tags) : [];
		return {
			t: Object.assign(t, { rich }),
			T,
			m: has.PROPERTIES && createProperties(t),
			format: has.FORMAT && createFormat(() => view().formatters)
		};
	}

	const extended = new WeakMap<object, object>();

	function extend(own: object): object {
		const known = extended.get(own);
		if (known) return known;
		const { chain, loadAll } = extensions!.add(own);
		const translator: object = {
			...translatorOf(viewsOf(chain, true)),
			async [Symbol.for(PRELOAD_NAME)]() {
				// Otherwise each request loads its own locale before it begins.
				if (locale.scope()) await loadAll();
				return translator;
			}
		};
		extended.set(own, translator);
		return translator;
	}

	const mainView = viewsOf((name) => store.chain(name), false);
	const load: Internals['load'] = (name, route) => loading.load(name, route);
	const { known, setLocale, request, ready } = switching;

	function exposeInternals(): Internals {
		const { scope, useScopes, show, expect } = locale;
		const { switchTo, useSwitcher } = switching;
		const control = { known, show, expect, switchTo, scope, useScopes, useSwitcher };
		return { ...control, setup, store, load, refresh, onChange };
	}

	async function loadLocale(name: string): Promise<void> {
		await load(known(name));
	}

	async function translator(name: string): Promise<object> {
		await load(name);
		const fixedView: CurrentView = (key, other = name) => mainView(key, other);
		return { ...translatorOf(fixedView), dir: directionOf(name) };
	}

	return {
		...(has.ROUTING && { [INTERNALS]: exposeInternals() }),
		...translatorOf(mainView),
		...(has.EDITS && createCatalogEdits({ store, setup, locale, refresh, switchTo: request })),
		...(has.OTHER_LOCALES && { load: loadLocale, translator }),
		locale: locale.expose(request),
		setLocale,
		ready,
		extend: has.EXTEND ? extend : leftOut
	};
}
