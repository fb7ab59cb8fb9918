import type { Descriptor, Template } from '../translate/inline.js';
import type { At, Child, Described, IsKey, KeyOf, Leaf, Names, PathOf } from './translations.js';
import type { Filling, LooseValues, Rest, TextFilling, ValuesOf } from './values.js';

export interface TranslateOptions<Locale extends string = string> {
	/** Translates into this locale instead of the current one. Load it first. */
	locale?: Locale;
	/** ICU text to use if no catalog has the key. */
	default?: string;
	/** An IANA zone for this call's dates and times, in place of the `timeZone` option. */
	timeZone?: string;
}

/* eslint-disable @typescript-eslint/no-unused-vars -- `Message` is there to be seen on hover */

type KeyedRest<Message, Locale extends string, With extends Filling> = Rest<
	ValuesOf<Message, With>,
	TranslateOptions<Locale>
>;

type Several<Union, All = Union> = Union extends unknown
	? [All] extends [Union]
		? false
		: true
	: never;

/**
 * The values of a key. For a wrong one the checker puts all keys in its place, and working out the
 * values of them all would be slow and bury the error. `infer` hides the key's constraint likewise.
 */
export type ValuesAt<Messages, Key, With extends Filling> = [Key] extends [infer Own]
	? [KeyOf<Messages>, true] extends [Own, Several<Own>]
		? LooseValues
		: ValuesOf<At<Messages, Own>, With>
	: never;

type Needing<Values> = Record<never, never> extends Values ? unknown : { needsValues: Values };

/**
 * The calls that `t` and `t.rich` share. The first takes nearly every right call, and looks at that
 * key alone. The last two list all keys, which is slow, but gives an editor its suggestions. Of
 * four or more that fail, TypeScript shows only the last one's error, which they are written for.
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
	/** Translates the first key that exists. Only the last is sure to. */
	(
		keys: readonly [...string[], KeyOf<Messages>],
		values?: LooseValues,
		options?: TranslateOptions<Locale>
	): Result;
	/** Translates the first key that exists. */
	(
		keys: readonly KeyOf<Messages>[],
		values?: LooseValues,
		options?: TranslateOptions<Locale>
	): Result;
	/** Translates a key that needs no values. */
	<Key extends KeyOf<Messages>>(key: Key & Needing<ValuesAt<Messages, Key, With>>): Result;
	/** Translates a key with values. */
	<Key extends KeyOf<Messages>>(
		key: Key,
		values: NoInfer<ValuesAt<Messages, Key, With>>,
		options?: TranslateOptions<Locale>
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
