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

/** By kind. What several notes of a kind say is said once. */
function grouped(notes: Note[]): string[] {
	return [...new Set(notes.map(({ code }) => code))].sort().flatMap((code) => {
		const own = notes.filter((note) => note.code === code);
		const shown = LISTED_BY[code] ? own.slice(0, MAX_PLACES) : own;
		const rest = own.length - shown.length;
		const lines = [...new Set(shown.map(({ message }) => message))].flatMap((message) => {
			const [first, ...others] = shown.filter((note) => note.message === message);
			if (others.length === 0) return inline(describeFinding(first));
			const places = [first, ...others].map((note) => describeFinding({ ...note, message: '' }));
			return [inline(message), ...places.map((place) => `  ${inline(place)}`)];
		});
		return [
			'',
			`  ${paint('yellow', `[${code}]`)}`,
			...lines.map((line) => `    ${line}`),
			...(rest > 0 ? [`    … and ${rest} more. ${LISTED_BY[code]}`] : [])
		];
	});
}
