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
		...result.unformatted.map(({ file, reason }) =>
			paint('yellow', inline(`${file}  is not formatted, since Prettier failed: ${reason}`))
		)
	];
}
