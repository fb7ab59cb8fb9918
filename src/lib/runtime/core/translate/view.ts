/**
 * A view is one locale's outlook on the catalogs as they are now; a change to them makes new views.
 *
 * Failure policy: nothing here throws. A message that does not parse, or cannot be formatted with
 * the values given, is reported, and the next catalog of the chain is asked. While a catalog that
 * may have the key is still on its way the text is empty, so that neither a key nor another
 * language is ever shown in its place.
 */
import type { Link } from '../catalog/store.js';
import { I18nError } from '../errors/i18n-error.js';
import { createFormatters, type Formatters } from '../format/formatters.js';
import { render, type Part, type Rendering } from '../message/render.js';
import type { Setup } from '../setup.js';
import { isDescriptor, namesIn, type CallOptions, type Key, type Values } from './call.js';
import { needsPlugin } from './inline.js';
import {
	ABSENT,
	AWAITED,
	BROKEN,
	createMessages,
	isMessage,
	type Message,
	type Outcome
} from './messages.js';

type Output = string | Part[];

export interface View {
	locale: string;
	formatters: Formatters;
	/** Gives a string, or parts if it gets the default snippets as `tags`. */
	translate(key: Key, values?: Values, options?: CallOptions, tags?: Values): Output;
	has(key: string): boolean;
	raw(key: string): unknown;
}

/** @param chain The catalogs to ask, in order: those of `extend` come before the instance's. */
export function createView(locale: string, chain: Link[], setup: Setup): View {
	const { defaultLocale, options, report } = setup;
	const formatters = createFormatters(locale, defaultLocale, options);
	const messages = createMessages(locale, chain, setup);
	const { found } = messages;

	function format(message: Message, key: string, values?: Values, tags?: Values): Output {
		if (typeof message === 'string') return message;
		const { body, rules } = message;
		const { isolate } = options;
		const job: Rendering = { values: values ?? {}, formatters, rules, isolate, tags };
		let output: Output = key;
		try {
			output = typeof body === 'function' ? `${body(job.values)}` : render(body, job);
		} catch (error) {
			job.faults = [['bad-value', undefined, error]];
		}
		if (!job.faults) return output;

		for (const [code, name, cause] of job.faults) {
			report(new I18nError(code, message.locale, key, name, cause));
		}
		if (job.faults.every(([code]) => code === 'missing-snippet')) return output;
		const next = messages.after(message, key);
		return next === undefined ? output : format(next, key, values, tags);
	}

	/** The first of several names that has a message or may get one, and else the last. */
	function lookUpAny(names: string[]): [name: string, outcome: Outcome] {
		let last: [string, Outcome] = ['', ABSENT];
		for (const name of names) {
			const outcome = messages.lookUp(name);
			last = [name, outcome];
			if (isMessage(outcome) || outcome === AWAITED) break;
		}
		return last;
	}

	/** The long way, for a key that no earlier call has found a message for. */
	function translateAnew(key: Key, values?: Values, defaultText?: unknown, tags?: Values): Output {
		if ((key as TemplateStringsArray)?.raw) needsPlugin();
		const [name, own] = lookUpAny(namesIn(key));
		if (own === AWAITED) return '';

		const outcome =
			isMessage(own) || defaultText == null ? own : messages.ofDefault(name, defaultText);
		if (isMessage(outcome)) return format(outcome, name, values, tags);

		if (outcome !== BROKEN) report(new I18nError('missing-key', locale, name));
		const { missing = name } = options;
		return typeof missing === 'function' ? missing(name, locale) : missing;
	}

	function translateKey(key: Key, values?: Values, defaultText?: unknown, tags?: Values): Output {
		const message = found.get(key);
		if (typeof message === 'string') return message;
		return typeof message === 'object'
			? format(message, key as string, values, tags)
			: translateAnew(key, values, defaultText, tags);
	}

	return {
		locale,
		formatters,
		translate(key, values, call, tags) {
			if (!isDescriptor(key)) return translateKey(key, values, call?.default, tags);
			const all = values ? { ...key.values, ...values } : key.values;
			return translateKey(key.id, all, call?.default ?? key.default, tags);
		},
		has: (key) => isMessage(messages.lookUp(key)),
		raw: messages.raw
	};
}
