import { isDeepStrictEqual } from 'node:util';
import {
	COUNT,
	PLURAL,
	TAG,
	type Branches,
	type MessageNode
} from '../../../runtime/core/message/message.js';
import { parseMessage } from '../../../runtime/core/message/parse.js';
import { nodesOf } from '../icu/nodes.js';
import type { PluralForms } from './plural-forms.js';
import type { Spelling } from './spelling.js';

/** A message that is one plural, with the text around it moved into its branches. */
export interface Plural {
	name: string;
	branches: Branches;
}

export function pluralIn(nodes: MessageNode[]): Plural | undefined {
	const index = nodes.findIndex((node) => typeof node === 'object' && node[1] === PLURAL);
	if (index < 0) return;
	const [name, , branches, offset] = nodes[index] as [string, number, Branches, number?];
	if (offset) return;
	const [before, after] = [nodes.slice(0, index), nodes.slice(index + 1)];
	const whole = Object.entries(branches).map(([selector, branch]) => [
		selector,
		[...before, ...branch, ...after]
	]);
	return { name, branches: Object.fromEntries(whole) };
}

/** A plural's text for each form, unless it tells apart counts that share one, as `=0` may. */
export function spellPlural(
	{ name, branches }: Plural,
	forms: PluralForms,
	spelling: Spelling
): string[] | undefined {
	const spelled = new Map(
		Object.entries(branches).map(([selector, nodes]) => [selector, spell(nodes, spelling, name)])
	);
	const textFor = (...selectors: string[]): string | undefined =>
		spelled.get(selectors.find((selector) => spelled.has(selector)) ?? 'other');
	const strings = forms.counts.map((counts, form) => {
		const fractions = [...forms.categories].find(([, index]) => index === form)?.[0] ?? 'other';
		// gettext has no form for French millions and their like, which the ICU note keeps.
		const texts = counts.filter(([n]) => n < 1e6).map(([n, category]) => textFor(`${n}`, category));
		return !texts.length ? textFor(fractions) : new Set(texts).size === 1 ? texts[0] : undefined;
	});
	return strings.every((text): text is string => !!text) ? strings : undefined;
}

/** Spells nodes as gettext does, if that reads back as the same message. */
export function spell(nodes: MessageNode[], spelling: Spelling, count = ''): string | undefined {
	const { dialect, placeholders } = spelling;
	const known = placeholders.map(({ icu, source, named }, index) => ({
		node: parseMessage(icu)[0],
		source,
		numbered: named || source.includes('$') ? source : `%${index + 1}$${source.slice(1)}`
	}));
	const expected = withoutPound(nodes, count);

	const print = (nodes: MessageNode[], way: 'source' | 'numbered'): string =>
		nodes
			.map((node) => {
				if (typeof node !== 'object') {
					const doubled = { printf: /%/g, python: /[{}]/g, braces: undefined }[dialect];
					return doubled ? `${node}`.replace(doubled, '$&$&') : node;
				}
				const [name] = node;
				if (node[1] === TAG) {
					return node[2].length ? `<${name}>${print(node[2], way)}</${name}>` : `<${name}/>`;
				}
				if (dialect !== 'printf') return `{${name}}`;
				return known.find((other) => isDeepStrictEqual(other.node, node))?.[way] ?? '';
			})
			.join('');

	return [print(expected, 'source'), print(expected, 'numbered')].find(
		(text) =>
			!spelling.placeholdersOf(text).some(({ foreign }) => foreign) &&
			isDeepStrictEqual(nodesOf(spelling.toIcu(text)), expected)
	);
}

/** Also joins the runs of text that moving text into a branch has put side by side. */
function withoutPound(nodes: MessageNode[], count: string): MessageNode[] {
	const result: MessageNode[] = [];
	for (const node of nodes) {
		if (node === COUNT) result.push([count]);
		else if (typeof node !== 'string') {
			result.push(node[1] === TAG ? [node[0], TAG, withoutPound(node[2], count)] : node);
		} else if (typeof result.at(-1) === 'string') result[result.length - 1] += node;
		else result.push(node);
	}
	return result;
}
