import { BROWSER, DEV } from 'esm-env';
import { explain } from './explain.js';

export type I18nErrorCode =
	| 'missing-key'
	| 'missing-value'
	| 'missing-snippet'
	| 'bad-value'
	| 'syntax'
	| 'limit'
	| 'unknown-locale'
	| 'load-failed'
	| 'bad-catalog'
	| 'not-compiled'
	| 'catalog-version'
	| 'needs-plugin';

/** What `onError` receives, and what a failed load rejects with. */
export class I18nError extends Error {
	declare readonly code: I18nErrorCode;
	/** The message's key, when the error is about one. */
	declare readonly key?: string;
	/** The locale of the catalog at fault, or else the one that was asked for. */
	declare readonly locale?: string;

	constructor(
		code: I18nErrorCode,
		locale?: string,
		key?: string,
		subject?: string,
		cause?: unknown
	) {
		// Visitors do not download the explanations: in their browser the code stands for one.
		super(
			BROWSER && !DEV
				? ['runeglot', code, locale, key, subject].join(' ').trim()
				: explain(code, locale, key, subject, cause),
			{ cause }
		);
		Object.assign(this, { name: 'I18nError', code, key, locale });
	}
}
