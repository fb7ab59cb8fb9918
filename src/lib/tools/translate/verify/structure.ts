import { KINDS } from '../../../runtime/core/check/inspect.js';
import { everydayCounts, pluralForms } from '../../../runtime/core/check/plural-forms.js';
import {
	ORDINAL,
	SELECT,
	TAG,
	type Branches,
	type MessageNode
} from '../../../runtime/core/message/message.js';
import { contentOf } from '../../../runtime/core/message/parse.js';
import { isExact } from '../../formats/icu/variants.js';

export interface Parsed {
	nodes: MessageNode[];
	locale: string;
}

type Argument = Extract<MessageNode, unknown[]>;

const argumentsOf = (nodes: MessageNode[]): Argument[] =>
	nodes.flatMap((node) =>
		typeof node === 'object'
			? [...(node[1] === TAG ? [] : [node]), ...contentOf(node).flatMap(argumentsOf)]
			: []
	);

/** The choices, options, offsets and formats of the source that a translation lacks. */
export function lostStructure({ nodes, locale }: Parsed, source: MessageNode[]): string[] {
	const own = argumentsOf(nodes);
	const faults = argumentsOf(source).flatMap((original) => {
		const [name, kind, style] = original;
		if (!kind) return [];
		const twins = own.filter((each) => each[0] === name && each[1] === kind);
		if (kind >= SELECT) return lostBranches(original, twins, locale);
		const isKept = twins.some((each) => JSON.stringify(each[2]) === JSON.stringify(style));
		return !style || isKept
			? []
			: [`{${name}, ${KINDS[kind]}} has lost its format. Copy it from the source as it is.`];
	});
	return [...new Set(faults)];
}

function lostBranches(original: Argument, twins: Argument[], locale: string): string[] {
	const [name, kind, branches, offset = 0] = original;
	const label = `{${name}, ${KINDS[kind!]}}`;
	const type = kind === ORDINAL ? 'ordinal' : 'cardinal';
	const selectors = Object.keys(branches as Branches).filter(
		(selector) => kind === SELECT || isExact(selector)
	);
	if (!twins.length) {
		const isNeeded = selectors.length || offset || pluralForms(locale, type).length > 1;
		return isNeeded ? [`the source has ${label} and the translation does not. Keep it.`] : [];
	}
	if (!twins.some((each) => (each[3] ?? 0) === offset)) {
		return [`${label} has another offset than in the source. Keep the source's.`];
	}

	const has = (selector: string): boolean =>
		twins.some((each) => Object.hasOwn(each[2] as Branches, selector));
	// German may write `one` for `=1`, since no other count takes it.
	const hasOwnForm = (count: number): boolean =>
		[...(everydayCounts(locale, type) ?? [])].some(
			([category, counts]) => counts.length === 1 && counts[0] === count && has(category)
		);
	return selectors
		.filter((selector) => !has(selector) && (kind === SELECT || !hasOwnForm(+selector - offset)))
		.map((selector) => `${label} lacks ${kind === SELECT ? '' : '='}${selector} {…}. Add it.`);
}
