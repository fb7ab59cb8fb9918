import { checkTextInCode, scanProblems, unparsedFiles } from '../check/code.js';
import { describeFinding, type Finding } from '../../catalog/finding.js';
import { withSeverities } from '../../project/options/severity.js';
import { isKeyedByText, isOnlyKey, standInFor } from '../edit/keys.js';
import { addBlank } from '../edit/locales.js';
import { fileAt, homeOfNewKey } from '../edit/placement.js';
import { drop, markTranslations, put, updateShownSource } from '../edit/put.js';
import { requireEditable } from '../edit/remove.js';
import { describe } from '../edit/set.js';
import { ProjectError } from '../../catalog/project-error.js';
import { hasText } from '../../project/coverage.js';
import { requireReadable } from '../../project/problems.js';
import { tracked } from '../../project/progress.js';
import type { Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { Usage } from '../../project/usage.js';
import { carryOver } from './carry-over.js';
import { Predecessors } from './predecessors.js';
import { requireCertainty } from './prune.js';
import { foreignReferences } from './references.js';
import { wantedIn, type Wanted } from './wanted.js';

export interface ExtractOptions {
	/** Removes the keys that no code uses, from every locale. */
	prune?: boolean;
	/** Prunes even though some call's key is only known at run time. */
	force?: boolean;
}

export interface ExtractResult {
	added: string[];
	/** Reworded messages whose old translations were copied, marked for review. */
	carried: { from: string; to: string; locales: string[] }[];
	removed: string[];
	/** The keys that no code uses and that are still there. */
	unused: string[];
	/** Code that could not be read. */
	findings: Finding[];
}

export async function extract(
	store: Store,
	sources: Sources,
	{ prune = false, force = false }: ExtractOptions
): Promise<ExtractResult> {
	const scanned = await sources.scan();
	requireReadable(store);
	const usage = new Usage(scanned, store.config.keep);
	const wanted = wantedIn(scanned);
	const fresh = wanted.filter((each) => each.isNeeded && lacksText(store, each));
	const pruned = prune
		? [...new Set(store.locales.flatMap((locale) => [...store.entries(locale).keys()]))].filter(
				(key) => !usage.mayUse(key)
			)
		: [];
	if (pruned.length) requireCertainty(store, scanned, force);
	requireEditable(store, pruned);
	requireValid(store, fresh, scanProblems(scanned));

	const gone = [...store.source.values()].filter(
		(entry) =>
			isKeyedByText(entry) &&
			!usage.placesOf(entry.key).length &&
			store.targets.some((locale) => hasText(store.entries(locale).get(entry.key)))
	);
	const predecessors = new Predecessors(fresh.some(({ isInline }) => isInline) ? gone : []);
	const carried: ExtractResult['carried'] = [];
	for (const each of tracked('Adding messages', fresh)) {
		add(store, each);
		const entry = store.source.get(each.key)!;
		const old = each.isInline && predecessors.of(entry);
		const locales = old ? carryOver(store, old, entry) : [];
		if (old && locales.length) carried.push({ from: old.key, to: each.key, locales });
	}
	for (const locale of store.locales) for (const key of pruned) drop(store, locale, key);
	if (!store.filesOf(store.sourceLocale).length) {
		fileAt(store, store.sourceLocale, homeOfNewKey(store, ''));
	}

	const foreignIn = foreignReferences(scanned);
	const known = wanted.filter(({ key }) => store.source.has(key));
	for (const each of tracked('Noting their places', known)) annotate(store, each, foreignIn);
	// A text that is its own key cannot change under that key, so it needs no marks.
	for (const entry of tracked('Marking translations', [...store.source.values()])) {
		if (isKeyedByText(entry)) continue;
		markTranslations(store, entry.key);
		updateShownSource(store, entry.key);
	}

	return {
		added: fresh.map(({ key }) => key),
		carried,
		removed: pruned,
		unused: scanned.length ? [...store.source.keys()].filter((key) => !usage.mayUse(key)) : [],
		findings: withSeverities(store.config, unparsedFiles(scanned))
	};
}

/** The catalog's text wins over a `default`, unless it is the stand-in that `add` left there. */
function lacksText(store: Store, { key, text }: Wanted): boolean {
	const entry = store.source.get(key);
	if (!entry || text === undefined) return !entry;
	return !hasText(entry) || (isOnlyKey(entry) && text !== key);
}

function requireValid(store: Store, fresh: Wanted[], problems: Finding[]): void {
	const findings = fresh.flatMap(({ key, text, place }) =>
		text === undefined ? [] : checkTextInCode(store, text, { ...place, key })
	);
	const errors = withSeverities(store.config, [...problems, ...findings]).filter(
		(each) => each.severity === 'error'
	);
	if (errors.length) {
		throw new ProjectError('invalid-message', errors.map(describeFinding).join('\n'));
	}
}

function add(store: Store, { key, text, context, isInline }: Wanted): void {
	const locale = store.sourceLocale;
	const home = homeOfNewKey(store, key, isInline);
	if (text !== undefined)
		return put(store, locale, key, { text, ...(context && { context }) }, home);

	// The key stands in for the text, as it does on the page. One that is a sentence is the text.
	put(
		store,
		locale,
		key,
		{ text: standInFor(key), state: /\s/.test(key) ? 'done' : 'review' },
		home
	);
}

function annotate(store: Store, wanted: Wanted, foreignIn: (all?: string[]) => string[]): void {
	const { key, descriptions } = wanted;
	for (const locale of store.locales) {
		if (locale !== store.sourceLocale) addBlank(store, locale, key);
		const file = store.holderOf(locale, key);
		if (!file?.holds('references')) continue;
		const foreign = foreignIn(file.get(key)!.references);
		put(store, locale, key, { references: [...foreign, ...wanted.references] });
	}
	if (descriptions.size) describe(store, key, [...descriptions].join('\n'));
}
