import type { Format, FormatContext } from '../../catalog/format.js';
import { oncePerFile } from '../related.js';
import { XliffDocument, type Originals } from './document.js';
import { XLIFF_1, XLIFF_2 } from './version.js';
import { writeXliff } from './write.js';

const originalsIn = oncePerFile(({ text, path }, sourceLocale: string): Originals => {
	const { units } = new XliffDocument(text, { path, locale: sourceLocale, sourceLocale });
	return new Map(units.map(({ key, foreign }) => [key, foreign?.source]));
});

/** Only Angular's files need the source locale's, for the names of their values. */
async function originalsFor(text: string, context: FormatContext): Promise<Originals | undefined> {
	if (!/original=["']ng2?\.template/.test(text)) return;
	return originalsIn(await context.related?.source(), context.sourceLocale);
}

/** Reads both versions. `major` is the one in which a new file is written. */
export const xliffFormat = (major: 1 | 2): Required<Pick<Format, 'read' | 'write'>> => ({
	async read(text, context) {
		const originals = await originalsFor(text, context);
		const { units, problems, locale } = new XliffDocument(text, context, originals);
		return { entries: units.flatMap(({ entry }) => entry ?? []), problems, locale };
	},
	async write(entries, context, previous) {
		const originals = previous ? await originalsFor(previous, context) : undefined;
		return writeXliff(major === 1 ? XLIFF_1 : XLIFF_2, entries, context, previous, originals);
	}
});
