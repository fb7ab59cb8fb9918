import type { Descriptor, Template } from '../translate/inline.js';
import type { Checked, Matching, ValuesAt } from './keys.js';
import type { Mistake } from './mistake.js';
import type { At, Child, Described, KeyOf, Leaf, Names, PathOf } from './translations.js';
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

/** Makes a key's parameter refuse it, if its message has values that must be given. */
type Needing<Values> = Record<never, never> extends Values ? unknown : { needsValues: Values };

type OrUndefined<Values> = Record<never, never> extends Values ? Values | undefined : Values;

/**
 * When several overloads refuse a call, the error begins "No overload matches this call", and the
 * cause comes lines later. But one that wants another number of arguments is not counted. So each
 * overload ends in this rest parameter, which takes it out of every call that it is not meant for.
 */
type OnlyIf<IsMeant, Rest extends unknown[] = []> = IsMeant extends true
	? Rest
	: [never, never, never, never];

/** Whether a type parameter with the default `never` was found in the arguments. */
type WasGiven<Inferred> = [Inferred] extends [never] ? false : true;

type IsOneKey<Key> = [Key] extends [Descriptor | readonly unknown[]] ? false : true;

/** Anything, so that a wrong argument keeps its own type, and a string its spelling. */
type Argument = string | NonNullable<unknown> | null | undefined;

/** No argument has this type, but `Join` is inferred from a list, even one of generic keys. */
type ListProbe<Join> = { join: Join } & Mistake;

/** The calls that `t` and `t.rich` share. The first two look at their key alone, and so are quick. */
export interface Calls<Messages, Locale extends string, With extends Filling, Result> {
	/** Translates a key. */
	<Key extends Argument, Message = At<Messages, Key>>(
		key: Checked<Messages, Key, Key & NoInfer<Needing<ValuesAt<Messages, Key, With>>>>,
		...rest: OnlyIf<IsOneKey<Key>>
	): Result;
	/** Translates a key with values. */
	<Key extends Argument, Message = At<Messages, Key>>(
		key: Checked<Messages, Key>,
		values: NoInfer<OrUndefined<ValuesAt<Messages, Key, With>>>,
		...rest: OnlyIf<IsOneKey<Key>, [options?: TranslateOptions<Locale>]>
	): Result;
	/** Translates what `msg` or `plural` marked, or as `{ id }` a key that is only known at run time. */
	<Id = never>(
		message: Descriptor & { id: Id },
		...rest: OnlyIf<WasGiven<Id>, [values?: LooseValues, options?: TranslateOptions<Locale>]>
	): Result;
	/** Translates a key that need not exist. */
	<Default = never>(
		key: string | readonly string[],
		values: LooseValues | undefined,
		options: TranslateOptions<Locale> & { default: string } & { default: Default },
		...rest: OnlyIf<undefined extends Default ? false : WasGiven<Default>>
	): Result;
	/** Translates the first key that exists. Only the last is sure to. */
	<Last extends string = never, Join = never>(
		keys:
			| readonly [...string[], KeyOf<Messages> | Checked<Messages, Last>]
			| readonly KeyOf<Messages>[]
			| ListProbe<Join>,
		...rest: OnlyIf<WasGiven<Join>, [values?: LooseValues, options?: TranslateOptions<Locale>]>
	): Result;
	/**
	 * Takes part in no call, where `Listed` has its default. It lists all keys, for an editor's
	 * suggestions and for `Parameters<typeof t>`, where `Listed` is its constraint.
	 */
	<Key extends KeyOf<Messages>, Listed extends boolean = false>(
		key: Key,
		...rest: OnlyIf<
			true extends Listed ? true : false,
			[values: NoInfer<ValuesAt<Messages, Key, With>>, options?: TranslateOptions<Locale>]
		>
	): Result;
}

interface TemplateCall {
	/** Translates text that is written in place. */
	<Text>(
		text: Text,
		...values: OnlyIf<[Text] extends [TemplateStringsArray] ? true : false, unknown[]>
	): string;
}

/** The type of `t`. An intersection would compare the calls' parameters, and so list all keys. */
export interface Translate<Messages = unknown, Locale extends string = string>
	extends TemplateCall, Calls<Messages, Locale, TextFilling, string> {
	/** Whether a key has a message, in this locale or a fallback. */
	has(key: string): boolean;
	/** The subtree, list or unformatted text under a key. */
	raw<Key extends string>(
		key: [RawAt<Messages, Key>] extends [never] ? PathOf<Messages> : Key
	): Widened<RawAt<Messages, Key>>;
	/** Tells apart two messages with the same text: t.context('verb')`Book`. */
	context(context: string): Template<string>;
}

type RawAt<Messages, Key extends string> = [At<Messages, Key>] extends [never]
	? At<Messages, Nearest<Matching<PathOf<Messages>, Key>>>
	: At<Messages, Key>;

/** `faq.${string}` stands for the members of `faq`, and not for all that lies below them. */
type Nearest<Paths> = Exclude<Paths, `${Paths & string}.${string}`>;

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
