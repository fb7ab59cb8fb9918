import type { Entry } from '../catalog/entry.js';
import type { ResolvedOptions } from './options/options.js';
import type { State } from './state/file.js';
import type { StoredFile } from './stored-file.js';

/** An entry with all that the project knows about it. */
export interface ProjectEntry extends Entry {
	/** The catalog that holds it, from the project's folder. */
	file: string;
}

/** What is known about entries outside their own files. */
interface Facts {
	readonly sourceLocale: string;
	readonly config: ResolvedOptions;
	readonly state: State;
	sourcePrint(key: string): number | undefined;
}

/** An entry as its format read it, with its full key and the notes from the state file. */
export function joinEntry(facts: Facts, file: StoredFile, raw: Entry): ProjectEntry {
	const key = file.prefix + raw.key;
	const entry: ProjectEntry = {
		key,
		text: raw.text,
		state: raw.state,
		file: file.file,
		line: raw.line
	};
	if (raw.context) entry.context = raw.context;
	if (raw.description) entry.description = raw.description;
	if (raw.references) entry.references = raw.references;
	if (raw.source !== undefined) entry.source = raw.source;
	if (raw.machine) entry.machine = true;

	if (file.locale !== facts.sourceLocale) {
		if (!raw.text && facts.config.empty === 'fallback') entry.state = 'untranslated';
		return entry;
	}
	// A source catalog in a format for two languages may leave its own translations empty.
	if (raw.state === 'untranslated' && raw.source !== undefined) {
		entry.text = raw.source;
		entry.state = 'done';
	}
	const description = facts.state.descriptions.get(key);
	const context = facts.state.contexts.get(key);
	if (description && !(raw.description && file.holds('description'))) {
		entry.description = description;
	}
	if (context) entry.context ??= context;
	return entry;
}

/** Makes a joined entry `review`, `stale` or `machine`, as its mark says. */
export function applyMark(facts: Facts, file: StoredFile, entry: ProjectEntry): ProjectEntry {
	const marks = facts.state.marks.get(file.locale);
	if (!marks || entry.state === 'untranslated') return entry;
	const print = file.locale === facts.sourceLocale ? undefined : facts.sourcePrint(entry.key);
	const mark = marks.get(entry.key, entry.text, print);
	if (!mark) return entry;
	// Where the file has its own flag, a person who clears it there has approved the text.
	const isApproved = mark.review && file.holds('review') && entry.state === 'done';
	if (mark.review && !isApproved) entry.state = 'review';
	if (mark.machine && !isApproved) entry.machine = true;
	if (print !== undefined && mark.source !== print) entry.state = 'stale';
	return entry;
}
