import type * as features from '../../../runtime/core/features.js';
import { CREATE_ROUTING, MAKE_I18N, TRANSLATIONS } from './follow-module.js';
import type { MessageKind } from './message-kinds.js';
import type { Uses } from './uses.js';

/** The id of the module that needs a feature, or `true` if something else does. */
export type Need = string | boolean | undefined;

export type Needs = Record<keyof typeof features, Need>;

export interface Evidence {
	uses: Uses;
	/** Those of the project's catalogs, and of the texts in the code. */
	kinds: ReadonlySet<MessageKind>;
	isSplit: boolean;
	/** Whether a page may get a message of a later release, by a key that is made at run time. */
	meetsNewMessages: boolean;
}

/** A module that makes translators in a way that is not followed, for which nothing is left out. */
export const untracedUserOf = (uses: Uses): string | undefined =>
	uses.userOf('other', 'parser.makeI18n', 'core.createTranslator');

/** Which features an app needs. Where there is any doubt, it needs one. */
export function needsOf({ uses, kinds, isSplit, meetsNewMessages }: Evidence): Needs {
	const under =
		(owner: string) =>
		(...names: string[]): Need =>
			uses.userOf(...names.map((name) => `${owner}.${name}`));
	const member = under(`${MAKE_I18N}.result`);
	const option = under(`${MAKE_I18N}.options`);
	const routing = under(`${CREATE_ROUTING}.result`);
	const routingOption = under(`${CREATE_ROUTING}.options`);

	// These two make further translators, which are not followed.
	const call = (...names: string[]): Need => member(...names, 'extend', 'translator');
	const edits = member('addMessages', 'setMessages', 'removeMessages', 'removeLocale');
	const ownCatalogs =
		edits ?? member('extend') ?? uses.userOf(`${MAKE_I18N}.catalogs`, TRANSLATIONS);
	const holds = (kind: MessageKind): Need => ownCatalogs ?? (meetsNewMessages || kinds.has(kind));
	const dates =
		call('format.date', 'format.time', 'format.dateRange', 'format.relative') ?? holds('date');

	return {
		EXTEND: member('extend'),
		EDITS: edits,
		OTHER_LOCALES: member('load', 'translator'),
		PROPERTIES: call('m'),
		RICH: call('t.rich', 'T') ?? uses.userOf('compiled.T', 'parser.T'),
		RAW: call('t.raw'),
		FORMAT: call('format'),
		FORMAT_RELATIVE: call('format.relative'),
		DETECTORS: option('detect', 'persist'),
		FALLBACKS: option('fallback'),
		LOADERS: ownCatalogs ?? !isSplit,
		OWN_CATALOGS: ownCatalogs,
		PARSER: false,
		ROUTING: uses.userOf('kit'),
		STORES: uses.userOf('kit.handleSvelteI18n'),

		NUMBERS: call('format.number') ?? (holds('number') || holds('plural')),
		DATES: dates,
		STYLES: call('format') ?? (holds('number') || dates),
		PLURALS: holds('plural'),
		SELECTS: holds('select'),
		TAGS: holds('tag'),

		AUTOMATIC_LINKS: routingOption('links'),
		DOMAINS: routingOption('domains'),
		EXCLUDE: routingOption('exclude'),
		PATHNAMES: routingOption('pathnames'),
		PREFIXES: routingOption('prefixes'),
		PAGE_ALTERNATES: uses.userOf('kit.Localize.options.alternates'),
		ROUTING_RESOLVE: routing('resolve'),
		ROUTING_ALTERNATES: routing('alternates'),
		KIT_CHECKS: false
	};
}
