/** Reads a message's arguments and tags from its text, in the type system. */

type Blank = ' ' | '\t' | '\n' | '\r';
type Trim<S> = S extends `${Blank}${infer Rest}` | `${infer Rest}${Blank}` ? Trim<Rest> : S;

/** The text without what apostrophes quote. */
type Unquoted<S, Done extends string = ''> = S extends `${infer Before}'${infer After}`
	? After extends `'${infer Rest}` | `#'${infer Rest}`
		? Unquoted<Rest, `${Done}${Before}`>
		: After extends `${'{' | '}' | '<' | '>'}${string}`
			? Unquoted<AfterQuote<After>, `${Done}${Before}`>
			: Unquoted<After, `${Done}${Before}`>
	: `${Done}${S & string}`;

type AfterQuote<S> = S extends `${string}'${infer After}`
	? After extends `'${infer Rest}`
		? AfterQuote<Rest>
		: After
	: '';

export type ArgumentKind = 'plain' | 'number' | 'date' | 'select';

// Braces alternate: one in text opens an argument, and one in an argument opens a branch of text.
// So it is enough to track which of the two the reader is in, with each brace changing sides.
type Scan<S, InText = true, Found = never> = S extends `${infer Before}{${infer After}`
	? Side<Before, InText> extends true
		? Scan<After, false, Found | Argument<After>>
		: Scan<After, true, Found>
	: Found;

type Side<S, InText> = S extends `${string}}${infer Rest}`
	? Side<Rest, InText extends true ? false : true>
	: InText;

type Argument<S> = S extends `${infer Head}}${string}`
	? Head extends `${infer Name},${infer Rest}`
		? [Trim<Name>, KindOf<Trim<Rest>>]
		: [Trim<Head>, 'plain']
	: never;

type KindOf<S> = S extends `${'plural' | 'selectordinal' | 'number'}${string}`
	? 'number'
	: S extends `${'date' | 'time'}${string}`
		? 'date'
		: 'select';

type ScanTags<S, Found = never> = S extends `${string}<${infer After}`
	? ScanTags<After, Found | Tag<After>>
	: Found;

type Tag<S> = S extends `${infer Inside}>${infer Rest}`
	? Inside extends `${infer Name}/`
		? TagName<Trim<Name>>
		: Rest extends `${string}</${Inside}>${string}`
			? TagName<Inside>
			: never
	: never;

type TagName<S> = S extends '' | `${string}${Blank | '<' | '/' | '@' | '=' | ':' | '{'}${string}`
	? never
	: S;

/** A union of `[name, kind]`. */
export type ArgumentsOf<Text> = Text extends `${string}{${string}` ? Scan<Unquoted<Text>> : never;

/** A union of names. */
export type TagsOf<Text> = Text extends `${string}<${string}` ? ScanTags<Unquoted<Text>> : never;
