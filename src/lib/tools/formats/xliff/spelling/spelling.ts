import { printText, textOf, type Content } from '../content.js';
import type { Version } from '../version.js';

/** Gives ICU text as the XML inside a `<source>` or `<target>`. */
export type Print = (text: string) => string;

/** How one unit spells placeholders. Both throw a `FileError` at what the other side cannot hold. */
export interface Spelling {
	read(content: Content): string;
	print: Print;
}

/** ICU as it is. */
export const icuSpelling = (source: Content, version: Version): Spelling => ({
	read: (content) => textOf(content, source),
	print: (text) => printText(text, version)
});
