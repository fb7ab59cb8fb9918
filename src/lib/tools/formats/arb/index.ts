import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { applyJsonEdit } from '../json/apply.js';
import { withRootObject } from '../json/index.js';
import { parseJson } from '../json/parse.js';
import { occupied } from '../occupied.js';
import { isContainer, memberOf, TreeEdit, type Draft, type Member } from '../tree/member.js';
import { holdsValue } from '../tree/plan.js';
import { readTree } from '../tree/read.js';
import { valueOf } from '../value.js';

/** The attributes of `@key` that an entry has a place for. */
const ATTRIBUTES = {
	description: 'description',
	context: 'context',
	source: 'source_text',
	stamp: 'x-runeglot'
} as const;
const FIELDS = Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[];

const isAttributes = ({ name, kind }: Member): boolean => name[0] === '@' && kind === 'map';
const isMessage = (member: Member): boolean =>
	!isAttributes(member) && !member.name.startsWith('@@');
const attributesIn = (root: Member): Map<string, Member> =>
	new Map(root.members.filter(isAttributes).map((member) => [member.name.slice(1), member]));

/** The top-level messages. ARB is flat, so a group is no message. */
const messagesIn = (root: Member): Member[] =>
	root.members.filter(isMessage).map((member) =>
		isContainer(member)
			? Object.assign(member, {
					kind: 'foreign',
					text: 'ARB does not nest. Give each message a key of its own.'
				})
			: member
	);

export function read(text: string): ReadResult {
	const root = parseJson(text);
	const attributes = attributesIn(root);
	const result = readTree({ ...root, members: messagesIn(root) });
	for (const entry of result.entries) {
		for (const field of FIELDS) {
			const member = memberOf(attributes.get(entry.key), ATTRIBUTES[field]);
			if (member?.kind === 'text' && member.text) entry[field] = member.text;
		}
	}
	const locale = memberOf(root, '@@locale');
	return locale?.kind === 'text' ? { ...result, locale: locale.text } : result;
}

export function write(entries: WrittenEntry[], context: FormatContext, previous?: string): string {
	const locale = JSON.stringify((context.locale ?? context.sourceLocale).replaceAll('-', '_'));
	const text = withRootObject(previous ?? `{\n  "@@locale": ${locale}\n}\n`);
	const root = parseJson(text);
	const attributes = attributesIn(root);
	const members = messagesIn(root);
	const messages = new Map(members.map((member) => [member.name, member]));
	const wanted = new Set(entries.map(({ key }) => key));
	const edit = new TreeEdit();
	const added: Draft[] = [];

	for (const entry of entries) {
		const { key, renamedFrom } = entry;
		const value = valueOf(entry);
		const moves = !messages.has(key) && renamedFrom !== undefined && !wanted.has(renamedFrom);
		const member = messages.get(moves ? renamedFrom : key);
		const about = attributes.get(member?.name ?? key);
		const drafts = about ? reviseAttributes(about, entry, edit) : newAttributes(entry);
		if (key.startsWith('@@') || ((about || drafts.length) && wanted.has('@' + key))) {
			throw new FileError('unsupported', 'ARB keeps this name for attributes. Use another key.', {
				key
			});
		}
		if (member?.kind === 'foreign') {
			if (value !== null) throw occupied(key, member.line);
		} else if (!member) added.push({ name: key, value }, ...drafts);
		else {
			if (!holdsValue(member, value)) edit.values.set(member, { value });
			edit.following.set(member, drafts);
			if (!moves) continue;
			messages.delete(renamedFrom);
			edit.names.set(member, key);
			if (about) edit.names.set(about, '@' + key);
		}
	}

	for (const member of members) {
		if (member.kind === 'foreign' || wanted.has(member.name) || edit.names.has(member)) continue;
		edit.removed.add(member);
		if (attributes.has(member.name)) edit.removed.add(attributes.get(member.name)!);
	}
	edit.appended.set(root, added);
	return applyJsonEdit(text, root, edit);
}

function newAttributes(entry: Entry): Draft[] {
	const value = FIELDS.filter((field) => entry[field]).map((field) => ({
		name: ATTRIBUTES[field],
		value: entry[field]!
	}));
	return value.length ? [{ name: '@' + entry.key, value }] : [];
}

function reviseAttributes(about: Member, entry: Entry, edit: TreeEdit): Draft[] {
	const added: Draft[] = [];
	for (const field of FIELDS) {
		const [member, value] = [memberOf(about, ATTRIBUTES[field]), entry[field]];
		if (value && !member) added.push({ name: ATTRIBUTES[field], value });
		else if (value && !holdsValue(member!, value)) edit.values.set(member!, { value });
		else if (!value && field !== 'source' && member?.kind === 'text' && member.text)
			edit.removed.add(member);
	}
	edit.appended.set(about, added);
	const emptied = about.members.length && about.members.every((member) => edit.removed.has(member));
	if (emptied && !added.length) edit.removed.add(about);
	return [];
}
