import type { Entry } from '../../catalog/entry.js';
import type { FileProblem } from '../../catalog/format.js';
import { findPluralPair, looksLike } from '../looks-like.js';

/** Whether a file that is read as plain YAML is one of Rails. */
export function suspectRails(entries: Entry[]): FileProblem[] {
	const interpolating = entries.filter(({ text }) => /%\{\w+\}/.test(text));
	// Turkish puts the percent sign first, so `%{value}` alone proves nothing.
	const plain = entries.filter(({ text }) => /(?<!%)\{\w/.test(text));
	if (interpolating.length > plain.length)
		return [looksLike("Rails' %{name}", 'rails', interpolating[0])];
	const plural = plain.length ? undefined : findPluralPair(entries, '.');
	return plural ? [looksLike('a plural of Rails', 'rails', plural)] : [];
}
