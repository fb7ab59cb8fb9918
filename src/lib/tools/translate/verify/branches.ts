import { everydayCounts, pluralForms } from '../../../runtime/core/check/plural-forms.js';
import {
	COUNT,
	ORDINAL,
	SELECT,
	TAG,
	type Branches,
	type MessageNode
} from '../../../runtime/core/message/message.js';
import { isExact } from '../../formats/icu/variants.js';
import type { Parsed } from './structure.js';

/**
 * What the source shows whichever branch is taken, and a translation shows only in some. Comparing
 * the two messages whole would miss a Russian `few` without its `{folder}`, or a `one` that says
 * "one file" although 21 takes it too.
 */
export function gapsInBranches(translation: Parsed, source: Parsed): string[] {
	// An exact branch such as "No files" often shows less, and must not excuse the others.
	const gaps = [true, false].flatMap((withExact) => {
		const shown = alwaysShown(translation, withExact);
		return [...alwaysShown(source, withExact)].filter((each) => !shown.has(each));
	});
	return [...new Set(gaps)].map(
		(each) =>
			`a branch lacks ${each}, which the source shows. Every form that several counts take needs its #, and every branch its arguments and tags.`
	);
}

function alwaysShown({ nodes, locale }: Parsed, withExact: boolean): Set<string> {
	const visit = (list: MessageNode[], counted?: string): string[] =>
		list.flatMap((node): string[] => {
			if (node === COUNT) return [`{${counted}}`];
			if (typeof node === 'string') return [];
			const [name, kind = 0, , offset = 0] = node;
			if (node[1] === TAG)
				return [...(name === 'br' ? [] : [`<${name}>`]), ...visit(node[2], counted)];
			if (kind < SELECT) return [`{${name}}`];

			const branches = Object.entries(node[2] as Branches);
			if (kind === SELECT) return inAll(branches.map(([, branch]) => visit(branch, counted)));

			const type = kind === ORDINAL ? 'ordinal' : 'cardinal';
			const isTaken = (selector: string): boolean =>
				isExact(selector)
					? withExact
					: pluralForms(locale, type).some(({ category }) => category === selector);
			// A branch that a single count takes may spell its number out.
			const isForOneCount = (selector: string): boolean =>
				isExact(selector) ||
				(everydayCounts(locale, type)
					?.get(selector)
					?.filter((count) => !Object.hasOwn(node[2] as Branches, count + offset)).length ??
					(selector === 'one' ? 1 : Infinity)) <= 1;
			return inAll(
				branches
					.filter(([selector]) => selector === 'other' || isTaken(selector))
					.map(([selector, branch]) => [
						...visit(branch, name),
						...(isForOneCount(selector) ? [`{${name}}`] : [])
					])
			);
		});
	return new Set(visit(nodes));
}

const inAll = ([first, ...rest]: string[][]): string[] =>
	first.filter((each) => rest.every((list) => list.includes(each)));
