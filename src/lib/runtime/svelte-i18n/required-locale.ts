import { currentLocale } from './audience.js';

/** The locale that a call names, or else the current one. */
export function requiredLocale(given: string | undefined): string {
	const locale = given ?? currentLocale();
	if (locale != null) return locale;
	throw new Error(
		'[runeglot] Cannot format without first setting the initial locale. Call init(), then await waitLocale() or render only while $isLoading is false.'
	);
}
