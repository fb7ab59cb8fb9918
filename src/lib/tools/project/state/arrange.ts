import { flagsOf, isSameMark, printLine, readLine, type StoredMark } from './mark.js';

export interface KeyedMark {
	key: string;
	mark: StoredMark;
}

/** More would save few bytes, and leave fewer places at which two branches can each add a line. */
const MARKS_A_LINE = 4;

/**
 * The lines that hold the `wanted` marks, as near to the `old` ones as can be. Git reports a
 * conflict where two branches change one line or its neighbour, but between added lines only where
 * they take the very same place. So a line stays as long as it can, even if some of its texts are
 * gone, and new marks get new lines in the order of their keys.
 * @param ids Those of all the locale's texts. A line that says something wrong about one must go.
 */
export function arrange(old: string[], wanted: KeyedMark[], ids: Set<number>): string[] {
	const byId = new Map<number, KeyedMark[]>();
	for (const each of wanted) {
		byId.set(each.mark.id, [...(byId.get(each.mark.id) ?? []), each]);
	}

	const placed = new Set<KeyedMark>();
	const kept: { line: string; key: string }[] = [];
	for (const line of old) {
		const marks = readLine(line);
		const relevant = marks.filter(({ id }) => ids.has(id));
		const held = relevant.flatMap(
			(mark) =>
				byId.get(mark.id)?.find((each) => !placed.has(each) && isSameMark(each.mark, mark)) ?? []
		);
		const isMostlyGone = held.length * 2 < marks.length;
		if (!held.length || held.length < relevant.length || isMostlyGone) continue;
		for (const each of held) placed.add(each);
		kept.push({ line, key: held[0].key });
	}

	const fresh = wanted.filter((each) => !placed.has(each)).sort((a, b) => (a.key < b.key ? -1 : 1));
	let next = 0;
	const freshBefore = (key?: string): string[] => {
		const start = next;
		while (next < fresh.length && (key === undefined || fresh[next].key < key)) next++;
		return linesOf(fresh.slice(start, next));
	};
	return [...kept.flatMap(({ line, key }) => [...freshBefore(key), line]), ...freshBefore()];
}

function linesOf(run: KeyedMark[]): string[] {
	const lines: StoredMark[][] = [];
	for (const { mark } of run) {
		const last = lines.at(-1);
		if (last && last.length < MARKS_A_LINE && flagsOf(last[0]) === flagsOf(mark)) last.push(mark);
		else lines.push([mark]);
	}
	return lines.map(printLine);
}
