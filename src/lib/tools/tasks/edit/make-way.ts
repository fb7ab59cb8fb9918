import { commandLine } from '../../catalog/command-line.js';
import { describeFinding } from '../../catalog/finding.js';
import { ProjectError } from '../../catalog/project-error.js';
import { hasText, isMachineDraft } from '../../project/coverage.js';
import type { ProjectEntry, Store } from '../../project/store.js';
import type { Usage } from '../../project/usage.js';
import { isOnlyKey } from './keys.js';

/** An entry that has to go for a move, and takes no person's text with it. */
export interface Obstacle {
	locale: string;
	key: string;
}

/**
 * What stands in the way of the moves. A new key may be there already only if a person has begun the
 * renaming by hand, and then each locale keeps the better of its two entries. Throws for the rest.
 */
export function obstaclesTo(store: Store, usage: Usage, moves: Map<string, string>): Obstacle[] {
	return [...moves].flatMap(([from, to]) => {
		const taken = store.locales.map((locale) => store.entries(locale).get(to)).find(Boolean);
		if (!taken) return [];
		if (moves.has(to) || !isBegun(store, usage, from, to)) {
			throw inTheWay(taken, 'this key is already there. Choose another, or remove it first.');
		}
		return store.locales.flatMap((locale) => {
			const [old, fresh] = [from, to].map((key) => store.entries(locale).get(key));
			return old && fresh ? { locale, key: lesserOf(locale, old, fresh).key } : [];
		});
	});
}

/** The source has the new key in place of the old, or `extract` has added it for renamed calls. */
function isBegun({ source }: Store, usage: Usage, from: string, to: string): boolean {
	const [old, fresh] = [source.get(from), source.get(to)];
	if (!old) return true;
	if (!fresh) return false;
	return isOnlyKey(fresh) || (fresh.text === old.text && !usage.placesOf(from).length);
}

function lesserOf(locale: string, old: ProjectEntry, fresh: ProjectEntry): ProjectEntry {
	if (!hasText(fresh) || isOnlyKey(fresh)) return fresh;
	if (!hasText(old) || (old.text === fresh.text && fresh.state === 'done')) return old;
	if (old.text === fresh.text || isMachineDraft(fresh)) return fresh;
	if (isMachineDraft(old)) return old;

	const [keepOld, keepFresh] = [fresh, old].map(({ key }) =>
		commandLine('remove', key, '--locale', locale)
	);
	throw inTheWay(
		fresh,
		`this key has a text already, and ${old.key} has another. To keep ${JSON.stringify(old.text)}, run ${keepOld}, and to keep ${JSON.stringify(fresh.text)}, ${keepFresh}. Then move it again.`
	);
}

const inTheWay = (entry: ProjectEntry, message: string): ProjectError =>
	new ProjectError('exists', describeFinding({ ...entry, message }));
