import { tagOf } from '../../../runtime/core/locale/tag.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext } from '../../catalog/format.js';
import { isSameLocale } from '../same-locale.js';

/** The headings of each column, the most telling first. */
const HEADINGS = {
	key: ['key', 'keys', 'message key', 'identifier', 'message id', 'id'],
	source: ['source', 'source text', 'original'],
	text: ['translation', 'target', 'text', 'message', 'value'],
	state: ['state', 'status'],
	context: ['context'],
	description: ['description', 'comment', 'comments', 'note', 'notes'],
	references: ['references'],
	stamp: ['runeglot']
};

export type Column = keyof typeof HEADINGS;

/** The heading under which a column is added to a table. */
export const headingOf = (column: Column): string => HEADINGS[column][0];

export interface Columns {
	indexes: Partial<Record<Column, number>>;
	/** The locale that heads the column of texts. */
	locale?: string;
}

const normalize = (heading: string): string =>
	heading
		.trim()
		.toLowerCase()
		.replace(/[\s_]+/g, ' ');

export const isKeyHeading = (heading: string): boolean => HEADINGS.key.includes(normalize(heading));

const isLocale = (heading: string): boolean =>
	tagOf(heading) !== 'und' &&
	!!new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(
		new Intl.Locale(tagOf(heading)).language
	);

/** Finds each column by its heading. Texts stand under their locale, or under `translation`. */
export function findColumns(cells: string[], line: number, context: FormatContext): Columns {
	const headings = cells.map((cell) => cell.trim());
	const ambiguous = (message: string): FileError => new FileError('ambiguous', message, { line });
	const indexOf = (matches: (heading: string, index: number) => boolean): number | undefined => {
		const found = headings.flatMap((heading, index) => (matches(heading, index) ? index : []));
		if (found.length > 1)
			throw ambiguous(`Two columns are headed "${headings[found[0]]}". Remove one.`);
		return found[0];
	};

	const indexes: Columns['indexes'] = {};
	for (const column of Object.keys(HEADINGS) as Column[]) {
		const name = HEADINGS[column].find((known) =>
			headings.some((heading) => normalize(heading) === known)
		);
		if (name) indexes[column] = indexOf((heading) => normalize(heading) === name);
	}
	// `id` is Indonesian unless it is the key.
	const under = (locale: string): number | undefined =>
		indexOf((heading, index) => index !== indexes.key && isSameLocale(heading, locale));
	indexes.source ??= under(context.sourceLocale);

	const locales = headings.filter((heading, index) => index !== indexes.key && isLocale(heading));
	const targets = locales.filter((locale) => !isSameLocale(locale, context.sourceLocale));
	if (!context.locale && targets.length > 1) {
		throw ambiguous(`The table holds ${targets.join(' and ')}. Choose one with --locale.`);
	}
	const locale =
		context.locale ?? targets[0] ?? (indexes.text === undefined ? context.sourceLocale : undefined);
	const own = locale === undefined ? undefined : under(locale);
	indexes.text =
		own ??
		indexes.text ??
		(isSameLocale(locale, context.sourceLocale) ? indexes.source : undefined);
	if (indexes.text === undefined) {
		throw ambiguous(
			`No column is headed "${locale}" or "translation". Give the column of texts one of these headings.`
		);
	}
	if (indexes.source === indexes.text) delete indexes.source;
	return { indexes, locale: own === undefined ? undefined : headings[own] };
}
