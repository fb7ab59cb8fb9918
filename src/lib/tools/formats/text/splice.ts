/** Puts `text` in the place of the characters from `start` up to `end`. */
export type Splice = [start: number, end: number, text: string];

/** Applies splices in one pass. Insertions at one offset keep the order in which they are given. */
export function applySplices(source: string, splices: Splice[]): string {
	let result = '';
	let position = 0;
	for (const [start, end, text] of splices.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
		result += source.slice(position, start) + text;
		position = Math.max(position, end);
	}
	return result + source.slice(position);
}
