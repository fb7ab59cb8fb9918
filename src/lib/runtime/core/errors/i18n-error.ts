import { BROWSER, DEV } from 'esm-env';
import type { I18nErrorCode } from './code.js';
import { explain } from './explain.js';

export type { I18nErrorCode };

const identities = /* @__PURE__ */ new WeakMap<I18nError, string>();

/** The same for each error that one fault causes, whatever its explanation quotes. */
export const identityOf = (error: I18nError): string => identities.get(error) ?? error.message;

/** What `onError` receives, and what a failed load rejects with. */
export class I18nError extends Error {
	override name = 'I18nError';
	readonly code: I18nErrorCode;
	/** The message's key, when the error is about one. */
	readonly key?: string;
	/** The locale of the catalog at fault, or else the one that was asked for. */
	readonly locale?: string;

	/**
	 * @param subject The argument, tag or version that the error is about.
	 * @param text The message's words, to be quoted beside its key.
	 */
	constructor(
		code: I18nErrorCode,
		locale?: string,
		key?: string,
		subject?: string,
		cause?: unknown,
		text?: string
	) {
		// Visitors do not download the explanations: in their browser the code stands for one.
		const message =
			BROWSER && !DEV
				? ['runeglot', code, locale, key, subject].join(' ').trim()
				: explain({ code, locale, key, subject, cause, text });
		super(message, { cause });
		this.code = code;
		this.key = key;
		this.locale = locale;
		// An error about no message is told from the next by its cause, which its explanation gives.
		if ((DEV || !BROWSER) && key !== undefined) {
			identities.set(this, JSON.stringify([code, locale, key, subject]));
		}
	}
}
