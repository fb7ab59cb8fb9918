import type { Formats } from '../core/format/named-formats.js';
import { currentAudience, page } from './audience.js';
import { internals, NO_LOCALE, options, refresh } from './instance.js';
import { forgetOutlooks } from './outlook.js';
import { settings } from './settings.js';
import { switchLocale } from './switching.js';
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

/** Each call of `init` adds to the formats of those before it. */
function addFormats(added: Formats): void {
	const all: Record<string, object> = { ...options.formats };
	for (const [kind, named] of Object.entries(added)) all[kind] = { ...all[kind], ...named };
	options.formats = all;
}

/** All the options that what is cached depends on, for comparing. */
const describeOptions = (): string =>
	JSON.stringify([options.formats, options.fallback, settings.ignoreTag]);

function configure({ formats, ...given }: Omit<InitOptions, 'initialLocale'>): void {
	const before = describeOptions();
	Object.assign(settings, given);
	if (given.warnOnMissingMessages) {
		settings.handleMissingMessage = given.handleMissingMessage ?? warnOfMissing;
	}
	options.fallback = settings.fallbackLocale;
	internals.setup.defaultLocale = settings.fallbackLocale ?? NO_LOCALE;
	addFormats(formats ?? {});

	// Some apps call `init` in every request, which must not cost them all that is cached.
	if (describeOptions() !== before) {
		forgetOutlooks();
		refresh();
	}
}

/** Sets the options and the first locale. It gives a promise if that locale has messages to load. */
export function init({ initialLocale, ...rest }: InitOptions): void | Promise<void> {
	const locale = initialLocale && isWellFormed(initialLocale) ? initialLocale : rest.fallbackLocale;
	// A server imports a layout's modules during its first request. Their `init` is meant for the
	// process, and must not undo what a hook has chosen for that one visitor.
	const isFirstCall = !settings.initialLocale;
	const audience = isFirstCall ? page : currentAudience();

	if (audience === page) settings.initialLocale = locale;
	configure(rest);
	return switchLocale(audience, locale);
}
