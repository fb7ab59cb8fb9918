/**
 * The compiled form of a message: plain JSON, written by `parseMessage` at first use or at build
 * time, and read by the one formatter. Users store it, so a change needs a new `CATALOG_VERSION`.
 */

export const NUMBER = 1;
export const DATE = 2;
export const TIME = 3;
export const SELECT = 4;
export const PLURAL = 5;
export const ORDINAL = 6;
export const TAG = 7;

/** The `#` of a plural. */
export const COUNT = 0;

/** A format's name, or the `Intl` options that a skeleton stands for. */
export type Style = string | Record<string, unknown>;

/** Branches by selector. An exact selector has no `=`, so that a count finds it as an index. */
export type Branches = Record<string, MessageNode[]>;

export type BareNode = [name: string, kind?: undefined];
export type StyledNode = [
	name: string,
	kind: typeof NUMBER | typeof DATE | typeof TIME,
	style?: Style
];
export type SelectNode = [name: string, kind: typeof SELECT, branches: Branches];
export type PluralNode = [
	name: string,
	kind: typeof PLURAL | typeof ORDINAL,
	branches: Branches,
	offset?: number
];
export type TagNode = [name: string, kind: typeof TAG, content: MessageNode[]];

/** A node that the caller's values fill. */
export type Placeholder = BareNode | StyledNode | SelectNode | PluralNode | TagNode;

export type MessageNode = string | typeof COUNT | Placeholder;

/**
 * The leading 0 tells a message from a list of messages. `rules` is the tag whose plural rules
 * apply, given when the message was borrowed from another locale at build time.
 */
export type CompiledMessage = [mark: 0, nodes: MessageNode[], rules?: string];

export const isCompiled = (value: unknown): value is CompiledMessage =>
	Array.isArray(value) && value[0] === 0;

/** The tags that render as the HTML element of their name when no snippet is given. */
export const ELEMENT = /^(b|strong|i|em|u|s|code|small|su[bp]|mark|br)$/;
