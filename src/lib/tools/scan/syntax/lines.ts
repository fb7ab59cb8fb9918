/** Gives the line, from 1, of an index into `code`. Most files never ask, so it counts lazily. */
export function lineFinder(code: string): (index: number) => number {
	let starts: number[] | undefined;
	return (index) => {
		starts ??= [0, ...Array.from(code.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
		let [low, high] = [0, starts.length];
		while (low < high) {
			const middle = (low + high) >> 1;
			if (starts[middle] <= index) low = middle + 1;
			else high = middle;
		}
		return low;
	};
}
