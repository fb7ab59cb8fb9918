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

type Placeholder = Extract<MessageNode, unknown[]>;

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

/** The function of a name, unless it is one that every object has. */
const functionIn = (source: Rendering['tags'], name: string): unknown =>
	typeof source?.[name] === 'function' && source[name] !== INHERITED[name] && source[name];

/** Notes a fault, and gives what is shown if no other locale does better. */
function fail(job: Rendering, ...fault: Fault): string {
	(job.faults ??= []).push(fault);
	return `{${fault[1]}}`;
}

/**
 * The one formatter. It never throws: what it cannot format becomes `{name}` and a fault, and the
 * caller decides whether another locale's message does better.
 */
export function render(nodes: MessageNode[], job: Rendering, count?: number): string | Part[] {
	const parts: Part[] | undefined = job.tags && [];
	let text = '';
	for (const node of nodes) {
		let piece: Part | Part[];
		try {
			piece =
				typeof node === 'string'
					? node
					: node
						? fill(node, job, count)
						: job.formatters[NUMBER]()(count);
		} catch (error) {
			piece = fail(job, 'bad-value', (node as Placeholder)[0], error);
		}
		if (parts) parts.push(...[piece].flat());
		else text += piece;
	}
	return parts ?? text;
}

function fill(node: Placeholder, job: Rendering, count?: number): Part | Part[] {
	const { values, formatters, tags } = job;
	const name = node[0];
	const kind = node[1];
	const value = values[name];

	if (kind === TAG) {
		const content = render(node[2], job, count) as Part[];
		const snippet = functionIn(values, name) || functionIn(tags, name);
		if (!tags) return snippet ? (snippet as (content: unknown) => string)(content) : content;
		if (snippet || ELEMENT.test(name)) return { name, snippet, content };
		fail(job, 'missing-snippet', name);
		return content;
	}

	// An `undefined` that was passed is no text and no option. As a date, Intl would take it for now.
	if (
		typeof value !== 'string' &&
		typeof value !== 'number' &&
		value === INHERITED[name] &&
		(!Object.hasOwn(values, name) || (kind && kind !== SELECT))
	) {
		return fail(job, 'missing-value', name);
	}

	if (kind! >= SELECT) {
		const branches = node[2] as Branches;
		if (kind !== SELECT) count = Number(value) - (node[3] ?? 0);
		const branch = Object.hasOwn(branches, value as string)
			? branches[value as string]
			: kind !== SELECT && branches[formatters[kind!](job.rules)(count)];
		return render(branch || branches.other, job, count);
	}

	if (tags && typeof value === 'function') return { name, snippet: value, content: [] };
	const text = kind
		? formatters[kind](node[2] as string)(value)
		: value === false
			? ''
			: `${value ?? ''}`;
	return job.isolate ? `\u2068${text}\u2069` : text;
}
