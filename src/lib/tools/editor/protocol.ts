/** What the editor's server and its interface say to each other. It runs on both sides. */
import type { Finding } from '../catalog/finding.js';
import type { ResolvedOptions } from '../project/options/options.js';
import type { Place } from '../project/usage.js';
import type { SentCall } from './calls.js';

export const EDITOR_PATH = '/__runeglot/';
export const TOKEN_HEADER = 'x-runeglot-token';
/** Vite's server sends it to the pages, after the catalogs that have changed. */
export const CATALOGS_EVENT = 'runeglot:catalogs';

/** Whether no DNS record can give this host name to another site. */
export const isLoopbackName = (hostname: string): boolean =>
	/^(localhost|[\w.-]+\.localhost|127(\.\d{1,3}){3}|\[::1\])$/.test(hostname);

/** `inherited` is a regional locale's, which shows the text of its language. */
export type State = 'done' | 'review' | 'stale' | 'missing' | 'inherited';

export interface Overview extends Pick<ResolvedOptions, 'formats' | 'severity'> {
	/** Changes whenever a catalog, the code or the config has. */
	version: string;
	name: string;
	/** The source locale first. */
	locales: string[];
	/** The files that cannot be read, each with its cause. */
	problems: string[];
	/** The name of the translation service. */
	service: string;
	/** With `file:line` after it, the URL that opens a file of the project in a code editor. */
	codeLink: string;
}

/** The keys of the table. Every column follows their order. */
export interface Rows {
	revision: string;
	keys: string[];
	descriptions: string[];
}

export interface Column {
	revision: string;
	locale: string;
	texts: string[];
	states: State[];
	/** By row, the gravest of `check`'s findings in the text. */
	faults: Record<number, 'error' | 'warning'>;
}

export type Coverage = { locale: string } & Record<State, number>;

export interface Translation {
	locale: string;
	/** `null` where there is none, since an empty text is one. */
	text: string | null;
	state: State;
	isMachine: boolean;
	inherited?: { locale: string; text: string };
}

/** A translation with what its file adds to it. */
export interface FiledTranslation extends Translation {
	/** The faults of the entry that its text does not show, such as a key that is there twice. */
	findings: Finding[];
	/** The name of the file's format, if that cannot be written. */
	readOnlyFormat?: string;
}

export interface Message {
	key: string;
	description?: string;
	context?: string;
	/** The calls that name it. */
	places: Place[];
	/** Whether the source text is written in the code. */
	isInCode: boolean;
	/** Who knows of it: the catalogs, only the code so far, or neither. */
	knownTo: 'catalogs' | 'code' | 'nobody';
	/** The source first. */
	translations: FiledTranslation[];
}

/** A message as a list shows it. */
export interface Summary {
	key: string;
	description?: string;
	place?: Place;
	/** The project's name for the locale of the call, or else the source locale. */
	locale: string;
	state?: State;
}

/** Where Svelte says that an element is written, and the attribute that is meant, if one is. */
export interface ElementSite extends Place {
	column: number;
	tag: string;
	attribute?: string;
}

export interface Cell {
	key: string;
	locale: string;
}

/** What the user had before them, so that nothing they have not seen is replaced or approved. */
export interface Seen extends Cell {
	base: string | null;
	source: string | null;
}

/** Each is a POST of JSON to `api/<name>`. */
export interface Operations {
	overview(request: object): Overview;
	/** Leaves out the rows and columns whose revision is among `known`. */
	table(request: { locales: string[]; known: string[] }): {
		rows?: Rows;
		columns: Column[];
		coverage: Coverage[];
	};
	message(request: { key: string }): Message;
	/** An empty text removes a translation. */
	save(request: Seen & { text: string }): Message;
	approve(request: Seen): Message;
	suggest(request: Cell): { text: string };
	/** The message behind each call's ids. */
	identify(request: { calls: { ids: string[]; locale: string }[] }): Summary[];
	/** Those of the keys that the element's own code names. */
	locate(request: { keys: string[]; element: ElementSite }): (Place & { key: string })[];
	/** The calls that the development server has made, as a `load` does, after a `turn` it gave. */
	serverCalls(request: { after: number }): { calls: SentCall[]; turn: number };
}

export type RequestOf<Name extends keyof Operations> = Parameters<Operations[Name]>[0];
export type ReplyOf<Name extends keyof Operations> = ReturnType<Operations[Name]>;
