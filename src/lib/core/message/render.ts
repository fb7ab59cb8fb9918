import type { I18nErrorCode } from '../errors/i18n-error.js';
import type { Formatters } from '../format/formatters.js';
import { ELEMENT, NUMBER, SELECT, TAG, type Branches, type MessageNode } from './message.js';

/** A tag, or an argument that a snippet fills. With no snippet it is the element of its name. */
export interface Slot {
	name: string;
	snippet?: unknown;
	content: Part[];
}

export type Part = string | Slot;

export type Fault = [code: I18nErrorCode, name?: string, cause?: unknown];

/** What one rendering of one message works with. */
export interface Rendering {
	values: Record<string, unknown>;
	formatters: Formatters;
	/** The tag whose plural rules apply. */
	rules: string;
	isolate?: boolean;
	/** The default snippets. Its presence asks for parts instead of a string. */
	tags?: Record<string, unknown>;
	faults?: Fault[];
}

const INHERITED: Record<string, unknown> = {};

/**
 * The one formatter. It never throws: what it cannot format becomes `{name}` and a fault, and the
 * caller decides whether another locale's message does better.
 */
export function render(nodes: MessageNode[], job: Rendering, count?: number): string | Part[] {
	const { values, formatters, tags } = job;
	let text = '';
	const parts: Part[] | undefined = tags && [];

	for (const node of nodes) {
		let piece: unknown;
		if (typeof node === 'string') piece = node;
		else if (!node) piece = formatters[NUMBER]()(count);
		else {
			const name = node[0];
			const kind = node[1];
			const value = values[name];
			try {
				if (kind === TAG) {
					const content = render(node[2], job, count);
					const snippet = [value, tags?.[name]].find(
						(given) => typeof given === 'function' && given !== INHERITED[name]
					) as ((content: unknown) => unknown) | undefined;
					if (!tags) piece = snippet ? snippet(content) : content;
					else if (snippet || ELEMENT.test(name)) piece = { name, snippet, content };
					else {
						piece = content;
						(job.faults ??= []).push(['missing-snippet', name]);
					}
				} else if (
					typeof value !== 'string' &&
					typeof value !== 'number' &&
					value === INHERITED[name] &&
					!Object.hasOwn(values, name)
				) {
					piece = `{${name}}`;
					(job.faults ??= []).push(['missing-value', name]);
				} else if (kind! >= SELECT) {
					const branches = node[2] as Branches;
					const number = kind === SELECT ? count : Number(value) - (node[3] ?? 0);
					const selector = Object.hasOwn(branches, value as string)
						? (value as string)
						: kind !== SELECT && formatters[kind!](job.rules)(number);
					piece = render((selector !== false && branches[selector]) || branches.other, job, number);
				} else if (tags && typeof value === 'function') {
					piece = { name, snippet: value, content: [] };
				} else {
					piece = kind
						? formatters[kind](node[2] as string)(value)
						: value === false
							? ''
							: `${value ?? ''}`;
					if (job.isolate) piece = `\u2068${piece}\u2069`;
				}
			} catch (error) {
				piece = `{${name}}`;
				(job.faults ??= []).push(['bad-value', name, error]);
			}
		}
		if (parts) parts.push(...[piece as Part].flat());
		else text += piece;
	}
	return parts ?? text;
}
