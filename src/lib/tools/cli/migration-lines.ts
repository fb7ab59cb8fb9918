import type { Note } from '../adopt/migrate/note.js';
import type { MigrateResult } from '../adopt/migrate/result.js';
import { describeFinding } from '../catalog/finding.js';
import { draftLines } from './draft-lines.js';
import { count, inline, paint } from './output.js';

/** Of a kind whose places can be had again. */
const MAX_PLACES = 10;
const LISTED_BY: Partial<Record<Note['code'], string>> = {
	translations: '`runeglot check` lists them all.',
	'unknown-key': '`runeglot check` lists them all.',
	legacy: '--json lists them all.'
};

export interface Shown {
	dryRun: boolean;
	/** `drop-in` only respells imports, and `whole` moves the app all the way. */
	depth: 'drop-in' | 'calls' | 'whole';
}

/** What a migration did, what it leaves to a person, and which packages change. */
export function migrationLines(result: MigrateResult, { dryRun, depth }: Shown): string[] {
	const { calls, notes, commands } = result;
	return [
		...draftLines(result, dryRun),
		...(depth === 'drop-in'
			? []
			: [
					`${count(calls, 'call')} ${dryRun ? 'would be ' : ''}${depth === 'whole' ? 'moved' : 'rewritten'}.`
				]),
		...(notes.length > 0 ? ['', 'Left for you to look at:'] : []),
		...(depth === 'whole' ? grouped(notes) : notes.map(oneLine)),
		...(commands.length > 0 ? ['', 'Then run:', ...commands.map((line) => `  ${line}`)] : [])
	];
}

const oneLine = (note: Note): string =>
	`  ${inline(describeFinding(note))}  ${paint('yellow', `[${note.code}]`)}`;

/** By kind. What the notes of a kind all say is said once. */
function grouped(notes: Note[]): string[] {
	return [...new Set(notes.map(({ code }) => code))].sort().flatMap((code) => {
		const own = notes.filter((note) => note.code === code);
		const isShared = own.every(({ message }) => message === own[0].message);
		const places = own.map((note) => describeFinding(isShared ? { ...note, message: '' } : note));
		const shown = LISTED_BY[code] ? places.slice(0, MAX_PLACES) : places;
		const rest = places.length - shown.length;
		return [
			'',
			`  ${paint('yellow', `[${code}]`)}${isShared ? ` ${inline(own[0].message)}` : ''}`,
			...shown.map((place) => `    ${inline(place)}`),
			...(rest > 0 ? [`    … and ${rest} more. ${LISTED_BY[code]}`] : [])
		];
	});
}
