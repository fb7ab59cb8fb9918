import type { Entry } from './entry.js';

/** Something wrong in a file. `message` names the cause and the fix. */
export interface FileProblem {
	code:
		| 'file-syntax'
		| 'encoding'
		| 'duplicate-key'
		| 'ambiguous'
		| 'unsupported'
		| 'limit'
		| 'dialect'
		| 'ignored-part';
	message: string;
	line?: number;
	key?: string;
	/** The file as a whole could not be read, so nothing may be written over it. */
	fatal?: boolean;
}

/** Another catalog of the same format. It is one object for all files that are read together. */
export interface RelatedFile {
	/** Its absolute path. */
	path: string;
	namespace?: string;
	text: string;
}

/** The catalogs beside the one that is read. It is read again when one that it asked for changes. */
export interface RelatedFiles {
	/** The namespace of the file that is read. */
	namespace?: string;
	/** The source locale's file with the same messages, unless that is the one being read. */
	source(): Promise<RelatedFile | undefined>;
	/** All of a locale's catalogs in this format. */
	inLocale(locale: string): Promise<RelatedFile[]>;
}

export interface FormatContext {
	/** The file's absolute path. */
	path: string;
	/** The file's locale as the project spells it. Absent when importing a file that may name it. */
	locale?: string;
	sourceLocale: string;
	related?: RelatedFiles;
	/** Whether the file is written for a translator's tool, and is no catalog of the project. */
	export?: boolean;
}

export interface ReadResult {
	entries: Entry[];
	problems: FileProblem[];
	/** The locale that the file says it holds. */
	locale?: string;
	/** The locales of a file that holds several, and so has to be read once for each. */
	locales?: string[];
}

/** The optional parts of an entry. Those that a format cannot hold are kept beside the catalogs. */
export type EntryField = 'description' | 'context' | 'references' | 'source' | 'review' | 'stamp';

/** How one kind of file is read and written. */
export interface Format {
	name: string;
	/** With their dot. The first is used for new files. */
	extensions: string[];
	/** What the file itself has a place for. */
	holds?: EntryField[];
	/** Whether the file is no text. `read` and `write` then have its bytes, as a Latin-1 string. */
	binary?: boolean;
	/** The encoding that the file declares. `head` is its start, decoded as Latin-1. */
	charset?(head: string): string | undefined;
	/** Reports bad input as problems instead of throwing. `text` is decoded and has no BOM. */
	read(text: string, context: FormatContext): ReadResult | Promise<ReadResult>;
	/**
	 * The text of a file that holds exactly `entries`. Given the file's `previous` text, only what
	 * differs is changed, and whatever `read` reported and left out stays as it is. An entry with
	 * `renamedFrom` takes over that key's comments and flags. Throws when the file cannot hold an
	 * entry. Absent in a read-only format.
	 */
	write?(
		entries: WrittenEntry[],
		context: FormatContext,
		previous?: string
	): string | Promise<string>;
}

export interface WrittenEntry extends Entry {
	renamedFrom?: string;
}
