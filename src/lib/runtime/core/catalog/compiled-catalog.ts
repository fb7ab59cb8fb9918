import { I18nError } from '../errors/i18n-error.js';
import type { Tree } from './dictionary.js';

export const CATALOG_VERSION = 1;

declare const shape: unique symbol;

/**
 * A catalog from the Vite plugin or `runeglot compile`, with its fallbacks already in it.
 * `Messages` is the dictionary that it was compiled from, for type checking only.
 */
export interface CompiledCatalog<Messages = unknown> {
	/** The format version. */
	runeglot: number;
	/** A dictionary in which each text that is not plain is a compiled message. */
	messages: object;
	[shape]?: Messages;
}

/**
 * Where `t.raw` needs the source of messages that were compiled, the catalog keeps a copy of the
 * subtree under its key with this prefix.
 */
export const RAW_PREFIX = '\0';

/** The messages of a compiled catalog, or of a module whose default export is one. */
export function openCompiled(source: Tree, locale: string): Tree {
	const { runeglot, messages } = (source.default ?? source) as CompiledCatalog;
	if (runeglot === CATALOG_VERSION) return messages as Tree;
	if (!runeglot) throw new I18nError('not-compiled', locale);
	throw new I18nError('catalog-version', locale, undefined, `${runeglot}`);
}
