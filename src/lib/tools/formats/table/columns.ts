import { likelyOf, writingOf } from '../../../runtime/core/locale/tag.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext } from '../../catalog/format.js';
import { isSameLocale } from '../same-locale.js';
import { localeOfHeading } from './heading-locale.js';
import { COLUMNS, HEADINGS, LOOSE_KEY_HEADINGS, normalize, type Column } from './headings.js';

export interface Row {
	cells: string[];
	line: number;
}

export interface Table<Each extends Row = Row> {
	header: Each;
	rows: Each[];
}

export interface Columns {
	indexes: Partial<Record<Column, number>>;
	/** The locale that heads the column of texts. */
	locale?: string;
}

/** A column that is headed by a language. */
interface Language {
	index: number;
	heading: string;
	locale: string;
}

/** Stops the reading of a table that holds several locales, when none is chosen. */
export class SeveralLocales extends FileError {
	readonly locales: string[];

	constructor(locales: string[], line: number) {
		const message = `The table holds ${new Intl.ListFormat('en-GB').format(locales)}. Choose one with --locale.`;
		super('ambiguous', message, { line });
		this.locales = locales;
	}
}

/** The columns of a table by their headings, before a locale is chosen. */
export class Headings {
	readonly #line: number;
	readonly #named: Columns['indexes'] = {};
	readonly #languages: Language[];
	readonly #source?: Language;
	readonly #sourceLocale: string;

	constructor(table: Table, { locale, sourceLocale }: FormatContext) {
		this.#line = table.header.line;
		this.#sourceLocale = sourceLocale;
		const headings = table.header.cells.map((cell) => cell.trim());
		const languages = headings.flatMap((heading, index) => {
			const isOwn = [locale, sourceLocale].some((each) => isSameLocale(each, heading));
			const found = isOwn ? heading : localeOfHeading(heading, sourceLocale);
			return found ? { index, heading, locale: found } : [];
		});

		const indexOf = (known: string[]): number | undefined => {
			const name = known.find((each) => headings.some((heading) => normalize(heading) === each));
			const found = headings.flatMap((heading, index) =>
				normalize(heading) === name ? { index, heading } : []
			);
			return this.#only(found)?.index;
		};
		for (const column of COLUMNS) this.#named[column] = indexOf(HEADINGS[column]);
		// `id` is Indonesian where another column comes first, and is fit to hold the keys.
		const isIndonesian = this.#named.key && headings[this.#named.key].toLowerCase() === 'id';
		const isLoose = ['', ...LOOSE_KEY_HEADINGS].includes(normalize(headings[0]));
		if (isIndonesian && isLoose && languages[0].index < this.#named.key!) this.#named.key = 0;
		const key = (this.#named.key ??= indexOf(LOOSE_KEY_HEADINGS) ?? firstFilled(table));

		const candidates = languages.filter(({ index }) => index !== key);
		const hasChoice =
			this.#named.text !== undefined ||
			candidates.filter((each) => !isSameLocale(each.locale, sourceLocale)).length > 1;
		this.#languages = candidates.filter((each) => !isNumbering(each, table, key, hasChoice));
		this.#source = this.#findSource();
	}

	/** The locales of the columns beside the source's. */
	get targets(): string[] {
		const others = this.#languages.filter((each) => each !== this.#source);
		return [...new Set(others.map(({ locale }) => locale))];
	}

	/** Texts stand under their locale, or under `translation`. By default, the only locale's. */
	columnsFor(chosen?: string): Columns | undefined {
		const { targets } = this;
		if (!chosen && targets.length > 1) throw new SeveralLocales(targets, this.#line);
		const source = this.#named.source ?? this.#source?.index;
		const locale =
			chosen ?? targets[0] ?? (this.#named.text === undefined ? this.#sourceLocale : undefined);
		const isSource = isSameLocale(locale, this.#sourceLocale);

		const own = isSource ? this.#source : locale ? this.#under(locale) : undefined;
		const text = own?.index ?? this.#named.text ?? (isSource ? source : undefined);
		if (text === undefined) return;
		return {
			indexes: { ...this.#named, text, source: source === text ? undefined : source },
			locale: own?.locale
		};
	}

	#under(locale: string): Language | undefined {
		const others = this.#languages.filter((each) => each !== this.#source);
		return (
			this.#best(this.#languages.filter((each) => isSameLocale(each.locale, locale))) ??
			this.#best(others.filter((each) => likelyOf(each.locale) === likelyOf(locale)))
		);
	}

	/** `en_US` is the source `en`, unless a column is headed `source`: then it is a translation. */
	#findSource(): Language | undefined {
		const locale = this.#sourceLocale;
		const exact = this.#best(this.#languages.filter((each) => isSameLocale(each.locale, locale)));
		if (exact || this.#named.source !== undefined) return exact;
		const related = this.#languages.filter((each) => writingOf(each.locale) === writingOf(locale));
		return related.find((each) => likelyOf(each.locale) === likelyOf(locale)) ?? related[0];
	}

	/** A tag wins over a name. */
	#best(found: Language[]): Language | undefined {
		const tags = found.filter(({ heading, locale }) => heading === locale);
		return this.#only(tags.length ? tags : found);
	}

	#only<Found extends { heading: string }>([first, second]: Found[]): Found | undefined {
		if (!second) return first;
		const message =
			normalize(first.heading) === normalize(second.heading)
				? `Two columns are headed "${first.heading}". Remove one.`
				: `Two columns, "${first.heading}" and "${second.heading}", are in one language. Remove or rename one.`;
		throw new FileError('ambiguous', message, { line: this.#line });
	}
}

export const noColumnFor = (locale: string, { header }: Table): FileError =>
	new FileError(
		'ambiguous',
		`No column is headed "${locale}" or "translation". Give the column of texts one of these headings.`,
		{ line: header.line }
	);

/** A table may start some columns in. */
const firstFilled = ({ header, rows }: Table): number =>
	Math.max(
		0,
		header.cells.findIndex((cell, index) => cell.trim() || rows.some((row) => row.cells[index]))
	);

/**
 * Whether a column counts the rows, as `No` and `Id` do, and is neither Norwegian nor Indonesian.
 * @param hasChoice Whether another column could hold the translations.
 */
function isNumbering(
	{ heading, index }: Language,
	{ rows }: Table,
	key: number,
	hasChoice: boolean
): boolean {
	if (!/^(no|nr|id)\b\.?$/i.test(heading)) return false;
	const cells = rows.map((row) => row.cells[index]?.trim() ?? '').filter(Boolean);
	if (cells.some((cell) => !/^\d[\d.]*$/.test(cell))) return false;
	if (index < key || /^(No|Nr|Id)/.test(heading)) return true;
	return hasChoice && cells.length > 0;
}
