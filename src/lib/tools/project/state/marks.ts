import { arrange, type KeyedMark } from './arrange.js';
import { flagsOf, idOf, printLine, searchLines, type Mark, type StoredMark } from './mark.js';
import { MarkTable } from './mark-table.js';

/** A search through the lines takes about a tenth as long as making a table of them. */
const MAX_SEARCHES = 10;

/** The marks of one locale: its lines in the state file, and the unsaved changes to them. */
export class Marks {
	readonly #lines: string[];
	/** Those from a file of version 1, which are on no line yet. */
	readonly #loose: StoredMark[];
	readonly #changed = new Map<string, StoredMark | undefined>();
	#table?: MarkTable;
	#searches = 0;

	constructor(lines: string[] = [], loose: StoredMark[] = []) {
		this.#lines = lines;
		this.#loose = loose;
	}

	/** @param source The print of the current source text, which decides between rival marks. */
	get(key: string, text: string, source?: number): StoredMark | undefined {
		const id = idOf(key, text);
		if (this.#changed.size && this.#changed.has(key)) {
			const mark = this.#changed.get(key);
			return mark?.id === id ? mark : undefined;
		}
		const found = this.#storedWith(id);
		if (found.length < 2) return found[0];
		// In doubt, a text is looked at once more rather than passed as reviewed.
		const current = found.filter((mark) => mark.source === source);
		return (current.length ? current : found).reduce((a, b) =>
			flagsOf(b).length > flagsOf(a).length ? b : a
		);
	}

	set(key: string, text: string, mark?: Mark): void {
		this.#changed.set(key, mark && { ...mark, id: idOf(key, text) });
	}

	/** Whether the lines have to be made anew for a save. */
	get isOutdated(): boolean {
		return this.#changed.size > 0 || this.#loose.length > 0;
	}

	/** The lines as they were read, for a locale whose texts are not at hand to tell which still hold. */
	get lines(): string[] {
		return [...this.#lines, ...this.#loose.map((mark) => printLine([mark]))];
	}

	/** The lines for a locale that has these texts. */
	linesFor(
		entries: Iterable<{ key: string; text: string }>,
		sourcePrint: (key: string) => number | undefined
	): string[] {
		const wanted: KeyedMark[] = [];
		const ids = new Set<number>();
		for (const { key, text } of entries) {
			ids.add(idOf(key, text));
			const mark = this.#changed.get(key) ?? this.get(key, text, sourcePrint(key));
			if (!mark) continue;
			wanted.push({ key, mark });
			ids.add(mark.id);
		}
		return arrange(this.#lines, wanted, ids);
	}

	#storedWith(id: number): StoredMark[] {
		if (!this.#table && this.#searches++ < MAX_SEARCHES) return searchLines(this.lines, id);
		this.#table ??= new MarkTable(this.lines);
		return this.#table.withId(id);
	}
}
