import { RAW_PREFIX } from '../catalog/compiled-catalog.js';
import { find, type MessageFunction } from '../catalog/dictionary.js';
import type { Link } from '../catalog/store.js';
import { I18nError } from '../errors/i18n-error.js';
import { leftOut } from '../errors/left-out.js';
import * as has from '../features.js';
import { tagOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';
import { isCompiled, type MessageNode } from '../message/message.js';
import type { ParseError } from '../message/parse-error.js';
import { shortcutOf, type Shortcut } from '../message/shortcut.js';
import type { Setup } from '../setup.js';

/** A message that needs values, with where in the chain it was found. */
export interface Template {
	body: MessageNode[] | MessageFunction;
	shortcut: Shortcut | undefined;
	locale: string;
	/** The tag whose plural rules apply. */
	rules: string;
	/** The place of its catalog in the chain. */
	index: number;
	/** What stands in for it when it cannot be formatted, once that was looked for. */
	next?: Message;
}

export type Message = string | Template;

/** Why there is no message for a key. */
export const ABSENT = Symbol();
/** Every message that it has is broken, and was reported. */
export const BROKEN = Symbol();
/** A catalog that may have it is on its way. */
export const AWAITED = Symbol();

export type Outcome = Message | typeof ABSENT | typeof BROKEN | typeof AWAITED;

export const isMessage = (outcome: Outcome): outcome is Message => typeof outcome !== 'symbol';

/** Finds a locale's messages along its fallback chain, and parses each once. */
export interface Messages {
	/** What `lookUp` has found so far. Only keys that a catalog has are in it, which bounds it. */
	found: ReadonlyMap<unknown, Message | typeof BROKEN>;
	lookUp(key: string): Outcome;
	/** The message of a catalog further down the chain, if there is one. */
	after(template: Template, key: string): Message | undefined;
	/** A call's `default` text as a message. */
	ofDefault(key: string, text: unknown): Outcome;
	/** What stands under a key, as it was written. */
	raw(key: string): unknown;
}

export function createMessages(locale: string, chain: Link[], setup: Setup): Messages {
	const { defaultLocale, options, reader, report } = setup;
	const found = new Map<string, Message | typeof BROKEN>();

	function prepare(leaf: unknown, key: string, from: string, index: number): Outcome {
		const template = (body: Template['body'], rules = tagOf(from)): Template => ({
			body,
			shortcut: typeof body === 'function' || options.isolate ? undefined : shortcutOf(body),
			locale: from,
			rules,
			index
		});
		if (isCompiled(leaf)) return template(leaf[1], leaf[2]);
		if (typeof leaf === 'function') return template(leaf as MessageFunction);
		if (typeof leaf !== 'string') return ABSENT;
		if (!has.PARSER) return leaf;
		try {
			const parsed = reader.parse?.(leaf, tagOf(locale)) ?? leaf;
			return typeof parsed === 'string' ? parsed : template(parsed);
		} catch (error) {
			report(new I18nError((error as ParseError).code, from, key, undefined, error));
			return BROKEN;
		}
	}

	const isAwaited = ({ catalog, sources }: Link, key: string): boolean =>
		sources.length > 0 &&
		find(catalog.messages, key) === undefined &&
		sources.some((source) => source.hasMore() && source.seek(key));

	function search(key: string, start: number): Outcome {
		let outcome: Outcome = ABSENT;
		for (let index = start; index < chain.length; index++) {
			if (isAwaited(chain[index], key)) return AWAITED;
			const { catalog } = chain[index];
			const leaf = find(catalog.messages, key);
			if (leaf === '' && options.empty === 'fallback') continue;
			const prepared = prepare(leaf, key, catalog.locale, index);
			if (isMessage(prepared)) return prepared;
			if (prepared === BROKEN) outcome = BROKEN;
		}
		return outcome;
	}

	function raw(key: string): unknown {
		for (const link of chain) {
			if (isAwaited(link, key)) return undefined;
			const { messages } = link.catalog;
			const value = find(messages, RAW_PREFIX + key) ?? find(messages, key);
			if (value != null) return value;
		}
	}

	const defaultsOf = memoize((key: string) =>
		memoize((text: unknown) => prepare(text, key, defaultLocale, Infinity))
	);

	return {
		found,
		lookUp(key) {
			const outcome = found.get(key) ?? search(key, 0);
			if (outcome !== ABSENT && outcome !== AWAITED) found.set(key, outcome);
			return outcome;
		},
		after(template, key) {
			const outcome = template.next ?? search(key, template.index + 1);
			if (isMessage(outcome)) template.next = outcome;
			return template.next;
		},
		ofDefault: (key, text) => defaultsOf(key)(text),
		raw: has.RAW ? raw : leftOut
	};
}
