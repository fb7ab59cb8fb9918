import type { I18nErrorCode } from '../errors/code.js';
import * as has from '../features.js';
import type { Formatters } from '../format/formatters.js';
import {
	COUNT,
	DATE,
	ELEMENT,
	NUMBER,
	ORDINAL,
	PLURAL,
	SELECT,
	TAG,
	TIME,
	type Branches,
	type MessageNode,
	type Placeholder,
	type PluralNode,
	type TagNode
} from './message.js';

/** A tag, or an argument that a snippet fills. With no snippet it is the element of its name. */
export interface Slot {
	name: string;
	snippet?: unknown;
	content: Part[];
}

export type Part = string | Slot;

/** A string, or parts when the rendering has `tags`. */
type Output = string | Part[];

export type Fault = [code: I18nErrorCode, name?: string, cause?: unknown];

/** What one rendering of one message works with. */
export interface Rendering {
	values: Record<string, unknown>;
	formatters: Formatters;
	/** The tag whose plural rules apply. */
	rules: string;
	isolate?: boolean;
	/** The zone that the call asks for. */
	timeZone?: string;
	/** The default snippets. Its presence asks for parts instead of a string. */
	tags?: Record<string, unknown>;
	faults?: Fault[];
}

/** What every object seems to have, such as `constructor`, and so was not passed by a caller. */
const INHERITED: Record<string, unknown> = {};

/**
 * The one formatter. It never throws: what it cannot format becomes `{name}` and a fault, and the
 * caller decides whether another locale's message does better.
 * @param count What `#` stands for.
 */
export function render(nodes: MessageNode[], job: Rendering, count?: unknown): Output {
	if (has.RICH && job.tags) return nodes.flatMap((node) => renderNode(node, job, count));

	let text = '';
	for (const node of nodes) text += renderNode(node, job, count);
	return text;
}

function renderNode(node: MessageNode, job: Rendering, count?: unknown): Output | Slot {
	if (typeof node === 'string') return node;
	if (node === COUNT) return job.formatters.number()(count);
	try {
		return fill(node, job, count);
	} catch (error) {
		return fail(job, 'bad-value', node[0], error);
	}
}

function fill(node: Placeholder, job: Rendering, count?: unknown): Output | Slot {
	if (has.TAGS && node[1] === TAG) return fillTag(node, job, count);

	const name = node[0];
	const value = job.values[name];
	if (isMissing(value, node, job)) return fail(job, 'missing-value', name);

	if (has.PLURALS && (node[1] === PLURAL || node[1] === ORDINAL)) {
		return fillPlural(node, value, job);
	}
	if (has.SELECTS && node[1] === SELECT) {
		return render(exactBranch(node[2], value) ?? node[2].other, job, count);
	}
	if (has.RICH && job.tags && typeof value === 'function')
		return { name, snippet: value, content: [] };

	const text = formatValue(node, value, job);
	return job.isolate ? `\u2068${text}\u2069` : text;
}

function isMissing(value: unknown, node: Placeholder, job: Rendering): boolean {
	// Nearly every value is one of these, and looking a name up in a second object is slow.
	if (typeof value === 'string' || typeof value === 'number') return false;

	const [name, kind] = node;
	if (value !== INHERITED[name]) return false;
	// An `undefined` that was passed is no text and no option. As a date, Intl would take it for now.
	const mayBeUndefined = kind === undefined || kind === SELECT;
	return !(mayBeUndefined && Object.hasOwn(job.values, name));
}

function formatValue(
	node: Placeholder,
	value: unknown,
	{ formatters, timeZone }: Rendering
): string {
	switch (node[1]) {
		case NUMBER:
			return formatters.number(node[2])(value);
		case DATE:
			return formatters.date(node[2])(value, timeZone);
		case TIME:
			return formatters.time(node[2])(value, timeZone);
		default:
			return value === false ? '' : `${value ?? ''}`;
	}
}

const exactBranch = (branches: Branches, value: unknown): MessageNode[] | undefined =>
	Object.hasOwn(branches, value as string) ? branches[value as string] : undefined;

function fillPlural(node: PluralNode, value: unknown, job: Rendering): Output {
	const branches = node[2];
	const count = job.formatters.count(value) - (node[3] ?? 0);
	const rules = node[1] === ORDINAL ? job.formatters.ordinal : job.formatters.cardinal;
	const branch = exactBranch(branches, value) ?? branches[rules(job.rules)(count)];
	// A bigint or a string may have more digits than a number holds.
	const isRounded = Math.abs(count) > Number.MAX_SAFE_INTEGER && !node[3];
	return render(branch ?? branches.other, job, isRounded ? value : count);
}

function fillTag([name, , nodes]: TagNode, job: Rendering, count?: unknown): Output | Slot {
	const content = render(nodes, job, count);
	const snippet = functionIn(job.values, name) ?? functionIn(job.tags, name);
	if (typeof content === 'string') return snippet ? `${snippet(content)}` : content;

	if (snippet || ELEMENT.test(name)) return { name, snippet, content };
	fail(job, 'missing-snippet', name);
	return content;
}

type TagFunction = (content: string) => unknown;

function functionIn(source: Rendering['tags'], name: string): TagFunction | undefined {
	const value = source?.[name];
	return typeof value === 'function' && value !== INHERITED[name]
		? (value as TagFunction)
		: undefined;
}

/** Notes a fault, and gives what is shown if no other locale does better. */
function fail(job: Rendering, code: I18nErrorCode, name: string, cause?: unknown): string {
	job.faults ??= [];
	job.faults.push([code, name, cause]);
	return `{${name}}`;
}
