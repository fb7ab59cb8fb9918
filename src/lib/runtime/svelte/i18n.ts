import type { CompiledCatalog } from '../core/catalog/compiled-catalog.js';
import type { Dictionary } from '../core/catalog/dictionary.js';
import type { Format } from '../core/format/format.js';
import type { Options } from '../core/options.js';
import type { Properties, Translate } from '../core/types/translate.js';
import type { Leaf, MessagesOf, Source } from '../core/types/translations.js';
import type { Detector } from './detectors.js';
import type { Rich, TagSnippet, TComponent } from './rich/types.js';

export interface I18nOptions<
	Locale extends string = string,
	Tag extends string = string
> extends Options<Locale> {
	/** Snippets for tags, used where a call gives none. */
	tags?: Record<Tag, TagSnippet>;
	/** Where to look for the first locale, in order: `[fromStorage(), fromNavigator()]`. */
	detect?: readonly Detector[];
	/** Remembers a switch: `true` through the cookie and storage detectors, or your own way. */
	persist?: boolean | ((locale: Locale) => void);
	/** Whether to keep `<html lang dir>` current. The default is `true`. */
	document?: boolean;
}

export interface LocaleState<Locale extends string = string> {
	/** The locale on screen, as the translations spell it. Assign it to switch. */
	current: Locale;
	readonly list: readonly Locale[];
	/** The canonical BCP 47 tag of the current locale. */
	readonly tag: string;
	readonly dir: 'ltr' | 'rtl';
	/** The locale that is being loaded for a switch, if any. */
	readonly pending: Locale | undefined;
}

export interface RichTranslate<
	Messages,
	Locale extends string,
	Tag extends string
> extends Translate<Messages, Locale> {
	/** For `{@render}`: each tag renders the snippet of its name. */
	rich: Rich<Messages, Locale, Tag>;
}

/** The ways to show a set of messages. */
export interface Translating<Locale extends string, Messages, Tag extends string> {
	/** Translates to a string. */
	t: RichTranslate<Messages, Locale, Tag>;
	/** Keys as properties: `m.inbox.count({ n })`. */
	m: Properties<Messages, Locale>;
	/** Renders a message, with its children as the snippets. */
	T: TComponent<Messages, Tag>;
	format: Format;
}

/**
 * What `makeI18n` returns. Every member is reactive, and works destructured.
 * @typeParam Given What a locale's messages may be given as.
 */
export interface I18n<
	Locale extends string = string,
	Messages = unknown,
	Tag extends string = never,
	Given = Source,
	Default = Locale
> extends Translating<Locale, Messages, Tag> {
	locale: LocaleState<Locale>;
	/**
	 * Switches at once if the catalog is loaded, else when it and its fallbacks have arrived. The
	 * last call wins. Rejects, with the old language still in place, if a catalog fails to load.
	 */
	setLocale(locale: Locale): Promise<void>;
	/** Resolves when the first locale is loaded. */
	ready: Promise<void>;
	/** Loads a locale without switching to it. */
	load(locale: Locale): Promise<void>;
	/** Loads a locale and translates into it alone, for e-mails and jobs. */
	translator(
		locale: Locale | (string & {})
	): Promise<Translating<Locale, Messages, Tag> & { dir: 'ltr' | 'rtl' }>;
	/** Merges messages into a locale, which may be a new one. */
	addMessages(locale: Locale | (string & {}), messages: Exclude<Given, () => unknown>): void;
	/** Replaces a locale's messages, with a dictionary or a loader. */
	setMessages(locale: Locale | (string & {}), messages: Given): void;
	/** Removes a message, or all under a key. */
	removeMessages(locale: Locale | (string & {}), key: string): void;
	/** Removes a locale, switching to the default if it is current. The default is only emptied. */
	removeLocale(locale: Locale | (string & {})): void;
	/** Adds messages that live beside a component. They come before the instance's own. */
	extend<const Own extends Record<string, Given | Dictionary>>(
		translations: Own & (Own extends Record<string, Given> ? unknown : FromJson<Own>)
	): Translating<Locale, Extended<Own, Default, Messages>, Tag>;
}

/**
 * The plugin compiles an imported `.i18n.json`, whose type is still that of its text. Such text is
 * a `string`, while text written in the call, which nothing compiles, is a literal.
 */
type FromJson<Own> = string extends TextsIn<Own> ? unknown : Record<keyof Own, CompiledCatalog>;

type TextsIn<Node> = Node extends readonly (infer Item)[]
	? TextsIn<Item>
	: Node extends object
		? string extends keyof Node
			? never
			: TextsIn<Node[keyof Node]>
		: Node;

/** The extension's messages in the default locale, or failing that in any, over the instance's. */
type Extended<Own, Default, Parent> =
	MessagesOf<Own[Default extends keyof Own ? Default : keyof Own]> extends infer Messages
		? unknown extends Messages | Parent
			? unknown
			: Overlaid<Messages, Parent>
		: never;

type Overlaid<Own, Parent> = Omit<Parent, keyof Own> & {
	[Key in keyof Own]: Own[Key] extends Leaf | readonly unknown[]
		? Own[Key]
		: Key extends keyof Parent
			? Overlaid<Own[Key], Parent[Key]>
			: Own[Key];
};

/** The locales of an instance: `GetLocaleType<typeof i18n>`. */
export type GetLocaleType<Instance extends { locale: { current: string } }> =
	Instance['locale']['current'];

/** The type of `makeI18n`, for translations given as `Given`. */
export type MakeI18n<Given> = <
	const Translations extends Record<string, Given>,
	Default extends keyof Translations & string,
	Tag extends string = never
>(
	translations: Translations,
	defaultLocale: Default,
	options?: I18nOptions<NoInfer<keyof Translations & string>, Tag>
) => I18n<keyof Translations & string, MessagesOf<Translations[Default]>, Tag, Given, Default>;
