import { ProjectError } from '../../catalog/project-error.js';
import { hasText } from '../../project/coverage.js';
import type { Store } from '../../project/store.js';
import type { Incoming } from './incoming.js';
import { isRelated } from './settle-locale.js';
import { printOf, readStamp } from './stamp.js';

/** A word or two may be the same in two languages. */
const MIN_TEXTS = 3;

/** Refuses a file whose name and header say one language, while its texts are another locale's. */
export function requireOwnLanguage(store: Store, { file, locale, entries }: Incoming): void {
	const own = store.entries(locale);
	// Where the locale has no text, only what was exported and not touched counts: a close language
	// may well be translated with the same words.
	const telling = entries.filter(
		(entry) =>
			hasText(entry) &&
			entry.text !== '' &&
			(hasText(own.get(entry.key)) || readStamp(entry.stamp)?.file === printOf(entry))
	);
	const differing = telling.filter(({ key, text }) => own.get(key)?.text !== text);
	if (differing.length < MIN_TEXTS) return;

	for (const other of store.locales.filter((each) => !isRelated(each, locale))) {
		const theirs = store.peek(other);
		const count = differing.filter(({ key, text }) => theirs.get(key)?.text === text).length;
		if (count < MIN_TEXTS || count * 2 <= telling.length) continue;
		throw new ProjectError(
			'unsafe',
			`${file}  ${count} of its texts are those of ${other}, and would be imported as ${locale}. See whether it is the right file. If it is, add --force.`
		);
	}
}
