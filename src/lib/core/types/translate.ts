import type { Descriptor, Template } from '../translate/inline.js';
import type { At, Child, Described, IsKey, KeyOf, Leaf, Names, PathOf } from './translations.js';
import type { Filling, LooseValues, Rest, TextFilling, ValuesOf } from './values.js';

export interface TranslateOptions<Locale extends string = string> {
	/** Translates into this locale instead of the current one. Load it first. */
	locale?: Locale;
	/** ICU text to use if no catalog has the key. */
	default?: string;
}

/* eslint-disable @typescript-eslint/no-unused-vars -- `Message` is there to be seen on hover */

type KeyedRest<Message, Locale extends string, With extends Filling> = Rest<
	ValuesOf<Message, With>,
	TranslateOptions<Locale>
>;

/**
 * The calls that `t` and `t.rich` share. The keyed one stands twice. The first takes every right
 * call, and looks at that key alone. The last lists all keys, which is slow, but it is the one
 * whose error TypeScript shows, and it gives an editor its suggestions.
 */
export interface Calls<Messages, Locale extends string, With extends Filling, Result> {
	/** Translates a key. */
	<Key extends string, Message = At<Messages, Key>>(
		key: Key,
		...rest: false extends IsKey<Messages, Key>
			? [noSuchKey: never]
			: KeyedRest<At<Messages, Key>, Locale, With>
	): Result;
	/** Translates text that `msg`, `plural`, `ordinal` or `select` marked. */
	(message: Descriptor, values?: LooseValues, options?: TranslateOptions<Locale>): Result;
	/** Translates a key that need not exist. */
	(
		key: string | readonly string[],
		values: LooseValues | undefined,
		options: TranslateOptions<Locale> & { default: string }
	): Result;
	/** Translates the first key that exists. */
	(
		keys: readonly [...string[], KeyOf<Messages>] | readonly KeyOf<Messages>[],
		values?: LooseValues,
		options?: TranslateOptions<Locale>
	): Result;
	/** Translates a key. */
	<Key extends KeyOf<Messages>>(
		key: Key,
		// Inferred anew, or the checker would work out the values of every message at each call.
		...rest: KeyedRest<[Key] extends [infer Own] ? At<Messages, Own> : never, Locale, With>
	): Result;
}

/** The type of `t`. An intersection would compare the calls' parameters, and so list all keys. */
export interface Translate<Messages = unknown, Locale extends string = string>
	extends Template<string>, Calls<Messages, Locale, TextFilling, string> {
	/** Whether a key has a message, in this locale or a fallback. */
	has(key: string): boolean;
	/** The subtree, list or unformatted text under a key. */
	raw<Key extends string>(
		key: [At<Messages, Key>] extends [never] ? PathOf<Messages> : Key
	): Widened<At<Messages, Key>>;
	/** Tells apart two messages with the same text: t.context('verb')`Book`. */
	context(context: string): Template<string>;
}

/** Another locale has other text, and perhaps lists of another length. */
type Widened<Tree> = Tree extends string | Described
	? string
	: Tree extends Leaf
		? Tree
		: Tree extends readonly (infer Item)[]
			? readonly Widened<Item>[]
			: Tree extends object
				? { readonly [Name in keyof Tree]: Widened<Tree[Name]> }
				: Tree;

/** The type of `m`. Mapping the dictionary's own properties keeps their comments for hovers. */
export type Properties<Messages, Locale extends string> = unknown extends Messages
	? LooseProperties
	: { readonly [Name in keyof Messages]: Property<Messages[Name], Locale> } & Dotted<
			Messages,
			Names<Messages>,
			'',
			Locale
		>;

type Property<Node, Locale extends string> = Node extends Leaf
	? <Message = Node>(...rest: KeyedRest<Node, Locale, TextFilling>) => string
	: Properties<Node, Locale>;

/** A flat key `a.b` is reached as `m.a.b` too. Keys with one head make one `Key`, their union. */
type Dotted<Messages, Keys, Prefix extends string, Locale extends string> = {
	readonly [Key in Keys & string as HeadOf<Key>]: Tails<
		Messages,
		TailOf<Key>,
		`${Prefix}${HeadOf<Key>}.`,
		Locale
	>;
};

type Tails<Messages, Keys extends string, Prefix extends string, Locale extends string> = {
	readonly [Key in Keys]: Property<Child<Messages, `${Prefix}${Key}`>, Locale>;
} & Dotted<Messages, Keys, Prefix, Locale>;

type TailOf<Key> = Key extends `${string}.${infer Tail}` ? Tail : never;

type HeadOf<Key> = Key extends `${infer Head}.${string}` ? Head : never;

interface LooseProperties {
	readonly [name: string]: LooseProperties &
		((values?: LooseValues, options?: TranslateOptions) => string);
}
