/** A stretch of a message on its way to ICU. */
export type Piece =
	/** As typed: its tags are tags, and in a plural its `#` is the count. */
	| { kind: 'typed'; text: string }
	/** Text in which nothing is special. */
	| { kind: 'verbatim'; text: string }
	/** ICU syntax, ready to be written. */
	| { kind: 'syntax'; text: string };

/**
 * Joins pieces into ICU text that shows each as it was meant. It quotes no more than it must,
 * since translators read the result: `it's` stays, and `l'{city}` becomes `l''{city}`.
 * @param within What the text is a branch of. Only directly in a plural is `#` special.
 */
export function toIcu(pieces: Piece[], within?: 'plural' | 'select'): string {
	// One letter for each character: q must be quoted, a is an apostrophe, and s is a character
	// before which an apostrophe would open a quote.
	const classOf = (character: string, kind: Piece['kind']): string => {
		if (kind === 'syntax') return 's';
		if (character === "'") return 'a';
		if (character === '{' || character === '}') return 'q';
		if (character === '<' || (character === '#' && within === 'plural'))
			return kind === 'verbatim' ? 'q' : 's';
		return character === '>' ? 's' : '.';
	};
	const text = pieces.map((piece) => piece.text).join('');
	const classes = pieces
		.map(({ kind, text }) => text.replace(/[^]/g, (one) => classOf(one, kind)))
		.join('');

	let icu = '';
	let end = 0;
	for (const { 0: run, index } of classes.matchAll(/[aq]+/g)) {
		icu += text.slice(end, index);
		end = index + run.length;
		const doubled = (from: number, to: number): string =>
			text.slice(from, to).replaceAll("'", "''");
		const opening = index + run.indexOf('q');
		const beforeSyntax = end < text.length ? classes[end] === 's' : within !== undefined;
		if (run.includes('q')) icu += `${doubled(index, opening)}'${doubled(opening, end)}'`;
		else icu += run.length > 1 || beforeSyntax ? doubled(index, end) : "'";
	}
	return icu + text.slice(end);
}
