import { memberOf, type Member } from '../tree/member.js';
import type { IntlOptions } from '../icu/intl-options.js';
import { unsupported } from '../unsupported.js';

/** `local name = input: formatter option=value` */
export interface Local {
	name: string;
	input: string;
	formatter: string;
	options: IntlOptions;
	/** As the file spells it. */
	source: string;
}

export interface Row {
	/** As the file spells the conditions: `countPlural=one, gender=*`. */
	key: string;
	/** The value that each selector must have, or `*` for any. */
	conditions: Map<string, string>;
	pattern: string;
}

/** A message in inlang's terms. A simple one has a single row without conditions. */
export interface InlangMessage {
	declarations: string[];
	locals: Map<string, Local>;
	selectors: string[];
	rows: Row[];
}

const FIELDS = ['declarations', 'selectors', 'match'];

/** Whether it is a message with variants: a list around one map, or before version 4 that map. */
export function hasVariants(container: Member): boolean {
	const match = memberOf(bodyOf(container), 'match');
	if (match?.kind !== 'map') return false;
	return (
		container.kind === 'list' ||
		(container.members.every(({ name }) => FIELDS.includes(name)) &&
			match.members.every(({ name }) => name.includes('=')))
	);
}

export const bodyOf = (message: Member): Member | undefined =>
	message.kind === 'list' ? message.members[0] : message;

export function parseInlang(message: Member): InlangMessage {
	if (message.kind === 'text') {
		const rows = [{ key: '', conditions: new Map(), pattern: message.text }];
		return { declarations: [], locals: new Map(), selectors: [], rows };
	}
	if (message.kind === 'list' && message.members.length > 1) {
		throw unsupported(
			'inlang reads only the first item of this list. Put all variants in its "match".'
		);
	}
	const [declarations, selectors, match] = FIELDS.map((name) => {
		const field = memberOf(bodyOf(message), name);
		const isValid =
			field?.kind !== 'text' && (field?.members ?? []).every(({ kind }) => kind === 'text');
		if (isValid) return field?.members ?? [];
		throw unsupported(`"${name}" must hold texts and nothing else. Correct it.`);
	});
	const locals = declarations.flatMap(({ text }) =>
		text.trimStart().startsWith('input') ? [] : localOf(text.trim())
	);
	const rows = match.map(({ name, text }) => ({
		key: name,
		conditions: conditionsOf(name),
		pattern: text
	}));
	const names = [
		...selectors.map(({ text }) => text),
		...rows.flatMap(({ conditions }) => [...conditions.keys()])
	];
	return {
		declarations: declarations.map(({ text }) => text),
		locals: new Map(locals.toReversed().map((local) => [local.name, local])),
		selectors: [...new Set(names)],
		rows
	};
}

function localOf(source: string): Local {
	const [, name, input, formatter, rest] =
		/^local +(\w+) *= *(\w+) *: *(\w+)(.*)$/.exec(source) ?? [];
	if (!name) {
		throw unsupported(
			`"${source}" is not a declaration. Write "input count" or "local countPlural = count: plural".`
		);
	}
	const options = Array.from(rest.matchAll(/(\w+)\s*=\s*(\S+)/g), ([, option, value]) => [
		option,
		value
	]);
	return { name, input, formatter, options: Object.fromEntries(options), source };
}

const conditionsOf = (key: string): Row['conditions'] =>
	new Map(
		key.split(',').flatMap((condition): [string, string][] => {
			const [name, value] = condition.split('=').map((part) => part.trim());
			return name && value ? [[name, value]] : [];
		})
	);
