import { I18nError } from '../errors/i18n-error.js';
import { isPlain, parseMessage } from '../message/parse.js';
import { openCompiled } from './compiled-catalog.js';
import { isTree, type Tree } from './dictionary.js';
import type { Reader } from './reader.js';

// A dictionary may have a key named `default`. What a bundler's `import()` gives is not always
// marked as a module, but then its other exports are the keys of its default export.
function isModule(source: Tree, wasLoaded = false): boolean {
	const inner = source.default;
	if (!isTree(inner)) return false;
	if (Symbol.toStringTag in source) return true;
	return wasLoaded && Object.keys(source).every((name) => name === 'default' || name in inner);
}

/** Reads dictionaries of ICU text, and compiled catalogs too. */
export const icuReader: Reader = {
	open(source, locale, loaded) {
		if (!isTree(source) || source instanceof Promise) {
			throw new I18nError('bad-catalog', locale);
		}
		const messages = (isModule(source, loaded) ? source.default : source) as Tree;
		return typeof messages.runeglot === 'number' ? openCompiled(messages, locale) : messages;
	},
	parse: (text, tag) => (isPlain(text) ? text : parseMessage(text, tag))
};
