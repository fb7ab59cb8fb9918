import type { Entry } from '../../catalog/entry.js';
import type { FileProblem, ReadResult } from '../../catalog/format.js';
import { duplicateProblem } from '../duplicate.js';
import { isContainer, type Member } from './member.js';

/** The member that each key resolves to, in the file's order. */
export function leavesOf(root: Member, problems: FileProblem[] = []): Map<string, Member> {
	const leaves = new Map<string, Member>();

	const visit = (container: Member, prefix: string): void => {
		// Two leaves meet in `leaves`. Most maps hold nothing else, and need no index of their own.
		const siblings = container.members.some(isContainer) ? new Map<string, Member>() : undefined;
		for (const member of container.members) {
			const key = prefix + member.name;
			const twin = siblings?.get(member.name);
			siblings?.set(member.name, member);
			if (twin && (isContainer(twin) || isContainer(member))) {
				problems.push(duplicateProblem(key, member.line, twin.line));
			}
			if (isContainer(member)) visit(member, key + '.');
			else if (member.kind !== 'null' || container.kind !== 'list') {
				const rival = leaves.get(key);
				if (rival) problems.push(duplicateProblem(key, member.line, rival.line));
				// As at run time: a literal key wins over a dotted path, and otherwise the later one.
				if (!rival || member.name.length >= rival.name.length) leaves.set(key, member);
			}
		}
	};

	visit(root, '');
	return leaves;
}

/** Every member of a tree by its key, maps and lists included. */
export function membersByKey(
	container: Member,
	prefix = '',
	found = new Map<string, Member>()
): Map<string, Member> {
	for (const member of container.members) {
		found.set(prefix + member.name, member);
		membersByKey(member, `${prefix}${member.name}.`, found);
	}
	return found;
}

/** The entries of a tree. `null` is an untranslated message, or a gap in a list. */
export function readTree(root: Member): ReadResult {
	const entries: Entry[] = [];
	const problems: FileProblem[] = [];
	leavesOf(root, problems).forEach(({ kind, text, line }, key) => {
		if (kind !== 'foreign') {
			entries.push({ key, text, state: kind === 'text' ? 'done' : 'untranslated', line });
		} else if (text) problems.push({ code: 'unsupported', message: text, line, key });
	});
	return { entries, problems };
}
