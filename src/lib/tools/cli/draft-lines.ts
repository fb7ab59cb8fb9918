import type { Unformatted } from '../adopt/source/draft.js';
import type { FileChange } from '../api/index.js';
import { changeLines, inline, paint, printable } from './output.js';

const DIFF_COLORS: Record<string, 'green' | 'red' | 'dim' | undefined> = {
	'+': 'green',
	'-': 'red',
	'@': 'dim'
};

/** What a command that edits an app's code did, or with a diff, what it would do. */
export function draftLines(
	result: { changes: FileChange[]; diff?: string; unformatted: Unformatted[] },
	dryRun: boolean
): string[] {
	const diff = result.diff ? result.diff.split(/\r?\n/) : [];
	return [
		...diff.map((line) => {
			const color = DIFF_COLORS[line.charAt(0)];
			return color ? paint(color, printable(line)) : printable(line);
		}),
		...changeLines(result.changes, dryRun),
		...unformattedLines(result.unformatted)
	];
}

/** A plugin that does not fit fails on every file in the same way. */
function unformattedLines(all: Unformatted[]): string[] {
	return [...new Set(all.map(({ reason }) => reason))].map((reason) => {
		const [{ file }, ...others] = all.filter((each) => each.reason === reason);
		const which = others.length > 0 ? `and ${others.length} more are` : 'is';
		return paint(
			'yellow',
			inline(`${file}  ${which} not formatted, since Prettier failed: ${reason}`)
		);
	});
}
