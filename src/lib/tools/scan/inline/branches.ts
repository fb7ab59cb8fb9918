import type { CallExpression } from 'acorn';
import { everydayCounts } from '../../../runtime/core/check/plural-forms.js';
import { nameOf, unwrap, type Node } from '../syntax/node.js';
import { MessageFault, type ChoiceKind } from './parts.js';
import { isIcuName } from './placeholder-name.js';

interface Branches {
	subject: Node;
	offset: number;
	branches: [selector: string, value: Node][];
}

const EXAMPLES: Record<ChoiceKind, string> = {
	plural: "plural(count, { one: '# apple', other: '# apples' })",
	ordinal: "ordinal(place, { one: '#st', two: '#nd', few: '#rd', other: '#th' })",
	select: "select(role, { admin: 'Manage', other: 'View' })"
};

/** Takes a call of `plural`, `ordinal` or `select` apart, or throws a `MessageFault`. */
export function readBranches(
	call: CallExpression,
	kind: ChoiceKind,
	sourceLocale?: string
): Branches {
	const [subject, second, ...extra] = call.arguments;
	const object = second && unwrap(second);
	if (object?.type !== 'ObjectExpression' || subject.type === 'SpreadElement' || extra.length) {
		throw new MessageFault(
			call,
			`${kind} takes a value, then its branches written in place: ${EXAMPLES[kind]}.`
		);
	}

	const branches = new Map<string, Node>();
	let offset = 0;
	for (const property of object.properties) {
		const isPlain = property.type === 'Property' && property.kind === 'init' && !property.method;
		const name = isPlain ? nameOf(property) : undefined;
		if (!isPlain || name === undefined) {
			throw new MessageFault(
				property,
				`The branches of ${kind} are read at build time, so they cannot be spread or computed. Write each one out.`
			);
		}
		if (name === 'offset' && kind !== 'select') {
			offset = offsetOf(property.value);
			continue;
		}
		const selector = selectorOf(name, kind, property);
		if (branches.has(selector))
			throw new MessageFault(property, `This ${kind} has "${name}" twice. Remove one.`);
		branches.set(selector, property.value);
	}

	if (!branches.has('other')) {
		throw new MessageFault(
			call,
			`This ${kind} has no "other" branch. Add one, for the values that no other branch takes.`
		);
	}
	const read = { subject, offset, branches: [...branches] };
	if (kind !== 'select' && sourceLocale) checkForms(call, kind, read, sourceLocale);
	return read;
}

/** A form is needed if a count up to 1,000 takes it and has no exact branch. */
function checkForms(
	call: Node,
	kind: ChoiceKind,
	{ branches, offset }: Branches,
	locale: string
): void {
	const counts = everydayCounts(locale, kind === 'ordinal' ? 'ordinal' : 'cardinal');
	if (!counts) return;
	const selectors = new Set(branches.map(([selector]) => selector));
	const missing = [...counts].flatMap(([form, all]) => {
		const count = selectors.has(form)
			? undefined
			: all.find((one) => !selectors.has(`=${one + offset}`));
		return count === undefined ? [] : `"${form}" (for ${count + offset})`;
	});
	if (missing.length) {
		const forms = missing.length > 1 ? 'forms' : 'a form';
		throw new MessageFault(
			call,
			`This ${kind} lacks ${forms} that ${locale} needs. Add ${missing.join(', ')}.`
		);
	}
	if (selectors.has('zero') && !counts.has('zero')) {
		throw new MessageFault(
			call,
			`No count takes the form "zero" in ${locale}. Write 0 in its place.`
		);
	}
}

function offsetOf(wrapped: Node): number {
	const node = unwrap(wrapped);
	if (node.type === 'Literal' && Number.isSafeInteger(node.value)) return node.value as number;
	throw new MessageFault(
		node,
		'An offset is part of the message. Write it as a whole number, such as offset: 1.'
	);
}

function selectorOf(name: string, kind: ChoiceKind, place: Node): string {
	if (kind === 'select') {
		if (isIcuName(name)) return name;
		throw new MessageFault(
			place,
			`"${name}" cannot name a branch of select. Use letters, digits and _ only.`
		);
	}
	if (/^(zero|one|two|few|many|other)$/.test(name)) return name;
	if (/^=?-?\d{1,15}$/.test(name)) return `=${Number(name.replace('=', ''))}`;
	throw new MessageFault(
		place,
		`"${name}" is not a plural form. Use zero, one, two, few, many, other, or a whole number.`
	);
}
