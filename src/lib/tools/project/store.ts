import type { FileProblem } from '../catalog/format.js';
import type { ResolvedOptions } from './options/options.js';
import { ProjectError } from '../catalog/project-error.js';
import type { CatalogSet } from './catalog-set.js';
import { applyMark, joinEntry, type ProjectEntry } from './join.js';
import { findLocale } from '../catalog/locale-name.js';
import { unparsed } from './snapshot.js';
import { emptyState, type State } from './state/file.js';
import { isSameMark, sourcePrintOf, type Mark } from './state/mark.js';
import { Marks } from './state/marks.js';
import type { StoredFile } from './stored-file.js';

export type { ProjectEntry };

export interface ProjectProblem extends Omit<FileProblem, 'code'> {
	code: FileProblem['code'] | 'ignored-file';
	file: string;
	locale?: string;
}

/** Joins the catalog files and the state file, with their unsaved edits, into entries by locale. */
export class Store {
	readonly root: string;
	readonly config: ResolvedOptions;
	readonly sets: CatalogSet[];
	sourceLocale: string;
	/** In the order of the config's catalogs, in which the first holder of a key wins. */
	files: StoredFile[] = [];
	/** Problems in how the files are named. */
	namingProblems: ProjectProblem[] = [];
	state: State = emptyState();
	stateFile: { bytes?: Buffer; problem?: FileProblem; pending?: boolean } = {};
	/** Counts edits, so that a save can tell whether any came while it was preparing. */
	revision = 0;

	#byLocale = new Map<string, StoredFile[]>();
	#views = new Map<string, Map<string, ProjectEntry>>();
	#sourcePrints = new Map<string, number>();

	constructor(root: string, config: ResolvedOptions, sets: CatalogSet[]) {
		this.root = root;
		this.config = config;
		this.sets = sets;
		this.sourceLocale = config.sourceLocale;
	}

	get locales(): string[] {
		return [...this.#byLocale.keys()];
	}

	/** The locales other than the source. */
	get targets(): string[] {
		return this.locales.slice(1);
	}

	get hasEdits(): boolean {
		return !!this.stateFile.pending || this.files.some(({ pending }) => pending);
	}

	/** To be called when files have come, gone or been read again. */
	regroup(): void {
		const live = this.files.filter(({ pending }) => pending !== 'delete');
		const names = [...new Set(live.map(({ locale }) => locale))].sort();
		this.sourceLocale = findLocale(this.config.sourceLocale, names) ?? this.config.sourceLocale;
		this.#byLocale = new Map([this.sourceLocale, ...names].map((locale) => [locale, []]));
		for (const file of live) this.#byLocale.get(file.locale)!.push(file);
		this.#views.clear();
		this.#sourcePrints.clear();
	}

	add(file: StoredFile): void {
		this.files.push(file);
		this.revision++;
		if (this.#byLocale.has(file.locale)) this.#byLocale.get(file.locale)!.push(file);
		else this.regroup();
	}

	/** The project's spelling of a locale, which it must have. */
	locale(name: string): string {
		const locale = this.#byLocale.has(name) ? name : findLocale(name, this.locales);
		if (locale) return locale;
		throw new ProjectError(
			'unknown-locale',
			`There is no locale "${name}", only ${this.locales.join(', ')}. Add it with \`runeglot locale add ${name}\`.`
		);
	}

	filesOf(locale: string): StoredFile[] {
		return this.#byLocale.get(locale) ?? [];
	}

	holderOf(locale: string, key: string): StoredFile | undefined {
		return this.filesOf(locale).find((file) => file.get(key));
	}

	entries(locale: string): Map<string, ProjectEntry> {
		const view = this.peek(locale);
		this.#views.set(locale, view);
		return view;
	}

	/**
	 * As `entries`, but not remembered: a pass over a hundred locales then holds one at a time.
	 * @param keys Leaves out the entries with any other key.
	 */
	peek(locale: string, keys?: ReadonlySet<string>): Map<string, ProjectEntry> {
		let view = keys ? undefined : this.#views.get(locale);
		if (view) return view;
		view = new Map();
		for (const file of this.filesOf(locale)) {
			const mayRepeat = view.size > 0;
			for (const raw of file.entries) {
				if (keys && !keys.has(file.prefix + raw.key)) continue;
				const entry = applyMark(this, file, joinEntry(this, file, raw));
				if (!mayRepeat || !view.has(entry.key)) view.set(entry.key, entry);
			}
		}
		return view;
	}

	/** Lets go of a locale's entries, and keeps the bytes from which they can be parsed again. */
	forget(locale: string): void {
		for (const file of this.filesOf(locale)) file.reset(unparsed(file.saved!.bytes!));
		this.#views.delete(locale);
	}

	get source(): Map<string, ProjectEntry> {
		return this.entries(this.sourceLocale);
	}

	/** To be called after an edit. One in the source can make any translation stale. */
	refresh(locale: string, key: string): void {
		this.revision++;
		const isSource = locale === this.sourceLocale;
		if (isSource) this.#sourcePrints.delete(key);
		for (const each of isSource ? this.locales : [locale]) {
			const view = this.#views.get(each);
			const file = view && this.holderOf(each, key);
			if (file) view.set(key, applyMark(this, file, joinEntry(this, file, file.get(key)!)));
			else view?.delete(key);
		}
	}

	/** The mark of a translation, unless its text was edited since the mark was made. */
	markOf(locale: string, key: string, text: string): Mark | undefined {
		return this.state.marks.get(locale)?.get(key, text, this.sourcePrint(key));
	}

	/** Without a mark, clears the one that the text has. */
	setMark(locale: string, key: string, text: string, mark?: Mark): void {
		const old = this.markOf(locale, key, text);
		if (mark ? isSameMark(mark, old) : !old) return;
		if (!this.state.marks.has(locale)) this.state.marks.set(locale, new Marks());
		this.state.marks.get(locale)!.set(key, text, mark);
		this.stateFile.pending = true;
		this.revision++;
	}

	/** Makes the marks that refer to one spelling of a text refer to another. */
	respellMarks(locale: string, key: string, from: string, to: string): void {
		const own = this.markOf(locale, key, from);
		if (own) this.setMark(locale, key, to, own);
		for (const target of locale === this.sourceLocale ? this.targets : []) {
			const text = this.entries(target).get(key)?.text ?? '';
			const mark = this.markOf(target, key, text);
			if (mark?.source !== sourcePrintOf(from)) continue;
			this.setMark(target, key, text, { ...mark, source: sourcePrintOf(to) });
		}
	}

	setNote(kind: 'descriptions' | 'contexts', key: string, text?: string): void {
		if (this.state[kind].get(key) === (text || undefined)) return;
		if (text) this.state[kind].set(key, text);
		else this.state[kind].delete(key);
		this.stateFile.pending = true;
		this.revision++;
	}

	sourcePrint(key: string): number | undefined {
		const known = this.#sourcePrints.get(key);
		if (known !== undefined) return known;
		const entry = this.source.get(key);
		if (!entry) return;
		const print = sourcePrintOf(entry.text);
		this.#sourcePrints.set(key, print);
		return print;
	}
}
