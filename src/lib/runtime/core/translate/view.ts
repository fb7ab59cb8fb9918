/**
 * A view is one locale's outlook on the catalogs as they are now; a change to them makes new views.
 *
 * Failure policy: nothing here throws. A message that does not parse, or cannot be formatted with
 * the values given, is reported, and the next catalog of the chain is asked. While a catalog that
 * may have the key is still on its way the text is empty, so that neither a key nor another
 * language is ever shown in its place.
 */
import { BROWSER, DEV } from 'esm-env';
import type { Link } from '../catalog/store.js';
import { I18nError } from '../errors/i18n-error.js';
import { createFormatters, type Formatters } from '../format/formatters.js';
import { isCompiled } from '../message/message.js';
import { outline } from '../message/outline.js';
import { render, type Fault, type Part, type Rendering } from '../message/render.js';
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
	type Outcome,
	type Template
} from './messages.js';

type Output = string | Part[];

interface Call extends CallOptions {
	/** The key is the id of text in the code. */
	isInline?: boolean;
}

const isMissingSnippet = ([code]: Fault): boolean => code === 'missing-snippet';
const isBadArgument = ([code, name]: Fault): boolean => code === 'bad-value' && name !== undefined;

/** What an error quotes, since the id of text in the code is only a hash: the source, if it is here. */
function wordsOf({ body }: Template, call?: Call): string | undefined {
	if (isCompiled(call?.default)) return outline(call.default[1]);
	return call?.isInline && typeof body !== 'function' ? outline(body) : undefined;
}

function byShortcut({ shortcut }: Template, values?: Values): string | undefined {
	try {
		return values ? shortcut?.(values) : undefined;
	} catch {
		// A getter among the values has thrown. It will again, and be reported then.
		return undefined;
	}
}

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
	const { options, report } = setup;
	const formatters = createFormatters(locale, setup);
	const messages = createMessages(locale, chain, setup);
	const { found } = messages;

	/** Renders a message, and reports what went wrong. */
	function attempt(template: Template, key: string, job: Rendering, call?: Call): Output {
		const { body } = template;
		let output: Output = key;
		try {
			output = typeof body === 'function' ? `${body(job.values)}` : render(body, job);
		} catch (error) {
			job.faults = [['bad-value', undefined, error]];
		}
		if (!job.faults) return output;

		const words = DEV || !BROWSER ? wordsOf(template, call) : undefined;
		for (const [code, name, cause] of job.faults) {
			report(new I18nError(code, template.locale, key, name, cause, words));
		}
		return output;
	}

	function format(
		first: Message,
		key: string,
		values?: Values,
		call?: Call,
		tags?: Values
	): Output {
		const { isolate } = options;
		const timeZone = call?.timeZone;
		// What is shown if every message of the chain fails.
		let lastResort: Output = key;
		let isResortFinal = false;

		let message: Message | undefined = first;
		while (typeof message === 'object') {
			const { rules } = message;
			const job: Rendering = { values: values ?? {}, formatters, rules, isolate, timeZone, tags };
			const output = attempt(message, key, job, call);
			if (!job.faults || job.faults.every(isMissingSnippet)) return output;

			// A value that no language can write is no reason to leave the visitor's own.
			if (!isResortFinal) lastResort = output;
			isResortFinal ||= job.faults.some(isBadArgument);
			message = messages.after(message, key);
		}
		return message ?? lastResort;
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
	function translateAnew(key: Key, values?: Values, call?: Call, tags?: Values): Output {
		if ((key as TemplateStringsArray)?.raw) needsPlugin();
		const [name, own] = lookUpAny(namesIn(key));
		if (own === AWAITED) return '';

		const defaultText = call?.default;
		const outcome =
			isMessage(own) || defaultText == null ? own : messages.ofDefault(name, defaultText);
		if (isMessage(outcome)) return format(outcome, name, values, call, tags);

		if (outcome !== BROKEN) report(new I18nError('missing-key', locale, name));
		// A key that is not there yet, as in `t(error?.code)`, has no name worth showing.
		const { missing = key == null ? '' : name } = options;
		return typeof missing === 'function' ? missing(name, locale) : missing;
	}

	function translateKey(key: Key, values?: Values, call?: Call, tags?: Values): Output {
		const message = found.get(key);
		if (typeof message === 'string') return message;
		if (typeof message !== 'object') return translateAnew(key, values, call, tags);
		return byShortcut(message, values) ?? format(message, key as string, values, call, tags);
	}

	return {
		locale,
		formatters,
		translate(key, values, call, tags) {
			if (!isDescriptor(key)) return translateKey(key, values, call, tags);
			const all = values ? { ...key.values, ...values } : key.values;
			const own = {
				default: call?.default ?? key.default,
				timeZone: call?.timeZone,
				isInline: true
			};
			return translateKey(key.id, all, own, tags);
		},
		has: (key) => isMessage(messages.lookUp(key)),
		raw: messages.raw
	};
}
