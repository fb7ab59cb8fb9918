import { BROWSER, DEV } from 'esm-env';
import { memoize } from '../memoize.js';
import { identityOf, type I18nError } from './i18n-error.js';

/** Passes an error on, unless the same one was passed before and `again` is not set. */
export type Report = (error: I18nError, again?: boolean) => void;

export const logError = (error: I18nError): void => console.error(error);

export function createReporter(onError = logError): Report {
	const historyOf = memoize<string, { reported: boolean }>(() => ({ reported: false }));
	return (error, again) => {
		// In a visitor's browser the message is the identity.
		const history = historyOf(BROWSER && !DEV ? error.message : identityOf(error));
		if (history.reported && !again) return;
		onError(error);
		// Only afterwards, so that a handler that throws, to fail a test say, throws each time.
		history.reported = true;
	};
}
