import type { Entry } from '../../catalog/entry.js';
import { hasText } from '../../project/coverage.js';
import { fingerprint } from '../../project/fingerprint.js';

/**
 * A moment at which the project and a translator's file agreed on an entry. Exported files hold
 * stamps, so their spelling is fixed: a letter, and the one or two prints with a dot between them.
 */
export interface Stamp {
	/** Untranslated, done or for review. */
	kind: 'u' | 'd' | 'r';
	/** Whether the text came from the file, rather than went to it. Only a history has such stamps. */
	isTaken?: boolean;
	/** Of the text in the project. Empty for none. */
	project: string;
	/** Of the text in the file, which a format with its own plurals respells. */
	file: string;
}

/** Editors and spreadsheets change line ends and compose accents without being asked. */
export const printOf = (entry?: Entry): string =>
	hasText(entry) ? fingerprint(entry!.text.normalize().replace(/\r\n?/g, '\n')) : '';

export function kindOf({ state }: Entry): Stamp['kind'] {
	if (state === 'untranslated') return 'u';
	return state === 'done' ? 'd' : 'r';
}

export const writeStamp = ({ kind, isTaken, project, file }: Stamp): string =>
	`${isTaken ? '+' : ''}${kind}${project}${file === project ? '' : `.${file}`}`;

/** Gives nothing for a stamp that was damaged on the way. */
export function readStamp(text = ''): Stamp | undefined {
	const match = /^(\+?)([udr])(?:(?<=u)|([a-z\d]{8})(?:\.([a-z\d]{8}))?)$/.exec(text);
	if (!match) return;
	const [, plus, kind, project = '', file = project] = match;
	return { kind: kind as Stamp['kind'], isTaken: !!plus, project, file };
}
