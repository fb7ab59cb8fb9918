import type { Descriptor, Template } from '../translate/inline.js';
import type { At, Described, KeyOf, Leaf, PathOf } from './translations.js';
import type { Filling, LooseValues, Rest, TextFilling, ValuesOf } from './values.js';

export interface TranslateOptions<Locale extends string = string> {
	/** Translates into this locale instead of the current one. Load it first. */
	locale?: Locale;
	/** ICU text to use if no catalog has the key. */
	default?: string;
}

/**
 * The calls that `t` and `t.rich` share. The keyed one comes last, because that is the one whose
 * error TypeScript shows.
 */
export interface Calls<Messages, Locale extends string, With extends Filling, Result> {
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
	// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it shows the text on hover
	<Key extends KeyOf<Messages>, Message = At<Messages, Key>>(
		key: Key,
		...rest: Rest<ValuesOf<At<Messages, Key>, With>, TranslateOptions<Locale>>
	): Result;
}

/** The type of `t`. */
export type Translate<Messages = unknown, Locale extends string = string> = Template<string> &
	Calls<Messages, Locale, TextFilling, string> & {
		/** Whether a key has a message, in this locale or a fallback. */
		has(key: string): boolean;
		/** The subtree, list or unformatted text under a key. */
		raw<Key extends PathOf<Messages>>(key: Key): Widened<At<Messages, Key>>;
		/** Tells apart two messages with the same text: t.context('verb')`Book`. */
		context(context: string): Template<string>;
	};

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
	: {
			readonly [Name in keyof Messages]: Property<Messages[Name], Locale>;
		} & Dotted<Messages, Locale>;

type Property<Node, Locale extends string> = Node extends Leaf
	? // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it shows the text on hover
		<Message = Node>(...rest: Rest<ValuesOf<Node, TextFilling>, TranslateOptions<Locale>>) => string
	: Properties<Node, Locale>;

/** A flat key `a.b` is reached as `m.a.b` too. */
type Dotted<Messages, Locale extends string> = {
	readonly [Head in HeadOf<keyof Messages>]: Properties<
		{
			[Key in keyof Messages as Key extends `${Head}.${infer Tail}` ? Tail : never]: Messages[Key];
		},
		Locale
	>;
};

type HeadOf<Key> = Key extends `${infer Head}.${string}` ? Head : never;

interface LooseProperties {
	readonly [name: string]: LooseProperties &
		((values?: LooseValues, options?: TranslateOptions) => string);
}
