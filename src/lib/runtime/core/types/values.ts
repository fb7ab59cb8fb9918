import type { MessageFunction } from '../catalog/dictionary.js';
import type { ArgumentKind, ArgumentsOf, TagsOf } from './icu.js';
import type { TextOf } from './translations.js';

/**
 * Stands in for that of mistake.ts. It shows in the type of `m`, so the declarations of a library
 * that exports `m` must be able to spell it out.
 */
type Mistake = { readonly mistake: never };

/** How one way of rendering fills tags and plain arguments. */
export interface Filling {
	tag: unknown;
	/** What a plain argument takes beside text and numbers. */
	argument: unknown;
	/** The tags that need no value. */
	optional: string;
}

export interface TextFilling extends Filling {
	tag: (content: string) => string;
	argument: never;
}

export type LooseValues = Record<string, unknown>;

type TypeOf<Kinds, With extends Filling> = 'number' extends Kinds
	? number | bigint
	: 'date' extends Kinds
		? Date | number | string
		: 'select' extends Kinds
			? string | number | boolean
			: string | number | bigint | With['argument'];

type Shape<Arguments, Tags, With extends Filling> = {
	[Name in Arguments extends [infer Name extends string, ArgumentKind] ? Name : never]: TypeOf<
		Arguments extends [Name, infer Kind] ? Kind : never,
		With
	>;
} & { [Name in Exclude<Tags & string, With['optional']>]: With['tag'] } & {
	[Name in Extract<Tags & string, With['optional']>]?: With['tag'];
};

type Spelled<T> = { [Name in keyof T]: T[Name] } & {};

/** The values of a message: inferred from literal text, declared by a function, or else loose. */
export type ValuesOf<Message, With extends Filling> = Inferred<TextOf<Message>, With>;

type Inferred<Message, With extends Filling> = string extends Message
	? LooseValues
	: [Message] extends [string]
		? [ArgumentsOf<Message> | TagsOf<Message>] extends [never]
			? Record<string, 'This message takes no values.' & Mistake>
			: Spelled<Shape<ArgumentsOf<Message>, TagsOf<Message>, With>>
		: [Message] extends [MessageFunction]
			? unknown extends Parameters<Message>[0]
				? LooseValues
				: NonNullable<Parameters<Message>[0]> extends never
					? LooseValues
					: Parameters<Message>[0]
			: LooseValues;

/** What follows the key in a call. The values may be left out if none is required. */
export type Rest<Values, Options> =
	Record<never, never> extends Values
		? [values?: Values, options?: Options]
		: [values: Values, options?: Options];
