import { derived, type Readable } from 'svelte/store';
import { I18nError } from '../core/errors/i18n-error.js';
import { isCompiled } from '../core/message/message.js';
import { currentLocale, perAudience } from './audience.js';
import { fromChunks, TAGS_AS_TEXT, toChunks } from './chunks.js';
import { dictionary } from './dictionary.js';
import { internals, missingText } from './instance.js';
import { settings } from './settings.js';
import { outlookOf } from './outlook.js';
import { requiredLocale } from './required-locale.js';
import type { MessageFormatter, MessageObject } from './types.js';

const formatMessage: MessageFormatter = (id, options) => {
	if (typeof id === 'object' && id) ({ id } = options = id);
	const locale = requiredLocale(options?.locale);
	const values = options?.values;
	const { view, lookUp } = outlookOf(locale);

	let message = lookUp(id);
	let call: { default: unknown } | undefined;
	if (message === undefined) {
		message = missingText(id, locale, options?.default);
		if (!values || typeof message !== 'string') return message as string;
		call = { default: message };
	} else if (typeof message === 'string') {
		if (!values) return message;
	} else if (typeof message !== 'function' && !isCompiled(message)) {
		console.warn(`[runeglot] ${locale} ${id}: this is not a string. Read it with $json.`);
		return message as string;
	}

	if (settings.ignoreTag) return (view.translate(id, values, call) ?? message) as string;
	try {
		const parts = view.translate(id, values, call, TAGS_AS_TEXT);
		return fromChunks(toChunks(parts ?? message)) as string;
	} catch (error) {
		internals.setup.report(new I18nError('bad-value', locale, id, undefined, error));
		return message as string;
	}
};

const readJson = (id: string, locale = currentLocale()): unknown =>
	locale == null ? undefined : outlookOf(locale).lookUp(id);

const withMessages = <Value>(value: Value): Readable<Value> =>
	perAudience(({ locale }) => derived([locale, dictionary], () => value));

/** Translates: `$_('id', { values })` or `$_({ id, values })`. */
export const format: Readable<MessageFormatter> = /* @__PURE__ */ withMessages(formatMessage);

/** What stands under an id, unformatted: a list, a subtree or a text. */
export const json: Readable<<Result = unknown>(id: string, locale?: string) => Result> =
	/* @__PURE__ */ withMessages(readJson as never);

/** Marks messages for `runeglot extract`, and returns them as they are. */
export const defineMessages = (
	messages: Record<string, MessageObject>
): Record<string, MessageObject> => messages;
