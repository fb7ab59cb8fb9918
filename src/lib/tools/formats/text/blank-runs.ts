/** White space from the start of a line on. With `{16,}`, V8 would run out of stack on megabytes. */
const BLANK_RUN = /(?<=\n|\r(?!\n))[ \t\r\n]{16}[ \t\r\n]*/g;

/**
 * Turns each long run of blank lines into one line. Some parsers spend microseconds and hundreds of
 * bytes on a line, even an empty one.
 * @param maskOf Gives that line. If it is as long as the run, every offset stays true.
 * @param mayMask Is given the white space and the character after it.
 * @returns Also the runs that were replaced, in order.
 */
export function maskBlankRuns(
	text: string,
	maskOf: (run: string) => string,
	mayMask: (blank: string, next: string) => boolean = () => true
): { masked: string; runs: string[] } {
	const runs: string[] = [];
	const masked = text.replace(BLANK_RUN, (blank, start: number) => {
		const end = Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r'));
		if (end < 2 || !mayMask(blank, text.charAt(start + blank.length))) return blank;
		const run = blank.slice(0, end);
		runs.push(run);
		return maskOf(run) + blank.slice(end);
	});
	return { masked, runs };
}

export const asSpaces = (run: string): string => ' '.repeat(run.length);
