import type { Format } from '../../catalog/format.js';
import { PoDocument } from './document.js';
import type { Syntax } from './header.js';
import { writePo } from './write.js';

/** @param syntax How texts are spelled in a new file, and in one that does not show it. */
export const poFormat = (syntax: Syntax): Required<Pick<Format, 'read' | 'write'>> => ({
	read(text, context) {
		const { entries, problems, locale } = new PoDocument(text, context, syntax);
		return { entries: Array.from(entries.values(), ({ entry }) => entry), problems, locale };
	},
	write: (entries, context, previous) => writePo(syntax, entries, context, previous)
});
