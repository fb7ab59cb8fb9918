/**
 * A view is one locale's outlook on the catalogs as they are now; a change to them makes new views.
 *
 * Failure policy: nothing here throws. A message that does not parse, or cannot be formatted with
 * the values given, is reported, and the next catalog of the chain is asked. While a catalog that
 * may have the key is still on its way the text is empty, so that neither a key nor another
 * language is ever shown in its place.
 */
import { RAW_PREFIX } from '../catalog/compiled-catalog.js';
import { find, type MessageFunction } from '../catalog/dictionary.js';
import type { Setup, Store } from '../catalog/store.js';
import { I18nError } from '../errors/i18n-error.js';
import { createFormatters, type Formatters } from '../format/formatters.js';
import { tagOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';
import { isCompiled, type MessageNode } from '../message/message.js';
import type { ParseError } from '../message/parse-error.js';
import { render, type Part, type Rendering } from '../message/render.js';
import { needsPlugin, type Descriptor } from './inline.js';

export type Key = string | readonly string[] | Descriptor;
type Values = Rendering['values'];

export interface CallOptions {
	locale?: string;
	default?: unknown;
}

export interface View {
	locale: string;
	formatters: Formatters;
	/** Gives a string, or parts if it gets the default snippets as `tags`. */
	translate(key: Key, values?: Values, options?: CallOptions, tags?: Values): string | Part[];
	has(key: string): boolean;
	raw(key: string): unknown;
}

/** A message that needs values, with where in the chain it was found. */
interface Found {
	body: MessageNode[] | MessageFunction;
	locale: string;
	rules: string;
	index: number;
	next?: Resolved;
}

/** `null` is a key whose messages are all broken. */
type Resolved = string | Found | null | undefined;

/** @param stores Asked in order: the messages of `extend` come before the instance's. */
export function createView(locale: string, stores: Store[], setup: Setup): View {
	const { defaultLocale, options, reader, report } = setup;
	const formatters = createFormatters(locale, defaultLocale, options);
	const chain = stores.flatMap((store) => {
		const outstanding = store.outstanding(locale);
		return store.chain(locale).map((catalog) => ({
			catalog,
			store: outstanding.includes(catalog) && store
		}));
	});
	// It holds only keys that a catalog has, which bounds it.
	const cache = new Map<Key, Resolved>();
	let waiting: unknown;

	const prepare = (leaf: unknown, key: string, from: string, index: number): Resolved => {
		try {
			const compiled = isCompiled(leaf);
			const body = compiled
				? leaf[1]
				: typeof leaf === 'string' && reader.parse
					? reader.parse(leaf, tagOf(locale))
					: leaf;
			if (typeof body === 'string') return body;
			if (body !== leaf || typeof body === 'function') {
				const rules = (compiled && leaf[2]) || tagOf(from);
				return { body: body as Found['body'], locale: from, rules, index };
			}
		} catch (error) {
			report(new I18nError((error as ParseError).code, from, key, undefined, error));
			return null;
		}
	};

	const resolve = (key: string, index = 0): Resolved => {
		let result: Resolved;
		for (; index < chain.length; index++) {
			const { catalog, store } = chain[index];
			if (store && store.wait(catalog, key)) return void (waiting = true);
			const leaf = find(catalog.messages, key);
			if (leaf !== '' || options.empty !== 'fallback') {
				const message = prepare(leaf, key, catalog.locale, index);
				if (message != null) return message;
				if (message === null) result = null;
			}
		}
		return result;
	};

	const lookUp = (key: string): Resolved => {
		if (cache.has(key)) return cache.get(key);
		const message = resolve(key);
		if (message !== undefined) cache.set(key, message);
		return message;
	};

	const defaultsOf = memoize((key: string) =>
		memoize((text: unknown) => prepare(text, key, defaultLocale, Infinity))
	);

	const format = (message: Found, key: string, values: Values, tags?: Values): string | Part[] => {
		const { body, rules } = message;
		const job: Rendering = { values, formatters, rules, isolate: options.isolate, tags };
		let output: string | Part[] = key;
		try {
			output = typeof body === 'function' ? `${body(values)}` : render(body, job);
		} catch (error) {
			job.faults = [['bad-value', undefined, error]];
		}
		if (!job.faults) return output;

		for (const [code, name, cause] of job.faults) {
			report(new I18nError(code, message.locale, key, name, cause));
		}
		if (job.faults.every(([code]) => code === 'missing-snippet')) return output;
		const next = (message.next ??= resolve(key, message.index + 1));
		return next == null
			? output
			: typeof next === 'string'
				? next
				: format(next, key, values, tags);
	};

	const translate: View['translate'] = (key, values, call, tags) => {
		let message: Resolved;
		if (typeof key === 'object' && key && 'id' in key) {
			values = values ? { ...key.values, ...values } : key.values;
			if (call?.default == null) call = key;
			key = key.id;
		}
		if ((message = cache.get(key)) == null) {
			if ((key as TemplateStringsArray)?.raw) needsPlugin();
			waiting = false;
			for (key of [key].flat().map(String)) if ((message = lookUp(key)) != null || waiting) break;
			if (waiting) return '';
			key = `${key}`;
			if (call?.default != null) message ??= defaultsOf(key)(call.default);
			if (message == null) {
				if (message !== null) report(new I18nError('missing-key', locale, key));
				const { missing = key } = options;
				return typeof missing === 'function' ? missing(key, locale) : missing;
			}
		}
		return typeof message === 'string'
			? message
			: format(message, key as string, values ?? {}, tags);
	};

	return {
		locale,
		formatters,
		translate,
		has: (key) => lookUp(key) != null,
		raw(key) {
			for (const { catalog, store } of chain) {
				if (store && store.wait(catalog, key)) return;
				const found = find(catalog.messages, RAW_PREFIX + key) ?? find(catalog.messages, key);
				if (found != null) return found;
			}
		}
	};
}
