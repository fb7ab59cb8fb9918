import type { ComponentConstructorOptions, Snippet, SvelteComponent } from 'svelte';
import type { Descriptor } from '../../core/translate/inline.js';
import type { Checked, ValuesAt } from '../../core/types/keys.js';
import type { Calls } from '../../core/types/translate.js';
import type { KeyOf } from '../../core/types/translations.js';
import type { LooseValues } from '../../core/types/values.js';

/** A tag's snippet. It gets the tag's content as a snippet. */
export type TagSnippet = Snippet<[content: Snippet]>;

type Element = 'b' | 'strong' | 'i' | 'em' | 'u' | 's' | 'code' | 'small' | 'sub' | 'sup' | 'mark';

interface RichFilling<Tag extends string> {
	tag: TagSnippet;
	argument: Snippet;
	optional: Element | 'br' | Tag;
}

/** The type of `t.rich`. */
export type Rich<Messages, Locale extends string, Tag extends string> = Calls<
	Messages,
	Locale,
	RichFilling<Tag>,
	ReturnType<Snippet>
>;

/** Every other prop must fit this signature too, but only a snippet takes its parameter from it. */
type AnySnippets = Record<string, TagSnippet | string | object | undefined>;

/** What is not `Given` in `values` must be a snippet among the props, as a child of `<T>` is. */
type KeyProps<Key, Values, Given extends PropertyKey> = {
	key: Key;
	msg?: never;
	values?: { [Name in Given]: unknown } & NoInfer<Partial<Values>>;
} & NoInfer<
	string extends keyof Values
		? AnySnippets
		: { [Name in keyof Values as Exclude<Name, Given>]: Extract<Values[Name], TagSnippet> }
>;

/** A key, or a pattern that some key has. Anything else is checked against the list of all keys. */
type KeyProp<Messages, Key> = [Key] extends [Checked<Messages, Key>] ? Key : KeyOf<Messages>;

type TProps<Messages, Tag extends string, Key, Given extends PropertyKey> =
	| ({ msg: Descriptor; key?: never; values?: LooseValues } & AnySnippets)
	| KeyProps<KeyProp<Messages, Key>, ValuesAt<Messages, Key, RichFilling<Tag>>, Given>;

/** The type of the `T` that `makeI18n` returns. Svelte's tools read generics off a constructor. */
export interface TComponent<Messages, Tag extends string> {
	new <Key extends string = never, Given extends PropertyKey = never>(
		options: ComponentConstructorOptions<TProps<Messages, Tag, Key, Given>>
	): SvelteComponent<TProps<Messages, Tag, Key, Given>>;
}

/** The type of the `T` that takes its instance as a prop. */
export interface UnboundTComponent {
	new <
		Messages,
		Tag extends string,
		const Key extends string = never,
		Given extends PropertyKey = never
	>(
		options: ComponentConstructorOptions<
			{ i18n: { T: TComponent<Messages, Tag> } } & TProps<
				NoInfer<Messages>,
				NoInfer<Tag>,
				Key,
				Given
			>
		>
	): SvelteComponent<
		{ i18n: { T: TComponent<Messages, Tag> } } & TProps<Messages, Tag, Key, Given>
	>;
}
