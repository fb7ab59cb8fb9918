import { makeI18n, type I18nError, type I18nOptions } from 'runeglot';
import { createTranslator } from 'runeglot/core';

function collector() {
	const errors: I18nError[] = [];
	const onError = (error: I18nError) => void errors.push(error);
	const reports = () => errors.map(({ code, locale, key }) => [code, locale, key].join(' ').trim());
	return { errors, onError, reports };
}

/** A translator with untyped keys, whose default locale is the first, and what it reported. */
export function translator(translations: object, locale: string, options: object = {}) {
	const { onError, ...collected } = collector();
	const all = translations as Record<string, never>;
	return { ...createTranslator(all, locale, { onError, ...options }), ...collected };
}

/** The same of `makeI18n`. */
export function instance(translations: object, options: I18nOptions = {}) {
	const { onError, ...collected } = collector();
	const all = translations as Record<string, never>;
	const i18n = makeI18n(all, Object.keys(all)[0], { onError, ...options });
	return { ...i18n, ...collected, i18n };
}

/** A loader whose calls a test settles by hand, each in turn. */
export function gate() {
	const calls: { resolve(value: unknown): void; reject(error: unknown): void }[] = [];
	const load = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
	return { load, calls };
}
