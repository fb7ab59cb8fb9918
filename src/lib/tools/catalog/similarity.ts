/** A shorter word is one letter away from too many others: `in`, `on`, `of`. */
const MIN_LENGTH = 4;
const MIN_LENGTH_FOR_TWO_SLIPS = 8;

/** Case and separators tell no two names apart. */
const plainly = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

const undoubled = (name: string): string => name.replace(/([a-z])\1/g, '$1');

/** The two texts without the start and the end that they share. */
export function differenceOf(a: string, b: string): [string, string] {
	const shorter = Math.min(a.length, b.length);
	let start = 0;
	while (start < shorter && a[start] === b[start]) start++;
	let end = 0;
	while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
	return [a.slice(start, a.length - end), b.slice(start, b.length - end)];
}

/** What one slip makes of what: a letter added, left out or mistyped, or two swapped. */
function isSlip(a: string, b: string): boolean {
	// `step1` and `step2` are two names.
	if (/\d/.test(a + b)) return false;
	if (a.length < 2 && b.length < 2) return true;
	return a.length === 2 && b === a[1] + a[0];
}

/** Two wrong letters side by side make another word: `import` and `export`, `lock` and `unlock`. */
function isTwoSlips(a: string, b: string): boolean {
	return [0, 1, 2].some((fromA) =>
		[0, 1, 2].some(
			(fromB) =>
				isSlip(a.slice(0, fromA), b.slice(0, fromB)) &&
				a.length > fromA + 1 &&
				a.startsWith(b.slice(fromB, fromB + 2), fromA) &&
				isSlip(...differenceOf(a.slice(fromA), b.slice(fromB)))
		)
	);
}

/** How many slips of the finger lie between two names, if they are few for the words they are in. */
function slipsBetween(typed: string, name: string): number {
	if (typed === name) return 0;
	if (Math.abs(typed.length - name.length) > 2) return Infinity;
	const difference = differenceOf(typed, name);
	const isOne = isSlip(...difference);
	const isTwo = isTwoSlips(...difference) || undoubled(typed) === undoubled(name);
	if (!isOne && !isTwo) return Infinity;

	// A long start that both share, as in `settings.network.on`, says nothing about the last word.
	const [own, other] = [typed.split('.'), name.split('.')];
	const words = [...own, ...other].filter((word) => !own.includes(word) || !other.includes(word));
	const length = Math.max(...words.map((word) => word.length));
	if (isOne) return length >= MIN_LENGTH ? 1 : Infinity;
	return length >= MIN_LENGTH_FOR_TWO_SLIPS ? 2 : Infinity;
}

/** The one of `names` that `typed` is most likely a slip for. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
	const wanted = plainly(typed);
	let best: string | undefined;
	let fewest = Infinity;
	for (const name of names) {
		const slips = slipsBetween(wanted, plainly(name));
		if (slips < fewest) [best, fewest] = [name, slips];
	}
	return best;
}

/** ` Did you mean "name"?` if one of `names` is a slip of the finger away, or else nothing. */
export function didYouMean(typed: string, names: Iterable<string>): string {
	const name = nearestName(typed, names);
	return name === undefined ? '' : ` Did you mean "${name}"?`;
}
