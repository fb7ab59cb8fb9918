import type { WrittenEntry } from '../../catalog/format.js';
import { isContainer, TreeEdit, type Member } from './member.js';
import { planEdit } from './plan.js';

export interface TreeSyntax {
	parse(text: string): Member;
	apply(text: string, root: Member, edit: TreeEdit): string;
}

export function writeTree(syntax: TreeSyntax, entries: WrittenEntry[], text: string): string {
	const root = syntax.parse(text);
	const unfolding = planUnfolding(root, new Set(entries.map(({ key }) => key)));
	if (!unfolding.removed.size) return syntax.apply(text, root, planEdit(root, entries));
	return writeTree(syntax, entries, syntax.apply(text, root, unfolding));
}

/** Frees the name `file` for a message by turning the group `file` into `file.open` and so on. */
function planUnfolding(root: Member, keys: Set<string>): TreeEdit {
	const edit = new TreeEdit();
	const messages = new Set(root.members.filter((m) => !isContainer(m)).map(({ name }) => name));
	for (const group of root.members) {
		if (!isContainer(group) || !keys.has(group.name) || messages.has(group.name)) continue;
		edit.removed.add(group);
		edit.following.set(
			group,
			group.members.map((member) => ({
				name: `${group.name}.${member.name}`,
				value: member,
				from: member
			}))
		);
	}
	return edit;
}
