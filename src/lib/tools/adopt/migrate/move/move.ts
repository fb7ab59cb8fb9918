import { diffLines } from 'diff';
import { describeFinding } from '../../../catalog/finding.js';
import { ProjectError } from '../../../catalog/project-error.js';
import type { Span } from '../../../scan/scanner.js';
import { lineFinder } from '../../../scan/syntax/lines.js';
import { SourceError } from '../../../scan/syntax/parse.js';
import type { App } from '../../source/app.js';
import { CannotEdit } from '../../source/cannot-edit.js';
import { byPlace, type Note, type Obstacle } from '../note.js';
import { Source } from '../source.js';

/** A note, and the text whose lines it counts. */
interface Placed {
	note: Note;
	text: string;
}

const PARSED = /\.(svelte|m?[jt]s)$/;
const BLANK_LINES = /(\r?\n)(?:[ \t]*\r?\n){2,}/g;

/**
 * A move of a whole app, made in passes over its draft. What would leave the app broken is a
 * refusal: all of those are gathered, and then nothing is written.
 */
export class Move {
	readonly app: App;
	readonly files: string[];
	/** How many calls were rewritten. */
	calls = 0;
	readonly #originals: Map<string, string>;
	readonly #sources = new Map<string, Source>();
	readonly #notes: Placed[] = [];
	readonly #refusals: Placed[] = [];

	constructor(app: App, files: string[]) {
		this.app = app;
		this.files = files;
		this.#originals = new Map(files.map((file) => [file, app.text(file)]));
	}

	/** A file as it now is. Nothing if it is in another language, or has a fault. */
	open(file: string): Source | undefined {
		const parsed = this.#parse(file);
		return parsed instanceof Source ? parsed : undefined;
	}

	/** The scripts and components whose text has a sign. */
	sources(sign = /(?:)/): Source[] {
		return this.filesWith(sign).flatMap((file) => this.open(file) ?? []);
	}

	filesWith(sign: RegExp): string[] {
		return this.files.filter((file) => this.app.text(file).search(sign) >= 0);
	}

	/** Refuses the scripts and components with a sign that cannot be parsed. */
	requireParsed(sign: RegExp): void {
		for (const file of this.filesWith(sign)) {
			const fault = this.#parse(file);
			if (!(fault instanceof SourceError)) continue;
			const message = `this cannot be parsed (${fault.message}). Mend it.`;
			const line = lineFinder(this.app.text(file))(fault.index);
			this.refuse({ code: 'source-syntax', message, file, line });
		}
	}

	/** One pass: edits each script and component that has a sign. */
	edit(sign: RegExp, change: (source: Source) => void): void {
		for (const source of this.sources(sign)) this.editOne(source, change);
	}

	editOne(source: Source, change: (source: Source) => void): void {
		const { file, code } = source;
		try {
			change(source);
			if (!source.save()) return;
			// Statements that are gone leave the gaps on both sides of them.
			if (code.search(BLANK_LINES) < 0)
				this.app.draft.write(file, this.app.text(file).replace(BLANK_LINES, '$1$1'));
			if (!/^\s/.test(code))
				this.app.draft.write(file, this.app.text(file).replace(/^[\r\n]+/, ''));
		} catch (error) {
			if (!(error instanceof CannotEdit)) throw error;
			const message = `this cannot be edited, because ${error.message}. Simplify that part.`;
			this.refuse({ code: 'setup', message, file });
		}
		this.#sources.delete(file);
	}

	note(...notes: Note[]): void {
		for (const note of notes) this.#notes.push({ note, text: this.app.text(note.file) });
	}

	/** For a note whose line is that of the file on disk. */
	noteOnOriginal(note: Note): void {
		this.#notes.push({ note, text: this.#originals.get(note.file) ?? this.app.text(note.file) });
	}

	hasNoted(code: Note['code']): boolean {
		return this.#notes.some(({ note }) => note.code === code);
	}

	refuse(note: Note): void {
		this.#refusals.push({ note, text: this.app.text(note.file) });
	}

	refuseAt(source: Source, place: Pick<Span, 'start'>, message: Obstacle['message']): void {
		this.refuse(source.note(place, { code: 'setup', message }));
	}

	/** Throws what has been refused so far. */
	requireNoRefusal(): void {
		if (this.#refusals.length === 0) return;
		const lines = this.#placed(this.#refusals, 'before').map(
			(note) => `  ${describeFinding(note)}`
		);
		throw new ProjectError(
			'unsafe',
			`Nothing was changed, since the app would not work afterwards. Settle this, and run the command again:\n${lines.join('\n')}`
		);
	}

	/** The notes, with the lines that a person finds in the files before or after the move. */
	notes(when: 'before' | 'after'): Note[] {
		return this.#placed(this.#notes, when);
	}

	#placed(all: Placed[], when: 'before' | 'after'): Note[] {
		const notes = all.map(({ note, text }) => {
			const shown = when === 'after' ? this.app.text(note.file) : this.#originals.get(note.file);
			return note.line && shown ? { ...note, line: lineAfter(text, shown, note.line) } : note;
		});
		return [...new Map(notes.map((note) => [JSON.stringify(note), note])).values()].sort(byPlace);
	}

	#parse(file: string): Source | SourceError | undefined {
		if (!PARSED.test(file) || !this.app.has(file)) return;
		try {
			if (this.#sources.get(file)?.code !== this.app.text(file))
				this.#sources.set(file, new Source(this.app, file));
			return this.#sources.get(file);
		} catch (error) {
			if (error instanceof SourceError) return error;
			throw error;
		}
	}
}

/** Where a line of one text is in another. A line that changed is looked for among its replacements. */
function lineAfter(from: string, to: string, line: number): number {
	const parts = from === to ? [] : diffLines(from, to);
	let [old, now] = [1, 1];
	for (const [index, { added, removed, count }] of parts.entries()) {
		if (!added && line < old + count) {
			if (!removed) return now + line - old;
			const next = parts[index + 1];
			return now + Math.min(line - old, next?.added ? next.count - 1 : 0);
		}
		if (!added) old += count;
		if (!removed) now += count;
	}
	return line;
}
