import { randomUUID } from 'node:crypto';
import type { Project } from '../../api/project.js';
import { parentsOf } from '../../catalog/locale-name.js';
import type { ScannedFile } from '../../project/sources.js';
import type { ProjectProblem } from '../../project/store.js';
import type { Column, ReplyOf, Rows } from '../protocol.js';
import { CodeIndex } from './code-index.js';
import { Sheet, type Entries } from './sheet.js';

/**
 * A project as the editor shows it. Reading a large locale takes a while, so each is kept as a
 * sheet until something that it depends on has changed.
 */
export class Book {
	readonly project: Project;
	version: string = randomUUID();
	code = new CodeIndex([]);
	#problems?: ProjectProblem[];
	#source?: Entries;
	#rows?: Rows;
	readonly #sheets = new Map<string, Sheet>();

	constructor(project: Project) {
		this.project = project;
	}

	get problems(): ProjectProblem[] {
		this.#problems ??= this.project.problems;
		return this.#problems;
	}

	/** The source's entries, then those that only the code has so far. */
	get source(): Entries {
		this.#source ??= new Map([...this.project.entries(), ...this.#unextracted()]);
		return this.#source;
	}

	get rows(): Rows {
		this.#rows ??= {
			revision: randomUUID(),
			keys: [...this.source.keys()],
			descriptions: Array.from(this.source.values(), ({ description = '' }) => description)
		};
		return this.#rows;
	}

	sheet(locale: string): Sheet {
		const { project } = this;
		if (!this.#sheets.has(locale)) {
			const isSource = locale === project.sourceLocale;
			const entries = isSource ? this.source : project.entries(locale);
			const parents = isSource ? [] : parentsOf(locale, project.locales);
			const sheets = parents.map((parent) => this.sheet(parent));
			this.#sheets.set(locale, new Sheet(locale, entries, sheets, this.rows.keys));
		}
		return this.#sheets.get(locale)!;
	}

	async table(locales: string[], known: string[]): Promise<ReplyOf<'table'>> {
		const { project, rows } = this;
		const sheets = project.locales.map((locale) => this.sheet(locale));
		const columns: Column[] = [];
		for (const sheet of sheets) {
			if (!locales.includes(sheet.locale) || known.includes(sheet.revision)) continue;
			columns.push(await sheet.column(project));
		}
		return {
			rows: known.includes(rows.revision) ? undefined : rows,
			columns,
			coverage: sheets.map(({ coverage }) => coverage)
		};
	}

	/** Forgets those locales, and whatever was worked out from them. */
	outdate(locales: string[]): void {
		this.version = randomUUID();
		this.#problems = undefined;
		if (locales.includes(this.project.sourceLocale)) {
			this.#source = undefined;
			this.#rows = undefined;
			this.#sheets.clear();
		}
		const all = [...this.project.locales, ...locales];
		for (const locale of this.#sheets.keys()) {
			const lineage = [locale, ...parentsOf(locale, all)];
			if (lineage.some((each) => locales.includes(each))) this.#sheets.delete(locale);
		}
	}

	takeCode(scanned: ScannedFile[]): void {
		const before = JSON.stringify([...this.#unextracted()]);
		this.code = new CodeIndex(scanned);
		const isSame = JSON.stringify([...this.#unextracted()]) === before;
		this.outdate(isSame ? [] : [this.project.sourceLocale]);
	}

	#unextracted(): Entries {
		const known = this.project.entries();
		const fresh = [...this.code.wanted.values()].filter(({ key }) => !known.has(key));
		return new Map(
			fresh.map(({ key, text, context, descriptions, place }) => [
				key,
				{
					key,
					text: text ?? '',
					state: text === undefined ? 'untranslated' : 'done',
					context,
					description: [...descriptions].join('\n') || undefined,
					file: place.file
				}
			])
		);
	}
}
