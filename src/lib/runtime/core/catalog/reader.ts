import type { MessageNode } from '../message/message.js';
import type { Tree } from './dictionary.js';

/** All that differs between the entry point with the parser and the one without. */
export interface Reader {
	/** The messages in what a user gave, or a loader returned. */
	open(source: Tree, locale: string, loaded?: boolean): Tree;
	/** Absent where every text is already compiled. Gives a plain text back as it is. */
	parse?(text: string, tag: string): string | MessageNode[];
}
