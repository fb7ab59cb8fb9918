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
	/** Set on a `prefix` whose keys are read as subtrees, by `t.raw`. */
	subtrees?: true;
	line: number;
	/**
	 * The code that spells the key, and how, so that it can be renamed: the inside of a string, the
	 * text of an attribute, or the `.a.b` after `m`. A key that is held in a constant has none.
	 */
	spelling?: Span & { as: 'string' | 'attribute' | 'properties' };
	/**
	 * Why the key may live outside the project's catalogs. Such a use is never a `message`.
	 * - `own-messages`: this `t` has messages of its own, as the one from `i18n.extend` does.
	 * - `unproved`: it is named like ours, but arrives as a prop, a parameter or the like.
	 */
	doubt?: 'own-messages' | 'unproved';
	/** Set for the stores of svelte-i18n and of its drop-in, which load their own catalogs. */
	store?: true;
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
	/** Set if it is in a function, and so may run outside a render, as an event handler does. */
	inFunction?: true;
}

/** What a `msg`, `plural`, `ordinal` or `select` leaves for its caller to give. */
export interface Blanks {
	/** Where it is written in its file. */
	start: number;
	key: string;
	/** Each `{name}`. */
	slots: string[];
	tags: string[];
}

/** A call or a `<T>` that renders such a descriptor, with values and snippets that can be read. */
export interface Filling {
	line: number;
	/** Where those that it may render are written. The path is absolute. */
	descriptors: { path: string; start: number }[];
	/** Whether it renders nothing but that one descriptor. */
	isCertain: boolean;
	/** Of its values and snippets. */
	names: string[];
	/** Whether it renders tags. */
	isRich: boolean;
}

export interface ScanProblem {
	line: number;
	/** Names the cause and the fix. */
	message: string;
}

/** Code that a module loads at run time. */
export interface ModuleImport {
	/** As written. For a `glob`, a pattern: from `import.meta.glob`, or `import()` of a template. */
	source: string;
	kind: 'static' | 'dynamic' | 'glob';
	/** The exports that are taken from it. Without them, any may be. */
	names?: string[];
}

export interface ScanResult {
	uses: KeyUse[];
	messages?: InlineMessage[];
	unreadable?: UnreadableKey[];
	/** Every string literal in the file. One that equals a key may be passed to `t` elsewhere. */
	literals?: string[];
	/** The fixed start of every template or concatenation, for the same reason. */
	prefixes?: string[];
	imports?: ModuleImport[];
	blanks?: Blanks[];
	fillings?: Filling[];
	/** For each instance that the file makes, the names in its `tags` option. */
	defaultTags?: (string[] | 'unknown')[];
	/** Faults in text that is written in the code. */
	problems?: ScanProblem[];
	/** Set when the file has no syntax tree. Its literals and imports are then a generous guess. */
	unparsed?: ScanProblem;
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
	/** The language of text in the code. Without it, plurals are not checked for missing forms. */
	sourceLocale?: string;
	/** Import aliases, as Vite's `resolve.alias` has them. */
	aliases?: readonly Alias[];
	/**
	 * Tells a catalog by its absolute path. It is given where an app takes its messages from the Vite
	 * plugin, so that an instance which takes them from elsewhere is known to have its own.
	 */
	isCatalog?: (path: string) => boolean;
}

export interface Alias {
	find: string | RegExp;
	replacement: string;
}
