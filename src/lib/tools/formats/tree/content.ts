import { isContainer, type Content, type Draft, type Member, type TreeEdit } from './member.js';

export const mapOf = (pairs: Iterable<[name: string, content: Content]>): Content => ({
	value: Array.from(pairs, ([name, content]) => ({ ...content, name }))
});

export const listOf = (items: Content[]): Content => ({
	value: items.map((item, index) => ({ ...item, name: `${index}` })),
	list: true
});

/** A member's value, to be written elsewhere or with changes. */
export function contentOf(member: Member): Content {
	if (isContainer(member)) {
		const value = member.members.map((inner) => ({
			...contentOf(inner),
			name: inner.name,
			from: inner
		}));
		return { value, list: member.kind === 'list' };
	}
	if (member.kind === 'foreign') return { value: member };
	return { value: member.kind === 'text' ? member.text : null };
}

/** A map with some members set, or removed where `changes` has nothing. New ones go last. */
export function withMembers(
	map: Member | undefined,
	changes: Record<string, Content | undefined>
): Content {
	const members = new Map(map?.members.map((member) => [member.name, contentOf(member)]));
	for (const [name, content] of Object.entries(changes)) {
		if (content) members.set(name, content);
		else members.delete(name);
	}
	return mapOf(members);
}

/** Plans the least edit that gives a member this content, so that its layout and comments stay. */
export function reconcile(member: Member, content: Content, edit: TreeEdit): void {
	const { value } = content;
	if (!Array.isArray(value)) {
		if (value !== contentOf(member).value) edit.values.set(member, content);
	} else if (canEditInside(member, value, content.list)) reconcileMembers(member, value, edit);
	else edit.values.set(member, content);
}

/** Members can be added after another, or removed. They cannot change their order. */
function canEditInside({ kind, members }: Member, drafts: Draft[], list = false): boolean {
	if (kind !== (list ? 'list' : 'map')) return false;
	if (list) return members.length === drafts.length;
	const places = drafts.map(({ name }) => members.findIndex((member) => member.name === name));
	const kept = places.filter((place) => place >= 0);
	return places[0] >= 0 && kept.every((place, index) => index === 0 || place > kept[index - 1]);
}

function reconcileMembers({ members }: Member, drafts: Draft[], edit: TreeEdit): void {
	const left = new Set(members);
	let following: Draft[] = [];
	for (const draft of drafts) {
		const member = members.find(({ name }) => name === draft.name);
		if (!member) {
			following.push(draft);
			continue;
		}
		left.delete(member);
		reconcile(member, draft, edit);
		following = [];
		edit.following.set(member, following);
	}
	for (const member of left) edit.removed.add(member);
}
