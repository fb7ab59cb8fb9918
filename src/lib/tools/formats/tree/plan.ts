import { FileError } from '../../catalog/file-error.js';
import type { WrittenEntry } from '../../catalog/format.js';
import { occupied } from '../occupied.js';
import { valueOf } from '../value.js';
import { flatDraft, isIndex, isPath, nestedDrafts, type Addition } from './drafts.js';
import { isContainer, TreeEdit, type Draft, type Member } from './member.js';
import { leavesOf } from './read.js';

/** A longer run of gaps suggests that the number is no index. */
const MAX_GAP = 20;

export const holdsValue = (member: Member, value: string | null): boolean =>
	value === null ? member.kind === 'null' : member.kind === 'text' && member.text === value;

/**
 * The least edit that makes a tree hold `entries`.
 * @param isFlat Keeps each new key whole, where it would nest unless the file is seen to be flat.
 */
export function planEdit(root: Member, entries: WrittenEntry[], isFlat = false): TreeEdit {
	const edit = new TreeEdit();
	const leaves = leavesOf(root);
	const wanted = new Set(entries.map(({ key }) => key));
	const additions: Addition[] = [];

	for (const entry of entries) {
		const { key, renamedFrom } = entry;
		const [member, value] = [leaves.get(key), valueOf(entry)];
		if (!member) {
			const moved = renamedFrom !== undefined && !wanted.has(renamedFrom);
			additions.push({ path: key, value, from: moved ? leaves.get(renamedFrom) : undefined });
		} else if (member.kind === 'foreign') {
			if (value !== null) throw occupied(key, member.line);
		} else if (!holdsValue(member, value)) edit.values.set(member, { value });
	}

	/** Plans one container, and tells whether it ends up with nothing in it. */
	const plan = (container: Member, prefix: string, additions: Addition[]): boolean => {
		const { members } = container;
		const byName = new Map(members.map((member) => [member.name, member]));
		const inner = new Map<Member, Addition[]>();
		const own: Addition[] = [];
		for (const addition of additions) {
			const home = homeOf(addition.path, byName);
			if (!home) own.push(addition);
			else {
				if (!inner.has(home)) inner.set(home, []);
				inner.get(home)!.push({ ...addition, path: addition.path.slice(home.name.length + 1) });
			}
		}

		const gone = new Set(
			members.filter((member) => {
				const key = prefix + member.name;
				if (isContainer(member)) return plan(member, key + '.', inner.get(member) ?? []);
				return member.kind !== 'foreign' && leaves.has(key) && !wanted.has(key);
			})
		);
		const drafts =
			container.kind === 'list'
				? placeInList(container, own, gone, edit)
				: placeInMap(isFlat ? own.map(flatDraft) : draftsFor(container, own, gone), gone, edit);
		if (drafts.length) edit.appended.set(container, drafts);
		return gone.size > 0 && !own.length && members.every((member) => edit.removed.has(member));
	};

	plan(root, '', additions);
	return edit;
}

/** The container among `members` that a new key belongs in. */
function homeOf(path: string, members: Map<string, Member>): Member | undefined {
	if (!isPath(path)) return;
	for (let dot = path.lastIndexOf('.'); dot > 0; dot = path.lastIndexOf('.', dot - 1)) {
		const member = members.get(path.slice(0, dot));
		if (member && accepts(member, path.slice(dot + 1))) return member;
	}
}

function accepts({ kind, members }: Member, path: string): boolean {
	// A name that a container has is not free for a message, which goes one level up with a dot.
	if (kind === 'map') return !members.some((other) => isContainer(other) && other.name === path);
	if (kind !== 'list') return false;
	const [index, ...rest] = path.split('.');
	if (!isIndex(index)) return false;
	const item = members[+index];
	if (!item) return +index <= members.length + MAX_GAP;
	return rest.length ? accepts(item, rest.join('.')) : item.kind === 'null';
}

/** Nests new keys, unless the map shows that it is flat. */
function draftsFor({ members }: Member, additions: Addition[], gone: Set<Member>): Draft[] {
	if (!additions.length) return [];
	const names = new Set(members.filter((member) => !gone.has(member)).map(({ name }) => name));
	// A dotted name that a sibling forced, as `file` does `file.open`, says nothing of the style.
	const isFlat =
		!members.some(({ kind }) => kind === 'map') &&
		members.some(({ name }) => isPath(name) && !names.has(name.split('.')[0]));
	return isFlat ? additions.map(flatDraft) : nestedDrafts(additions, names);
}

/** Renames a member that moves within its map, and gives the drafts that are left to append. */
function placeInMap(drafts: Draft[], gone: Set<Member>, edit: TreeEdit): Draft[] {
	const appended = drafts.filter(({ name, value, from }) => {
		if (!from || !gone.delete(from)) return true;
		edit.names.set(from, name);
		if (!holdsValue(from, value as string | null)) edit.values.set(from, { value });
		return false;
	});
	for (const member of gone) edit.removed.add(member);
	return appended;
}

/** Items keep their indexes, so one that goes from the middle leaves a gap. */
function placeInList(
	list: Member,
	additions: Addition[],
	gone: Set<Member>,
	edit: TreeEdit
): Draft[] {
	const { members } = list;
	const appended: Draft[] = [];
	const filled = new Set<Member>();
	for (const draft of nestedDrafts(additions)) {
		if (draft.value === null) continue;
		if (!isIndex(draft.name)) {
			const message = 'An item of a list cannot be both a message and a group. Use another key.';
			throw new FileError('unsupported', message, { line: list.line });
		}
		const gap = members[+draft.name];
		if (!gap) appended[+draft.name - members.length] = draft;
		else {
			edit.values.set(gap, draft);
			filled.add(gap);
		}
	}
	let last = gone.size > 0 && !appended.length;
	for (const member of members.toReversed()) {
		last &&= gone.has(member) || (member.kind === 'null' && !filled.has(member));
		if (last) edit.removed.add(member);
		else if (gone.has(member)) edit.values.set(member, { value: null });
	}
	return Array.from(appended, (draft) => draft ?? { name: '', value: null });
}
