import { shapeOfSource } from '../../../runtime/core/check/check-message.js';
import { keyWithContext } from '../../catalog/entry-key.js';
import type { Entry } from '../../catalog/entry.js';
import { ProjectError } from '../../catalog/project-error.js';
import { didYouMean } from '../../catalog/similarity.js';

interface Catalogs {
	readonly sourceLocale: string;
	readonly locales: string[];
	entries(locale: string): ReadonlyMap<string, Entry>;
}

/** Whether `key` is `tree` or lies under it. A sentence that goes on after a full stop does not. */
const isWithin = (key: string, tree: string): boolean =>
	key === tree || (key.startsWith(`${tree}.`) && /^[^\s.]/.test(key.slice(tree.length + 1)));

/** The key of that name if there is one, and otherwise the keys under it, in any of `locales`. */
export function keysNamed(catalogs: Catalogs, name: string, locales = catalogs.locales): string[] {
	if (locales.some((locale) => catalogs.entries(locale).has(name))) return [name];
	const keys = new Set<string>();
	for (const locale of locales) {
		for (const key of catalogs.entries(locale).keys()) if (isWithin(key, name)) keys.add(key);
	}
	if (!keys.size) throw unknownKey(catalogs, name, 'List the keys with `runeglot stats --keys`.');
	return [...keys];
}

export const unknownKey = (catalogs: Catalogs, key: string, fix: string): ProjectError =>
	new ProjectError(
		'unknown-key',
		`There is no key "${key}".${didYouMean(key, catalogs.entries(catalogs.sourceLocale).keys()) || ` ${fix}`}`
	);

/** Whether a source entry's key is its own text, as that of a message written in the code is. */
export const isKeyedByText = ({ key, text, context }: Entry): boolean =>
	key === keyWithContext(text, context);

/** ICU text that shows a key, for a message that has no text yet. */
export function standInFor(key: string): string {
	if (shapeOfSource(key)) return key;
	return key.replaceAll("'", "''").replace(/[{}<>]+/g, "'$&'");
}

/** Whether a source entry is the stand-in that `extract` adds for a key without a text. */
export const isOnlyKey = ({ key, text, state }: Entry): boolean =>
	state === 'review' && text === key;
