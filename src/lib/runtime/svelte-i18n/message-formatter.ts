/** The only importer of intl-messageformat, which is so left out of apps that do not call this. */
import { IntlMessageFormat, type Formats } from 'intl-messageformat';
import { namedFormats } from '../core/format/named-formats.js';
import { tagOf } from '../core/locale/tag.js';
import { memoize } from '../core/memoize.js';
import { internals, options } from './instance.js';
import { outlookOf, type Outlook } from './outlook.js';
import { requiredLocale } from './required-locale.js';
import { settings } from './settings.js';

function create(message: string, locale: string): IntlMessageFormat {
	// Intl falls back to the host's language for a tag it has no data for, so the default follows.
	const tags = [tagOf(locale), tagOf(internals.setup.defaultLocale)];
	const own = options.formats;
	const formats = { ...own, number: { ...namedFormats.number, ...own?.number } };
	const { ignoreTag } = settings;
	return new IntlMessageFormat(message, tags, formats as Partial<Formats>, { ignoreTag });
}

// By outlook, since that is replaced when the options change.
const cached = new WeakMap<Outlook, (message: string) => IntlMessageFormat>();

/** A formatter for ICU text. Unlike `$_`, it throws on bad syntax and on a missing value. */
export function getMessageFormatter(message: string, locale?: string): IntlMessageFormat {
	const name = requiredLocale(locale);
	const outlook = outlookOf(name);
	const formatterOf = cached.get(outlook) ?? memoize((text: string) => create(text, name));
	cached.set(outlook, formatterOf);
	return formatterOf(message);
}
