import { memoize } from '../memoize.js';
import type { I18nError } from './i18n-error.js';

/** Passes an error on, unless the same one was passed before and `again` is not set. */
export type Report = (error: I18nError, again?: boolean) => void;

export const logError = (error: I18nError): void => console.error(error);

export function createReporter(onError = logError): Report {
	const history = memoize<string, { reported?: boolean }>(() => ({}));
	return (error, again) => {
		const past = history(error.message);
		// A handler that throws, to fail a test say, gets to throw each time.
		if (again || !past.reported) onError(error);
		past.reported = true;
	};
}
