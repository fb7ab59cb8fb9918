import type { Entry } from '../../catalog/entry.js';
import { isMachineDraft } from '../../project/coverage.js';
import { kindOf, printOf, readStamp, type Stamp } from './stamp.js';

/**
 * - `same`: the file says nothing new.
 * - `flagged`: it has the project's text, and its flag for review may have been set or cleared.
 * - `changed`: the file has changed, and the project has not.
 * - `replacing`: the file differs, and there is no telling whether the project has changed too.
 * - `kept`, `removed`: the project has changed or removed the text, and the file has not.
 * - `earlier`: the file has a text that was exchanged before. It is old, or goes back on purpose.
 * - `conflict`: both have changed.
 */
export type Outcome =
	'same' | 'flagged' | 'changed' | 'replacing' | 'kept' | 'removed' | 'earlier' | 'conflict';

/** The three-way merge of an entry that has a text in the file. */
export function merge(theirs: Entry, ours: Entry | undefined, history: Stamp[]): Outcome {
	const file = printOf(theirs);
	const project = printOf(ours);
	const stamp = readStamp(theirs.stamp);
	// A file may come back several times with the stamps of one export.
	const bases = stamp ? [...history.filter(({ isTaken }) => isTaken), stamp] : history;
	const latest = bases.at(-1);
	const left = bases.findLast((base) => base.file === file);

	if (file === project || left?.project === project) {
		if (left?.kind === kindOf(theirs)) return 'same';
		// Only the spelling of line ends or accents differs, in a file that we did not send.
		return left || theirs.text === ours!.text ? 'flagged' : 'changed';
	}
	const isDraft = isMachineDraft(ours) && !theirs.machine;
	if (!latest) return project && !isDraft ? 'replacing' : 'changed';
	if (left) {
		if (!project) return 'removed';
		return latest.project === project ? 'earlier' : 'kept';
	}
	if (!project || stamp?.project === project || isDraft) return 'changed';
	// A file without stamps may be from any export, also from one that this checkout has not seen.
	return bases.some((base) => base.project === project) ? 'replacing' : 'conflict';
}
