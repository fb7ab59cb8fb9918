import type { WrittenEntry } from '../../catalog/format.js';
import { isContainer, MAX_DEPTH, TreeEdit, type Member } from './member.js';
import { planEdit } from './plan.js';
import { planGroupRenames } from './rename.js';

export interface TreeSyntax {
	parse(text: string): Member;
	apply(text: string, root: Member, edit: TreeEdit): string;
	/** By default, `planEdit`. */
	plan?(root: Member, entries: WrittenEntry[]): TreeEdit;
}

export function writeTree(syntax: TreeSyntax, entries: WrittenEntry[], previous: string): string {
	let text = previous;
	let root = syntax.parse(text);
	const apply = (edit: TreeEdit): void => {
		text = syntax.apply(text, root, edit);
		root = syntax.parse(text);
	};

	const renames = planGroupRenames(root, entries);
	if (renames.names.size) apply(renames);
	const keys = new Set(entries.map(({ key }) => key));
	// Each round frees one level of names.
	for (let round = 0; round < MAX_DEPTH; round++) {
		const unfolding = planUnfolding(root, keys);
		if (!unfolding.removed.size) break;
		apply(unfolding);
	}
	return syntax.apply(text, root, (syntax.plan ?? planEdit)(root, entries));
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
