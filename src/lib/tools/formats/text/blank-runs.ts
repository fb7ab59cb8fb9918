/** White space from the start of a line on. With `{16,}`, V8 would run out of stack on megabytes. */
const BLANK_RUN = /(?<=\n|\r(?!\n))[ \t\r\n]{16}[ \t\r\n]*/g;

/**
 * Turns each long run of blank lines into one line of `filler`, so that every offset stays true.
 * Some parsers spend microseconds and hundreds of bytes on a line, even an empty one.
 * @param mayMask Is given the white space and the character after it.
 * @returns Also the runs that were replaced, in order.
 */
export function maskBlankRuns(
	text: string,
	filler: string,
	mayMask: (blank: string, next: string) => boolean = () => true
): { masked: string; runs: string[] } {
	const runs: string[] = [];
	const masked = text.replace(BLANK_RUN, (blank, start: number) => {
		const end = Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r'));
		if (end < 2 || !mayMask(blank, text.charAt(start + blank.length))) return blank;
		runs.push(blank.slice(0, end));
		return filler.repeat(end) + blank.slice(end);
	});
	return { masked, runs };
}
