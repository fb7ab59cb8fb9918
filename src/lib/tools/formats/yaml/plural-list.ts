import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { choice, PLURAL_CATEGORIES } from '../icu/compose.js';
import { nodesOf } from '../icu/nodes.js';
import type { Member } from '../tree/member.js';

type Form = [selector: string, text: string];

const selectorOf = (name: string): string => (/^\d/.test(name) ? `=${name}` : name);
const isSelector = (name: string): boolean =>
	PLURAL_CATEGORIES.includes(name) || /^=?\d+$/.test(name);

/** The members that hold a list's plural forms. */
export const formsIn = (list: Member): Member[] => list.members.flatMap(({ members }) => members);

/** Whether a list is laid out as `- one: …` and `other: …`. */
export function isPluralList(list: Member): boolean {
	const members = formsIn(list);
	const selectors = new Set(members.map(({ name }) => selectorOf(name)));
	return (
		selectors.has('other') &&
		selectors.size === members.length &&
		list.members.every(({ kind }) => kind === 'map') &&
		members.every(({ name }) => isSelector(name))
	);
}

/** The ICU text of a list of plural forms, or undefined for any other list. */
export function pluralListText(list: Member): string | undefined {
	const members = formsIn(list);
	if (!isPluralList(list) || members.some(({ kind }) => kind !== 'text')) return;
	return textOf(members.map(({ name, text }) => [selectorOf(name), text]));
}

function textOf(forms: Form[]): string {
	const uses = (name: string): boolean =>
		forms.some(([, text]) => new RegExp(`\\{\\s*${name}\\s*[,}]`).test(text));
	// An apostrophe at the end of a form would quote the brace that closes it.
	const closed = forms.map(([selector, text]): Form => {
		const open = text.endsWith("'") && !nodesOf(choice('n', 'plural', [['other', text]]));
		return [selector, open ? text + "'" : text];
	});
	return choice(uses('n') && !uses('count') ? 'n' : 'count', 'plural', closed);
}

/** The forms of the list that reads as exactly `text`, if there is one. */
export function formsOf(text: string): Form[] | undefined {
	if (!nodesOf(text)) return;
	const [plural] = parse(text, {
		ignoreTag: true,
		captureLocation: true,
		shouldParseSkeletons: false
	});
	if (plural?.type !== TYPE.plural) return;
	const forms = Object.entries(plural.options).map(([selector, { location }]): Form => [
		selector,
		text.slice(location!.start.offset + 1, location!.end.offset - 1)
	]);
	return forms.every(([name]) => isSelector(name)) && textOf(forms) === text ? forms : undefined;
}
