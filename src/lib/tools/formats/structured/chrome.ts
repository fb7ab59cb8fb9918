import type { Entry } from '../../catalog/entry.js';
import type { FormatContext } from '../../catalog/format.js';
import { argument, argumentName, compose, type Piece } from '../icu/compose.js';
import { printVariant, type ArgumentNode } from '../icu/print.js';
import { variantsOf } from '../icu/variants.js';
import { jsonDialect, sourceMembers } from '../json/dialect.js';
import { contentOf, mapOf, withMembers } from '../tree/content.js';
import { memberOf, type Content, type Member } from '../tree/member.js';
import { unsupported } from '../unsupported.js';
import { fieldOf, hasFields, withFields, type Fields } from './fields.js';

const FIELDS: Fields = { text: ['message'], description: ['description'] };
const MAX_VALUES = 9;
const VALUES = /(\$\$|\$[1-9])/;
const PLACEHOLDERS = /(\$\$|\$(?![1-9]\$\d)[\w@]+\$|\$[1-9])/;

/** One of a message's `placeholders`, which `$NAME$` stands for in any case. */
interface Placeholder {
	member: Member;
	content: string;
	/** Which of the values that are passed it shows, from 1, if it shows just one. */
	position?: number;
}

/** By their names in lower case. A translation may lean on those of the source. */
function placeholdersOf(...messages: (Member | undefined)[]): Map<string, Placeholder> {
	const members = messages.flatMap((message) => memberOf(message, 'placeholders')?.members ?? []);
	const placeholders = new Map<string, Placeholder>();
	for (const member of members) {
		const content = fieldOf(member, ['content'])?.text;
		const name = member.name.toLowerCase();
		if (content === undefined || placeholders.has(name)) continue;
		const [only, another] = new Set(content.match(/\$[1-9]/g));
		placeholders.set(name, { member, content, position: only && !another ? +only[1] : undefined });
	}
	return placeholders;
}

/** The argument for each position. The source's names go first, so that all locales agree. */
function argumentsOf(source: Member | undefined, own: Member | undefined): string[] {
	const names: string[] = [];
	for (const { member, position } of placeholdersOf(source, own).values()) {
		if (position) names[position] ??= argumentName(member.name);
	}
	return Array.from(
		{ length: MAX_VALUES + 1 },
		(_, position) => names[position] ?? `${position - 1}`
	);
}

function read(message: Member, source?: Member): string {
	const placeholders = placeholdersOf(message, source);
	const names = argumentsOf(source, message);
	const piecesOf = (text: string, syntax: RegExp): Piece[] =>
		text.split(syntax).flatMap((part, index) => {
			if (index % 2 === 0) return part;
			if (part === '$$') return '$';
			if (!part.endsWith('$')) return argument(names[+part[1]]);
			const placeholder = placeholders.get(part.slice(1, -1).toLowerCase());
			if (placeholder) return piecesOf(placeholder.content, VALUES);
			throw unsupported(
				`${part} is not among the "placeholders". Add it there, or write $$ for a dollar sign.`
			);
		});
	return compose(piecesOf(fieldOf(message, FIELDS.text)!.text, PLACEHOLDERS));
}

function write(entry: Entry, context: FormatContext, old?: Member, source?: Member): Content {
	const { selectors, variants } = variantsOf(entry.text, context);
	if (selectors.length) {
		throw unsupported(
			"Chrome's messages have no plurals or selects. Give each form a key of its own."
		);
	}
	const known = [...placeholdersOf(old, source).values()];
	const names = argumentsOf(source, old);
	const defined = memberOf(old, 'placeholders');
	const added: Record<string, Content> = {};
	const taken = new Set(known.map(({ position }) => position));
	for (const [, index] of entry.text.matchAll(/\{(\d)\}/g)) taken.add(+index + 1);

	const spell = ([name, format]: ArgumentNode): string => {
		if (format) throw unsupported(`Chrome cannot format {${name}}. Format the value in code.`);
		const position = names.indexOf(name, 1);
		const same = known.find(({ content }) => content === `$${position}`);
		if (same && !defined?.members.includes(same.member))
			added[same.member.name] = contentOf(same.member);
		if (same) return `$${same.member.name.toUpperCase()}$`;
		if (position > 0) return `$${position}`;

		const free = names.findIndex((_, each) => each > 0 && !taken.has(each));
		const isClash = [...known.map(({ member }) => member.name), ...Object.keys(added)].some(
			(other) => other !== name && other.toLowerCase() === name.toLowerCase()
		);
		if (!Object.hasOwn(added, name)) {
			if (free < 0 || isClash || /\W/.test(name)) {
				throw unsupported(
					`Chrome has no place for {${name}}. Use at most ${MAX_VALUES} values, named with A to Z, digits and _.`
				);
			}
			taken.add(free);
			added[name] = mapOf([['content', { value: `$${free}` }]]);
		}
		return `$${name.toUpperCase()}$`;
	};
	const text = printVariant(variants[0].nodes, {
		text: (run) => run.replaceAll('$', '$$$$'),
		argument: spell
	});
	const placeholders = Object.keys(added).length
		? { placeholders: withMembers(defined, added) }
		: undefined;
	return withFields(old, FIELDS, { ...entry, text }, placeholders);
}

/** The `messages.json` of a browser extension. */
export const chrome = jsonDialect(async (context) => {
	const source = await sourceMembers(context);
	return {
		groups: 'none',
		describes: true,
		isMessage: (container) => hasFields(container, FIELDS),
		read(message, key) {
			if (message.kind === 'text') {
				throw unsupported('Chrome takes no bare text. Write { "message": "…" }.');
			}
			const description = fieldOf(message, FIELDS.description)?.text;
			return { text: read(message, source?.get(key)), description };
		},
		write: (entry, old) => write(entry, context, old, source?.get(entry.key))
	};
});
