/** The number of single-character edits between two texts, or `limit + 1` if it is greater. */
export function editDistance(a: string, b: string, limit: number): number {
	if (Math.abs(a.length - b.length) > limit) return limit + 1;
	const row = Uint32Array.from({ length: b.length + 1 }, (_, index) => index);
	for (let i = 1; i <= a.length; i++) {
		let diagonal = row[0];
		let least = (row[0] = i);
		for (let j = 1; j <= b.length; j++) {
			const replaced = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
			diagonal = row[j];
			row[j] = Math.min(replaced, diagonal + 1, row[j - 1] + 1);
			least = Math.min(least, row[j]);
		}
		if (least > limit) return limit + 1;
	}
	return Math.min(row[b.length], limit + 1);
}

/** ` Did you mean "name"?` if one of `names` is a slip of the finger away, or else nothing. */
export function didYouMean(typed: string, names: Iterable<string>): string {
	let limit = Math.min(3, Math.round(typed.length / 3));
	let best: string | undefined;
	const wanted = typed.slice(0, 200).toLowerCase();
	for (const name of names) {
		const distance = editDistance(wanted, name.toLowerCase(), limit);
		if (distance > limit) continue;
		best = name;
		if (distance === 0) break;
		limit = distance - 1;
	}
	return best === undefined ? '' : ` Did you mean "${best}"?`;
}
