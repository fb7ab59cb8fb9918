import { ProjectError } from '../../catalog/project-error.js';
import { findLocale, isLocaleName } from '../../catalog/locale-name.js';
import { requireReadable } from '../../project/problems.js';
import type { Store } from '../../project/store.js';
import { fileAt, homeOfFile, homeOfNewKey } from './placement.js';
import { put } from './put.js';

/** Stages an empty catalog for each of the source's. */
export function addLocale(store: Store, locale: string): void {
	if (!isLocaleName(locale)) {
		throw new ProjectError(
			'usage',
			`"${locale}" is not a language tag. Give one such as de or pt-BR.`
		);
	}
	const twin = findLocale(locale, store.locales);
	if (twin && store.filesOf(twin).length) {
		const [{ file }] = store.filesOf(twin);
		throw new ProjectError('exists', `${file}  the locale ${twin} is already there.`);
	}
	requireReadable(store, [store.sourceLocale]);

	const originals = store.filesOf(store.sourceLocale).filter(({ set }) => set.format.write);
	const homes = originals.length ? originals.map(homeOfFile) : [homeOfNewKey(store, '')];
	for (const home of homes) fileAt(store, twin ?? locale, home);
	for (const key of store.source.keys()) addBlank(store, locale, key);
}

/** A format that holds both languages lists what is untranslated, for the translator's editor. */
export function addBlank(store: Store, locale: string, key: string): void {
	const original = store.holderOf(store.sourceLocale, key);
	if (!original?.holds('source')) return;
	if (!store.entries(locale).has(key)) put(store, locale, key, { state: 'untranslated' });
}

export function removeLocale(store: Store, locale: string): void {
	if (locale === store.sourceLocale) {
		const message = `${locale} is the source locale. Make another the \`sourceLocale\` in the config first.`;
		throw new ProjectError('unsafe', message);
	}
	requireReadable(store, []);
	for (const file of store.filesOf(locale)) file.pending = 'delete';
	if (store.state.marks.delete(locale)) store.stateFile.pending = true;
	store.revision++;
	store.regroup();
}
