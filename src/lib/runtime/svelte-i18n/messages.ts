import { BROWSER, DEV } from 'esm-env';
import { derived, type Readable } from 'svelte/store';
import { I18nError } from '../core/errors/i18n-error.js';
import { isCompiled } from '../core/message/message.js';
import { tellObserver } from '../core/translate/observation.js';
import type { View } from '../core/translate/view.js';
import { currentLocale, perAudience } from './audience.js';
import { fromChunks, TAGS_AS_TEXT, toChunks } from './chunks.js';
import { dictionary } from './dictionary.js';
import { internals, missingText } from './instance.js';
import { outlookOf } from './outlook.js';
import { requiredLocale } from './required-locale.js';
import { settings } from './settings.js';
import type { MessageFormatter, MessageObject, Values } from './types.js';

const formatMessage: MessageFormatter = (idOrMessage, given) => {
	const isObject = typeof idOrMessage === 'object' && idOrMessage !== null;
	const id = isObject ? idOrMessage.id : idOrMessage;
	const options = isObject ? idOrMessage : given;
	const locale = requiredLocale(options?.locale);
	const output = formatId(id, locale, options);
	if (DEV && BROWSER && typeof output === 'string') {
		tellObserver({ key: id, values: options?.values, locale, output, isExtended: false });
	}
	return output;
};

/** Without values a text is returned as it is written, ICU syntax and all. */
function formatId(id: string, locale: string, options?: Omit<MessageObject, 'id'>): string {
	const values = options?.values;
	const { view, lookUp } = outlookOf(locale);
	const message = lookUp(id);

	if (typeof message === 'string') {
		return values ? (fill(view, id, values) ?? message) : message;
	}
	if (message === undefined) {
		const text = missingText(id, locale, options?.default);
		return values && typeof text === 'string' ? (fill(view, id, values, text) ?? text) : text;
	}
	if (typeof message === 'function' || isCompiled(message)) {
		return (fill(view, id, values) ?? message) as string;
	}
	console.warn(`[runeglot] ${locale} ${id}: this is not a string. Read it with $json.`);
	return message as string;
}

/** A message with its values in it, or undefined if it cannot be formatted. */
function fill(view: View, id: string, values?: Values, defaultText?: string): string | undefined {
	const call = { default: defaultText };
	if (settings.ignoreTag) return view.translate(id, values, call) as string | undefined;
	try {
		const parts = view.translate(id, values, call, TAGS_AS_TEXT);
		// svelte-i18n's type says string too, although a tag's function may give anything.
		return parts === undefined ? undefined : (fromChunks(toChunks(parts)) as string);
	} catch (error) {
		internals.setup.report(new I18nError('bad-value', view.locale, id, undefined, error));
		return undefined;
	}
}

const readJson = (id: string, locale = currentLocale()): unknown =>
	locale == null ? undefined : outlookOf(locale).lookUp(id);

const withMessages = <Value>(value: Value): Readable<Value> =>
	perAudience(({ locale }) => derived([locale, dictionary], () => value));

/** Translates: `$_('id', { values })` or `$_({ id, values })`. */
export const format: Readable<MessageFormatter> = /* @__PURE__ */ withMessages(formatMessage);

/** What stands under an id, unformatted: a list, a subtree or a text. */
export const json: Readable<<Result = unknown>(id: string, locale?: string) => Result> =
	/* @__PURE__ */ withMessages(readJson as never);
