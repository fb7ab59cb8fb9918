import type { WrittenEntry } from '../../catalog/format.js';
import { isContainer, TreeEdit, type Member } from './member.js';
import { leavesOf } from './read.js';

/** Renames each group whose messages all move to one new sibling, so that it keeps its place. */
export function planGroupRenames(root: Member, entries: WrittenEntry[]): TreeEdit {
	const edit = new TreeEdit();
	const moves = new Map<string, string>();
	for (const { key, renamedFrom } of entries) {
		if (renamedFrom !== undefined) moves.set(renamedFrom, key);
	}
	if (!moves.size) return edit;
	for (const { key } of entries) moves.delete(key);
	const present = leavesOf(root);

	const newNameOf = (group: Member, prefix: string): string | undefined => {
		const names = new Set<string | undefined>();
		for (const path of leavesOf(group).keys()) {
			const to = moves.get(`${prefix}${group.name}.${path}`) ?? '';
			const fits = to.startsWith(prefix) && to.endsWith(`.${path}`) && !present.has(to);
			names.add(fits ? to.slice(prefix.length, -path.length - 1) : undefined);
		}
		return names.size === 1 ? [...names][0] : undefined;
	};

	const visit = (container: Member, prefix: string): void => {
		const taken = new Set(container.members.map(({ name }) => name));
		for (const group of container.members.filter(isContainer)) {
			const name = container.kind === 'map' && newNameOf(group, prefix);
			if (name && !name.includes('.') && !taken.has(name)) {
				edit.names.set(group, name);
				taken.add(name);
			} else visit(group, `${prefix}${group.name}.`);
		}
	};

	visit(root, '');
	return edit;
}
