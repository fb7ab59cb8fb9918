import type { Format } from '../../catalog/format.js';
import { XliffDocument } from './document.js';
import { XLIFF_1, XLIFF_2 } from './version.js';
import { writeXliff } from './write.js';

/** Reads both versions. `major` is the one in which a new file is written. */
export const xliffFormat = (major: 1 | 2): Required<Pick<Format, 'read' | 'write'>> => ({
	read(text, context) {
		const { units, problems, locale } = new XliffDocument(text, context);
		return { entries: units.flatMap(({ entry }) => entry ?? []), problems, locale };
	},
	write: (entries, context, previous) =>
		writeXliff(major === 1 ? XLIFF_1 : XLIFF_2, entries, context, previous)
});
