/** Tells a key from what is none, by looking at that key alone wherever it can. */
import type { Descriptor } from '../translate/inline.js';
import type { Mistake } from './mistake.js';
import type { At, IsKey, KeyOf } from './translations.js';
import type { Filling, LooseValues, ValuesOf } from './values.js';

/** Whether part of a string is only known at run time, as in `size.${string}`. */
type IsPattern<Key extends string> = Record<never, never> extends Record<Key, true> ? true : false;

/** Those of `Keys` that a pattern may turn out to be. A plain `string` says too little to count. */
export type Matching<Keys, Pattern extends string> = string extends Pattern
	? never
	: IsPattern<Pattern> extends true
		? Extract<Keys, Pattern>
		: never;

/** What is wrong with a key, or `never`. */
type FaultIn<Messages, Key> = Key extends string
	? IsKey<Messages, Key> extends true
		? never
		: FaultInUnknown<Messages, Key>
	: Key extends Descriptor
		? never
		: `A key is a string, and this may be ${Key extends null | undefined ? Key : 'something else'}.` &
				Mistake;

type FaultInUnknown<Messages, Key extends string> = string extends Key
	? 'A plain string may be no key. To look it up at run time, pass { id: theString }.' & Mistake
	: IsPattern<Key> extends true
		? [Matching<KeyOf<Messages>, Key>] extends [never]
			? 'No message has a key of this form.' & Mistake
			: never
		: [At<Messages, Key>] extends [never]
			? `No message has the key ${Key}.` & Mistake
			: `${Key} is a group of messages. Name one of them, or read them all with t.raw.` & Mistake;

/** The parameter that takes `Key`: `Right` if it is a key, and else a sentence that says why not. */
export type Checked<Messages, Key, Right = Key> = [FaultIn<Messages, Key>] extends [never]
	? Right
	: NoInfer<FaultIn<Messages, Key>>;

type Several<Union, All = Union> = Union extends unknown
	? [All] extends [Union]
		? false
		: true
	: never;

/** Tested in this order, since listing all keys is slow. */
type IsEveryKey<Messages, Key> =
	true extends Several<Key> ? ([KeyOf<Messages>] extends [Key] ? true : false) : false;

/**
 * The values of a key. They are loose where the message is not known, and for the union of all
 * keys, which would be slow to work out. `infer` hides the key's constraint from the checker.
 */
export type ValuesAt<Messages, Key, With extends Filling> = [Key] extends [infer Own extends string]
	? IsEveryKey<Messages, Own> extends true
		? LooseValues
		: false extends IsKey<Messages, Own>
			? LooseValues
			: ValuesOf<At<Messages, Own>, With>
	: LooseValues;
