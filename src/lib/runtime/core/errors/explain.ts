import type { I18nErrorCode } from './code.js';

interface Circumstances {
	code: I18nErrorCode;
	locale?: string;
	key?: string;
	/** The argument, tag or version that the error is about. */
	subject?: string;
	cause?: unknown;
	/** The message's words, where its key would tell a developer nothing. */
	text?: string;
}

/** An error's place, cause and fix. */
export function explain(circumstances: Circumstances): string {
	const { locale, key, text } = circumstances;
	const message = text === undefined ? key : `"${text}" (${key})`;
	const place = [locale, message].filter((part) => part !== undefined);
	const heading = place.length > 0 ? `${place.join(' ')}: ` : '';
	return `[runeglot] ${heading}${causeAndFix(circumstances)}`;
}

/** What was thrown, as a clause. */
function reasonOf(cause: unknown): string {
	const message = (cause as Partial<Error> | undefined)?.message ?? cause;
	return String(message).replace(/\.$/, '');
}

function causeAndFix({ code, key, subject, cause }: Circumstances): string {
	switch (code) {
		case 'missing-key':
			return 'no catalog has this key. Add it to the default locale, or pass a `default`.';
		case 'missing-value':
			return `the message needs {${subject}}, which was not passed. Pass it, or correct the name in the translation.`;
		case 'missing-snippet':
			return `<${subject}> has no snippet, so only its content is shown. Pass a snippet of that name, or add one to the \`tags\` option.`;
		case 'bad-value': {
			if (key === undefined)
				return `${reasonOf(cause)}. Check the value that was given to \`format\`, or as \`timeZone\`.`;
			const what = subject ? `{${subject}}` : 'the message';
			return `${what} could not be formatted (${reasonOf(cause)}). Check the value and its format.`;
		}
		case 'syntax': {
			const { offset = 0 } = (cause ?? {}) as { offset?: number };
			return `this is not valid ICU (${reasonOf(cause)} at character ${offset + 1}). Correct it; a literal brace is written '{'.`;
		}
		case 'limit':
			return `the message is too large: ${reasonOf(cause)}. Split it into several.`;
		case 'unknown-locale':
			return `there is no such locale. Use one of ${subject}, or add it to the translations.`;
		case 'load-failed':
			return `its catalog did not load (${reasonOf(cause)}). Check the loader and the network; the next request for it tries again.`;
		case 'bad-catalog':
			return "this is not a dictionary of messages. Give an object, or to makeI18n and setMessages a function that loads one: () => import('./de.json').";
		case 'not-compiled':
			return "runeglot/compiled takes compiled catalogs only. Use those of 'virtual:runeglot' or `runeglot compile`, or import makeI18n from 'runeglot'.";
		case 'catalog-version':
			return `its compiled catalog has format version ${subject}, which this release cannot read. Upgrade runeglot, or run \`runeglot compile\` again.`;
		case 'needs-instance':
			return "withLocale needs the result of makeI18n. A plain Node script cannot import that, and needs no scope: call createTranslator(translations, locale) of 'runeglot/core' for each locale, and pass its `t` on.";
		case 'needs-plugin':
			return "text in code (t`…`, msg`…`, plural, ordinal, select) must be compiled. Add runeglot() from 'runeglot/vite' to the plugins in vite.config.ts, and import `t` from the module that calls makeI18n.";
	}
}
