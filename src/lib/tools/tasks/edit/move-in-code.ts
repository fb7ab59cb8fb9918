import type { ScannedFile, Sources } from '../../project/sources.js';

export interface CodeNote {
	file: string;
	line: number;
	message: string;
}

/**
 * Stages the new keys at their call sites, and lists what may still ask for an old one.
 * @param subtree The old and new name, when a whole subtree moves.
 */
export async function renameInCode(
	sources: Sources,
	scanned: ScannedFile[],
	moves: Map<string, string>,
	subtree?: [from: string, to: string]
): Promise<CodeNote[]> {
	const { renameKeys } = await import('../../scan/rename.js');
	const rename = (key: string): string | undefined => {
		if (!subtree) return moves.get(key);
		const [from, to] = subtree;
		return key === from || key.startsWith(`${from}.`) ? to + key.slice(from.length) : undefined;
	};

	const notes: CodeNote[] = [];
	for (const before of scanned) {
		const uses = before.uses.filter(({ key, kind, doubt }) => {
			// That key may be one of the component's own, which stay where they are.
			if (doubt === 'own-messages') return false;
			// `menu.item` before a number is the start of other keys, not the key `menu.item`.
			return kind === 'prefix' ? subtree && key.startsWith(`${subtree[0]}.`) : rename(key);
		});
		const old = sources.codeOf(before.file);
		const code = uses.length ? renameKeys(old, uses, rename) : old;
		if (code !== old) sources.edit(before.file, code);
		const after = code === old ? before : await sources.scanCode(code, before.file);
		notes.push(...leftIn(after!, code, moves));
	}
	return notes;
}

function leftIn(scanned: ScannedFile, code: string, moves: Map<string, string>): CodeNote[] {
	const { file, uses, literals = [], prefixes = [], unreadable = [], unparsed } = scanned;
	const notes = new Map<number, string>();
	const lineOf = (text: string): number => {
		const starts = ["'", '"', '`'].map((quote) => code.indexOf(quote + text));
		const at = Math.min(...starts.filter((start) => start >= 0));
		return at === Infinity ? 1 : code.slice(0, at).split('\n').length;
	};
	const leaving = (start: string): string | undefined =>
		[...moves].find(([from, to]) => from.startsWith(start) && !to.startsWith(start))?.[0];
	const became = (key: string): string => `"${key}", which is now "${moves.get(key)}"`;

	for (const literal of literals.filter((each) => moves.has(each))) {
		notes.set(lineOf(literal), `a string spells ${became(literal)}. Change it if it is a key.`);
	}
	for (const start of prefixes.filter((each) => each.includes('.'))) {
		const key = leaving(start);
		if (key) notes.set(lineOf(start), `a string may build ${became(key)}. Change it if so.`);
	}
	for (const { key: used, kind, line } of uses) {
		const start = kind === 'prefix' ? used : kind === 'subtree' ? `${used}.` : undefined;
		const key = kind !== 'prefix' && moves.has(used) ? used : start && leaving(start);
		if (key) notes.set(line, `this call may ask for ${became(key)}. Change it by hand.`);
	}
	for (const { line } of unreadable) {
		notes.set(line, 'this key is only known at run time. See that it is not an old one.');
	}
	if (unparsed) notes.set(unparsed.line, `not searched: ${unparsed.message}`);
	return [...notes].sort(([a], [b]) => a - b).map(([line, message]) => ({ file, line, message }));
}
