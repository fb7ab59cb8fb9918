/**
 * - `untranslated`: no text yet.
 * - `review`: has text that a person should look at (gettext's fuzzy, or machine output).
 * - `stale`: the source text changed after it was translated.
 */
export type EntryState = 'untranslated' | 'review' | 'stale' | 'done';

/** One message of one locale, whatever the format of its file. */
export interface Entry {
	/** The key that code asks for. Nested keys and list indexes are joined with dots. */
	key: string;
	/** ICU text. */
	text: string;
	state: EntryState;
	/** What tells this message from another with the same source text. */
	context?: string;
	/** A note for translators. */
	description?: string;
	/** Where code uses it, as `path` or `path:line`. */
	references?: string[];
	/** The ICU text in the source locale, in formats that hold both languages. */
	source?: string;
	/** Whether a translation service wrote the text. */
	machine?: boolean;
	/** What an export leaves in the file, by which `import` knows what was sent. */
	stamp?: string;
	/** The line, from 1, at which the entry was read. */
	line?: number;
}
