import type { Entry } from '../../catalog/entry.js';
import type { PoMessage } from './parse.js';

/** How the texts of a PO file are spelled: in ICU, or as classic gettext. */
export interface Codec {
	/** The ICU text, or undefined for an untranslated message. May throw a `FileError`. */
	decode(message: PoMessage): string | undefined;
	/** The message with the entry's text in it. */
	encode(message: PoMessage, entry: Entry): PoMessage;
	/** Whether msgid already shows a translator this source text. */
	shows(message: PoMessage, source: string): boolean;
}

export const icuCodec = (inSourceLocale: boolean): Codec => ({
	decode: ({ id, strings: [text] }) => text || (inSourceLocale ? id : undefined),
	shows: ({ id }, source) => id === source,
	encode: (message, { text }) => ({
		...message,
		strings: message.plural === undefined ? [text] : message.strings.map(() => text)
	})
});

export const withFlag = (flags: string[], flag: string, on: boolean): string[] =>
	flags.includes(flag) === on ? flags : on ? [flag, ...flags] : flags.filter((f) => f !== flag);
