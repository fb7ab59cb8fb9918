import type { I18nErrorCode } from './i18n-error.js';

/** An error's place, cause and fix. `subject` is the argument, tag or version that it is about. */
export function explain(
	code: I18nErrorCode,
	locale: string | undefined,
	key: string | undefined,
	subject: string | undefined,
	cause: unknown
): string {
	const { message = cause, offset } = (cause ?? {}) as { message?: string; offset?: number };
	const reason = String(message).replace(/\.$/, '');
	const explanations: Record<I18nErrorCode, string> = {
		'missing-key': 'no catalog has this key. Add it to the default locale, or pass a `default`.',
		'missing-value': `the message needs {${subject}}, which was not passed. Pass it, or correct the name in the translation.`,
		'missing-snippet': `<${subject}> has no snippet, so only its content is shown. Pass a snippet of that name, or add one to the \`tags\` option.`,
		'bad-value': `${subject ? `{${subject}}` : 'the message'} could not be formatted (${reason}). Check the value and its format.`,
		syntax: `this is not valid ICU (${reason} at character ${offset! + 1}). Correct it; a literal brace is written '{'.`,
		limit: `the message is too large: ${reason}. Split it into several.`,
		'unknown-locale': `there is no such locale. Use one of ${subject}, or add it to the translations.`,
		'load-failed': `its catalog did not load (${reason}). Check the loader and the network; the next request for it tries again.`,
		'bad-catalog':
			"this is not a dictionary of messages. Give an object, or to makeI18n and setMessages a function that loads one: () => import('./de.json').",
		'not-compiled':
			"runeglot/compiled takes compiled catalogs only. Use those of 'virtual:runeglot' or `runeglot compile`, or import makeI18n from 'runeglot'.",
		'catalog-version': `its compiled catalog has format version ${subject}, which this release cannot read. Upgrade runeglot, or run \`runeglot compile\` again.`,
		'needs-plugin':
			"text in code (t`…`, msg`…`, plural, ordinal, select) must be compiled. Add runeglot() from 'runeglot/vite' to the plugins in vite.config.ts, and import `t` from the module that calls makeI18n."
	};
	const place = [locale, key].filter((part) => part !== undefined).join(' ');
	return `[runeglot] ${place && `${place}: `}${explanations[code]}`;
}
