/** White space from the start of a line on. */
const BLANK_RUN = /(?<=\n|\r(?!\n))[ \t\r\n]{16,}/g;

/**
 * Turns each long run of blank lines into one line of `filler`, so that every offset stays true.
 * Some parsers spend microseconds and hundreds of bytes on a line, even an empty one.
 * @returns Also the runs that were replaced, in order.
 */
export function maskBlankRuns(text: string, filler: string): { masked: string; runs: string[] } {
	const runs: string[] = [];
	const masked = text.replace(BLANK_RUN, (blank) => {
		const end = Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r'));
		if (end < 2) return blank;
		runs.push(blank.slice(0, end));
		return filler.repeat(end) + blank.slice(end);
	});
	return { masked, runs };
}
