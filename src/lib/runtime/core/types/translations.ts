import type { CompiledCatalog } from '../catalog/compiled-catalog.js';
import type { Dictionary, MessageFunction } from '../catalog/dictionary.js';

/**
 * A dictionary, a compiled catalog or a loader. `object` lets interfaces in and spares the checker
 * a walk through every locale; `Dictionary` types the parameters of message functions.
 */
export type Source = object | Dictionary;

/** A compiled catalog, or a loader of one: an `import()` or a `fetch`. */
export type CompiledSource =
	CompiledCatalog | (() => Promise<CompiledCatalog | { default: CompiledCatalog } | Response>);

/** The dictionary that a source stands for, or `unknown` if its type does not tell. */
export type MessagesOf<From> = From extends () => Promise<infer Loaded>
	? 0 extends 1 & Loaded
		? unknown
		: Loaded extends Response
			? unknown
			: Uncompiled<Loaded extends { default: infer Export extends object } ? Export : Loaded>
	: Uncompiled<From>;

type Uncompiled<From> = From extends { runeglot: number }
	? From extends CompiledCatalog<infer Messages>
		? Messages
		: unknown
	: string extends keyof From
		? unknown
		: From;

declare const described: unique symbol;

/** A message with its description, in generated types. Editors show both on hover. */
export interface Described<Text extends string = string, Description extends string = string> {
	[described]: [Text, Description];
}

export type Leaf = string | MessageFunction | Described;

/** A leaf as it would stand in a dictionary. */
export type TextOf<Message> = Message extends Described<infer Text> ? Text : Message;

// The checker builds `keyof` anew wherever it is written, which for thousands of flat keys is
// slow. Behind a condition it is built once.
export type Names<Tree> = Tree extends readonly unknown[]
	? number extends Tree['length']
		? number
		: keyof Tree & `${number}`
	: Exclude<keyof Tree, symbol>;

type Spellings<Tree> = Tree extends unknown ? `${Extract<Names<Tree>, string | number>}` : never;

type Paths<Tree, Prefix extends string, WithTrees> =
	string extends Names<Tree>
		? `${Prefix}${string}`
		: {
				[Name in Names<Tree> & keyof Tree]: Tree[Name] extends Leaf
					? `${Prefix}${Name & (string | number)}`
					: PathsBelow<Tree[Name], `${Prefix}${Name & (string | number)}`, WithTrees>;
			}[Names<Tree> & keyof Tree];

type PathsBelow<Node, Path extends string, WithTrees> = Node extends Leaf
	? Path
	: | (WithTrees extends true ? Path : never)
		| (Node extends object ? Paths<Node, `${Path}.`, WithTrees> : never);

/** The key of every message. */
export type KeyOf<Messages> = unknown extends Messages ? string : Paths<Messages, '', false>;

/** The key of every message, subtree and list. */
export type PathOf<Messages> = unknown extends Messages ? string : Paths<Messages, '', true>;

export type Child<Tree, Name extends string> = Tree extends readonly (infer Item)[]
	? Name extends Spellings<Tree>
		? Name extends keyof Tree
			? Tree[Name]
			: Item
		: never
	: string extends Names<Tree>
		? Tree[keyof Tree]
		: Name extends Spellings<Tree>
			? Tree extends { readonly [_ in Name]: infer Node }
				? Node
				: never
			: never;

/** What stands under a key: the literal key first, then each way to split it at a dot. */
export type At<Tree, Key> = unknown extends Tree
	? unknown
	: Key extends string
		? [Child<Tree, Key>] extends [never]
			? Below<Tree, Key, ''>
			: Child<Tree, Key>
		: never;

type Below<Tree, Key, Skipped extends string> = Key extends `${infer Head}.${infer Rest}`
	? [Child<Tree, `${Skipped}${Head}`>] extends [never] | [Leaf]
		? Below<Tree, Rest, `${Skipped}${Head}.`>
		: At<Child<Tree, `${Skipped}${Head}`>, Rest> | Below<Tree, Rest, `${Skipped}${Head}.`>
	: never;

/** Whether each `Key` names a message, found without listing all keys. */
export type IsKey<Messages, Key> = unknown extends Messages
	? true
	: Key extends unknown
		? [Extract<At<Messages, Key>, Leaf>] extends [never]
			? false
			: true
		: never;
