import { checkMessage } from '../../../runtime/core/check/index.js';
import { ProjectError } from '../../catalog/project-error.js';
import { requireReadable } from '../../project/problems.js';
import type { Store } from '../../project/store.js';
import { withSeverities } from '../../project/options/severity.js';
import { unknownKey } from './keys.js';
import { put, type EntryChange } from './put.js';

/** Stages a change, unless `check` would find an error in its text. */
export function set(store: Store, locale: string, key: string, change: EntryChange): void {
	const isSource = locale === store.sourceLocale;
	requireReadable(store, [store.sourceLocale, locale]);
	if (!key) throw new ProjectError('usage', 'The key is empty. Give one such as nav.home.');

	const old = store.entries(locale).get(key);
	if (!isSource && !old && !store.source.has(key)) {
		throw unknownKey(store, key, `Set it in ${store.sourceLocale} before translating it.`);
	}
	const needsText = change.state === 'review' || change.state === 'done';
	if (change.text === undefined && (needsText ? !old || old.state === 'untranslated' : !old)) {
		throw new ProjectError('usage', `"${key}" has no text in ${locale} yet. Give it one.`);
	}

	if (change.text !== undefined) {
		const source = isSource ? undefined : (change.source ?? store.source.get(key)?.text);
		const found = checkMessage(change.text, { locale, source, formats: store.config.formats });
		const errors = withSeverities(store.config, found).filter((each) => each.severity === 'error');
		if (errors.length) {
			const lines = errors.map(({ message }) => `${locale}  ${key}  ${message}`);
			throw new ProjectError('invalid-message', lines.join('\n'));
		}
	}

	// A description is about the message, and so is kept with the source whichever locale is set.
	const { description, ...rest } = change;
	put(store, locale, key, rest);
	if (description !== undefined) describe(store, key, description);
}

/** Sets a description in the source, and in each translation's file that has a place for it. */
export function describe(store: Store, key: string, description: string): void {
	const home = store.holderOf(store.sourceLocale, key);
	if (home) put(store, store.sourceLocale, key, { description });
	for (const locale of store.targets) {
		const file = store.holderOf(locale, key);
		// Translators see only their own file in a format that holds both languages.
		if (file?.holds('source')) put(store, locale, key, { description });
	}
}
