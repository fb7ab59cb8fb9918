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

export type LocaleOf<Translations> = keyof Translations & string;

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
	: From;

declare const described: unique symbol;

/** A message with its description, in generated types. Editors show both on hover. */
export interface Described<Text extends string = string, Description extends string = string> {
	[described]: [Text, Description];
}

export type Leaf = string | MessageFunction | Described;

/** A leaf as it would stand in a dictionary. */
export type TextOf<Message> = Message extends Described<infer Text> ? Text : Message;

type Names<Tree> = Tree extends readonly unknown[]
	? number extends Tree['length']
		? number
		: keyof Tree & `${number}`
	: keyof Tree & (string | number);

type Paths<Tree, Prefix extends string, WithTrees, Name = Names<Tree>> = Name extends keyof Tree &
	(string | number)
	? string extends Name
		? `${Prefix}${string}`
		: Tree[Name] extends Leaf
			? `${Prefix}${Name}`
			: | (WithTrees extends true ? `${Prefix}${Name}` : never)
				| (Tree[Name] extends object ? Paths<Tree[Name], `${Prefix}${Name}.`, WithTrees> : never)
	: never;

/** The key of every message. */
export type KeyOf<Messages> = unknown extends Messages ? string : Paths<Messages, '', false>;

/** The key of every message, subtree and list. */
export type PathOf<Messages> = unknown extends Messages ? string : Paths<Messages, '', true>;

type Child<Tree, Name> = Name extends keyof Tree
	? Tree[Name]
	: Name extends `${infer Index extends keyof Tree & number}`
		? Tree[Index]
		: never;

/** What stands under a key: the literal key first, then each way to split it at a dot. */
export type At<Tree, Key> = unknown extends Tree
	? unknown
	: Key extends unknown
		? [Child<Tree, Key>] extends [never]
			? Below<Tree, Key, ''>
			: Child<Tree, Key>
		: never;

type Below<Tree, Key, Skipped extends string> = Key extends `${infer Head}.${infer Rest}`
	? [Child<Tree, `${Skipped}${Head}`>] extends [never] | [Leaf]
		? Below<Tree, Rest, `${Skipped}${Head}.`>
		: At<Child<Tree, `${Skipped}${Head}`>, Rest> | Below<Tree, Rest, `${Skipped}${Head}.`>
	: never;
