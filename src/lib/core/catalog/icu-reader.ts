import { isPlain, parseMessage } from '../message/parse.js';
import { openCompiled } from './compiled-catalog.js';
import { isTree, type Tree } from './dictionary.js';
import type { Reader } from './reader.js';

// A dictionary may have a key named `default`. A bundler's module is not always marked as one,
// but then its other exports are the keys of its default export.
const isModule = (source: Tree): boolean =>
	isTree(source.default) &&
	(Symbol.toStringTag in source ||
		Object.keys(source).every((name) => name === 'default' || name in (source.default as Tree)));

/** Reads dictionaries of ICU text, and compiled catalogs too. */
export const icuReader: Reader = {
	open(source, locale, loaded) {
		if (!isTree(source)) throw new TypeError(`${locale} must be a dictionary, not ${source}`);
		const messages = (loaded && isModule(source) ? source.default : source) as Tree;
		return typeof messages.runeglot === 'number' ? openCompiled(messages, locale) : messages;
	},
	parse: (text, tag) => (isPlain(text) ? text : parseMessage(text, tag))
};
