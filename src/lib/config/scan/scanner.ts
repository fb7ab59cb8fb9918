/** A stretch of a source file, as string indexes. */
export interface Span {
	start: number;
	end: number;
}

/** A place where code asks for a key. */
export interface KeyUse {
	key: string;
	/**
	 * - `message`: needs exactly this key.
	 * - `optional`: copes without it, as `t.has` and the earlier keys of a list do.
	 * - `subtree`: reads the key or everything under it, as `t.raw` does.
	 * - `prefix`: `key` is the fixed start of a key that is finished at run time.
	 */
	kind: 'message' | 'optional' | 'subtree' | 'prefix';
	line: number;
	/** The code that spells the key, and how, so that it can be renamed. */
	spelling?: Span & { as: 'string' | 'properties' };
	/** The call's literal `default`. The span covers its quotes. */
	default?: Span & { text: string };
	/** From a `// i18n: …` comment. */
	description?: string;
}

/** A message whose text is written in the code. */
export interface InlineMessage {
	/** Its key in the catalogs. */
	key: string;
	/** ICU text. */
	text: string;
	context?: string;
	description?: string;
	line: number;
}

/** A call whose key cannot be read from the source, so that it could name any key. */
export interface UnreadableKey {
	line: number;
	code: string;
}

export interface ScanProblem {
	line: number;
	/** Names the cause and the fix. */
	message: string;
}

export interface ScanResult {
	uses: KeyUse[];
	messages?: InlineMessage[];
	unreadable?: UnreadableKey[];
	/** Every string literal in the file. One that equals a key may be passed to `t` elsewhere. */
	literals?: string[];
	/** The fixed start of every template or concatenation, for the same reason. */
	prefixes?: string[];
	problems?: ScanProblem[];
}

/** How keys are found in one kind of source file. */
export interface Scanner {
	name: string;
	/** With their dot. */
	extensions: string[];
	scan(code: string, context: ScanContext): ScanResult;
}

export interface ScanContext {
	/** The file's absolute path. */
	path: string;
	/** The project's folder. */
	root: string;
}
