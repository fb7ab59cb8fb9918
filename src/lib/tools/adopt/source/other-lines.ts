/** Fewer lines than this prove nothing, and are quickly formatted anyway. */
const MIN_LINES = 50;

/**
 * Whether formatting an edited file has kept every line but the edited ones and their neighbours.
 * Then it adds no noise to the diff, and the old text need not be formatted to find that out.
 */
export function keepsOtherLines(before: string, edited: string, formatted: string): boolean {
	const old = new Set(before.split('\n'));
	const lines = edited.split('\n');
	const others = lines.filter((_, index) =>
		lines.slice(Math.max(0, index - 1), index + 2).every((line) => old.has(line))
	);
	let kept = 0;
	for (const line of formatted.split('\n')) if (line === others[kept]) kept++;
	return kept === others.length && kept >= MIN_LINES;
}
