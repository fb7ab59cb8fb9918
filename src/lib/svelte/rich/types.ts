import type { ComponentConstructorOptions, Snippet, SvelteComponent } from 'svelte';
import type { Descriptor } from '../../core/translate/inline.js';
import type { Calls } from '../../core/types/translate.js';
import type { At, KeyOf } from '../../core/types/translations.js';
import type { LooseValues, ValuesOf } from '../../core/types/values.js';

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

// A snippet may be given as a child of `<T>` or among `values`, so either may be left out of one.
type Snippets<Values> = string extends keyof Values
	? AnySnippets
	: { [Name in keyof Values]?: Extract<Values[Name], TagSnippet> };

type Data<Values> = {
	[
		Name in keyof Values as [Extract<Values[Name], TagSnippet>] extends [never] ? Name : never
	]: Values[Name];
} & Partial<Values>;

type KeyProps<Key, Values> = { key: Key; msg?: never } & Snippets<Values> &
	(Record<never, never> extends Data<Values> ? { values?: Values } : { values: Data<Values> });

/** Every other prop must fit this signature too, but only a snippet takes its parameter from it. */
type AnySnippets = Record<
	string,
	TagSnippet | string | { length?: never } | LooseValues | undefined
>;

export type TProps<Messages, Tag extends string, Key> =
	| ({ msg: Descriptor; key?: never; values?: LooseValues } & Record<
			string,
			TagSnippet | Descriptor | LooseValues | undefined
	  >)
	| KeyProps<Key, ValuesOf<At<Messages, Key>, RichFilling<Tag>>>;

/** The type of the `T` that `makeI18n` returns. Svelte's tools read generics off a constructor. */
export interface TComponent<Messages, Tag extends string> {
	new <Key extends KeyOf<Messages> = never>(
		options: ComponentConstructorOptions<TProps<Messages, Tag, Key>>
	): SvelteComponent<TProps<Messages, Tag, Key>>;
}

/** The type of the `T` that takes its instance as a prop. */
export interface UnboundTComponent {
	new <Messages, Tag extends string, Key extends KeyOf<Messages> = never>(
		options: ComponentConstructorOptions<
			{ i18n: { T: TComponent<Messages, Tag> } } & TProps<NoInfer<Messages>, NoInfer<Tag>, Key>
		>
	): SvelteComponent<{ i18n: { T: TComponent<Messages, Tag> } } & TProps<Messages, Tag, Key>>;
}
