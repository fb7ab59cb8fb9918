import type { Draft, Member } from './member.js';

/** A new message, and the part of its key that the containers around it do not spell. */
export interface Addition {
	path: string;
	value: string | null;
	from?: Member;
}

// Up to 20 names. A sentence has a space, or ends in a dot, and so stays one key.
const PATH = /^[\p{L}\p{M}\p{N}_$-]+(\.[\p{L}\p{M}\p{N}_$-]+){1,19}$/u;

export const isPath = (key: string): boolean => PATH.test(key);

export const flatDraft = ({ path, value, from }: Addition): Draft => ({ name: path, value, from });

/** Nests additions by their paths. Where `file` is a message or `taken`, `file.open` stays flat. */
export function nestedDrafts(additions: Addition[], taken = new Set<string>()): Draft[] {
	const paths = new Set(additions.map(({ path }) => path));
	const groups = new Map<string, Addition[]>();
	const drafts: Draft[] = [];
	for (const addition of additions) {
		const name = isPath(addition.path) && addition.path.slice(0, addition.path.indexOf('.'));
		if (!name || paths.has(name) || taken.has(name)) {
			drafts.push(flatDraft(addition));
			continue;
		}
		if (!groups.has(name)) {
			groups.set(name, []);
			drafts.push({ name, value: [] });
		}
		groups.get(name)!.push({ ...addition, path: addition.path.slice(name.length + 1) });
	}
	return drafts.map((draft) => {
		const group = groups.get(draft.name);
		return group ? containerDraft(draft.name, nestedDrafts(group)) : draft;
	});
}

export const isIndex = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);

function containerDraft(name: string, members: Draft[]): Draft {
	// In a list, null is a gap and not an untranslated message.
	const list = members.every(
		(member) => isIndex(member.name) && +member.name < members.length && member.value !== null
	);
	return { name, list, value: list ? members.toSorted((a, b) => +a.name - +b.name) : members };
}
