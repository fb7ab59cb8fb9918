import { isDeepStrictEqual } from 'node:util';
import { keyWithoutContext } from '../../catalog/entry-key.js';
import type { Entry } from '../../catalog/entry.js';
import type { WrittenEntry } from '../../catalog/format.js';
import { sourcePrintOf } from '../../project/state/mark.js';
import type { Store } from '../../project/store.js';
import type { StoredFile } from '../../project/stored-file.js';
import { fileAt, homeOfFile, homeOfNewKey, requireWritable, type Home } from './placement.js';

/** What to change in an entry. What is left out stays as it is. */
export interface EntryChange {
	/** ICU text. A new text is `done` and a person's, unless `state` and `machine` say otherwise. */
	text?: string;
	state?: 'untranslated' | 'review' | 'done';
	machine?: boolean;
	/** The source text that was translated, if it may have changed since. The entry is stale then. */
	source?: string;
	/** An empty text removes it. */
	description?: string;
	context?: string;
	references?: string[];
}

/** Stages a change without judging it, each part in the file if that has a place for it. */
export function put(
	store: Store,
	locale: string,
	key: string,
	change: EntryChange,
	home?: Home
): void {
	const isSource = locale === store.sourceLocale;
	const old = store.entries(locale).get(key);
	const original = isSource ? undefined : store.holderOf(store.sourceLocale, key);
	const file =
		store.holderOf(locale, key) ??
		fileAt(store, locale, home ?? (original ? homeOfFile(original) : homeOfNewKey(store, key)));

	const before = file.get(key);
	const raw: WrittenEntry = before ? { ...before } : newEntry(store, file, key);
	const isNewText =
		change.text !== undefined && (change.text !== old?.text || old.state === 'untranslated');
	if (isNewText) raw.text = change.text!;
	const state = change.state ?? (change.text === undefined ? undefined : 'done');
	if (state === 'untranslated') raw.text = '';
	// An entry that shows its msgid stays untranslated in its file.
	const hasText = isNewText || raw.state !== 'untranslated';
	if (state === 'untranslated' || (state && hasText)) {
		raw.state = state === 'review' && !file.holds('review') ? 'done' : state;
	}

	if (change.references && file.holds('references')) {
		raw.references = change.references.length ? change.references : undefined;
	}
	const notes = (['description', 'context'] as const).filter((name) => name in change);
	for (const name of notes) if (file.holds(name)) raw[name] = change[name] || undefined;

	if (!before || !isSame(before, raw)) {
		requireWritable(file);
		if (isSource && isNewText) markTranslations(store, key);
		file.put(key, raw);
	}
	for (const name of isSource ? notes : []) {
		store.setNote(`${name}s`, key, file.holds(name) ? undefined : change[name]);
	}
	if (state) mark(store, locale, key, old, { ...change, state }, isNewText);
	store.refresh(locale, key);
	if (isSource && isNewText) updateShownSource(store, key);
}

/** A translation starts with what its format shows beside it. */
function newEntry(store: Store, file: StoredFile, key: string): WrittenEntry {
	const entry: WrittenEntry = {
		key: key.slice(file.prefix.length),
		text: '',
		state: 'untranslated'
	};
	const original = store.source.get(key);
	for (const name of ['context', 'description', 'references'] as const) {
		if (original?.[name] && file.holds(name)) Object.assign(entry, { [name]: original[name] });
	}
	if (original && file.holds('source')) entry.source = original.text;
	return entry;
}

/** Keeps current the source text that a translation's file shows beside a key such as `nav.home`. */
export function updateShownSource(store: Store, key: string): void {
	const original = store.source.get(key)!;
	for (const locale of store.targets) {
		const file = store.holderOf(locale, key);
		const raw = file?.holds('source') ? file.get(key) : undefined;
		if (raw?.source === undefined || raw.source === original.text) continue;
		file!.put(key, { ...raw, source: original.text });
		store.refresh(locale, key);
	}
}

const isSame = (a: Entry, b: Entry): boolean =>
	(['text', 'state', 'description', 'context', 'references'] as const).every((name) =>
		isDeepStrictEqual(a[name], b[name])
	);

function mark(
	store: Store,
	locale: string,
	key: string,
	old: Entry | undefined,
	change: EntryChange,
	isNewText: boolean
): void {
	const isSource = locale === store.sourceLocale;
	const review = change.state === 'review';
	const machine = change.machine ?? (review && !isNewText && !!old?.machine);
	if (change.state === 'untranslated' || (isSource && !review && !machine)) {
		// An older text's mark may have stayed in the state file, so the new text's is cleared too.
		for (const text of [old?.text, change.text]) store.setMark(locale, key, text ?? '');
		return;
	}
	const current = store.sourcePrint(key) ?? sourcePrintOf('');
	const source = change.source === undefined ? current : sourcePrintOf(change.source);
	const isUnchanged =
		!isNewText && old?.state === change.state && !!old?.machine === machine && source === current;
	if (isUnchanged) return;
	store.setMark(locale, key, change.text ?? old?.text ?? '', { source, review, machine });
}

/**
 * Notes which source text the translations of a key belong to, for those that came from outside,
 * so that a change of that text makes them stale.
 */
export function markTranslations(store: Store, key: string): void {
	const original = store.source.get(key);
	if (!original) return;
	// A file for two languages tells what was translated, unless it only shows the message's id.
	const current = [
		original.text,
		original.source,
		keyWithoutContext(store.holderOf(store.sourceLocale, key)!.get(key)!.key, original.context)
	];
	for (const locale of store.targets) {
		const entry = store.entries(locale).get(key);
		if (!entry || entry.state === 'untranslated' || store.markOf(locale, key, entry.text)) continue;
		const showsOlder = entry.source !== undefined && !current.includes(entry.source);
		const source = sourcePrintOf(showsOlder ? entry.source! : original.text);
		store.setMark(locale, key, entry.text, { source, review: false, machine: false });
		if (showsOlder) store.refresh(locale, key);
	}
}

/** Stages the removal of one entry, from every file of its locale that holds it. */
export function drop(store: Store, locale: string, key: string): void {
	store.setMark(locale, key, store.entries(locale).get(key)?.text ?? '');
	for (const file of store.filesOf(locale).filter((each) => each.get(key))) {
		requireWritable(file);
		file.put(key);
	}
	if (locale === store.sourceLocale) {
		store.setNote('descriptions', key);
		store.setNote('contexts', key);
	}
	store.refresh(locale, key);
}
