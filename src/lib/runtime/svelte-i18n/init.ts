import { currentAudience, page } from './audience.js';
import { internals, NO_LOCALE, options, refresh } from './instance.js';
import { settings } from './settings.js';
import { switchLocale } from './locale.js';
import { forgetOutlooks } from './outlook.js';
import type { InitOptions } from './types.js';

function isWellFormed(locale: string): boolean {
	try {
		Intl.getCanonicalLocales(locale);
		return true;
	} catch {
		console.warn(
			`[runeglot] initialLocale ${JSON.stringify(locale)} is not a language tag, so fallbackLocale is used. Write it like "en-US".`
		);
		return false;
	}
}

const warnOfMissing: InitOptions['handleMissingMessage'] = ({ locale, id }) =>
	console.warn(`[runeglot] ${locale} ${id}: no catalog has this key. Add it, or pass a default.`);

/** Sets the options and the first locale. It gives a promise if that locale has messages to load. */
export function init({ formats = {}, initialLocale, ...rest }: InitOptions): void | Promise<void> {
	const first = !settings.initialLocale;
	const locale = initialLocale && isWellFormed(initialLocale) ? initialLocale : rest.fallbackLocale;
	const audience = currentAudience();

	const before = JSON.stringify([options.formats, options.fallback, settings.ignoreTag]);
	if (rest.warnOnMissingMessages) rest.handleMissingMessage ??= warnOfMissing;
	Object.assign(settings, rest);
	if (first || !audience.scope) settings.initialLocale = locale;
	options.fallback = settings.fallbackLocale;
	internals.setup.defaultLocale = settings.fallbackLocale ?? NO_LOCALE;
	const named: Record<string, object> = (options.formats ??= {}) as never;
	for (const [kind, added] of Object.entries(formats ?? {}))
		named[kind] = { ...named[kind], ...added };
	// Some apps call `init` in every request, which must not cost them all that is cached.
	if (before !== JSON.stringify([options.formats, options.fallback, settings.ignoreTag])) {
		forgetOutlooks();
		refresh();
	}

	// A server imports a layout's modules during its first request. Their `init` is meant for the
	// process, and must not undo what a hook has chosen for that one visitor.
	return switchLocale(first ? page : audience, locale);
}
