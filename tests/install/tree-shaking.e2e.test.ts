import { expect, test, vi } from 'vitest';
import { bundle } from '../../bench/size/entry.js';

// Vitest's own setting would make the build one for development.
vi.stubEnv('NODE_ENV', 'production');

/** A text that only the code of each part holds, minified or not. */
const PARTS = {
	parser: 'captureEscapes',
	formatter: 'missing-value',
	instance: 'unknown-locale',
	checks: 'missing-plural-form',
	detectors: 'localStorage',
	picker: '<option',
	'intl-messageformat': 'IntlMessageFormat.__parse',
	explanations: 'Add it to the default locale'
};

test.each([
	['makeI18n', 'runeglot', ['parser', 'formatter', 'instance']],
	['makeI18n', 'runeglot/compiled', ['formatter', 'instance']],
	['createTranslator', 'runeglot/core', ['parser', 'formatter', 'instance']],
	['checkMessage', 'runeglot/core', ['parser', 'checks']],
	['matchLocale', 'runeglot/core', []],
	['_, init, locale, date', 'runeglot/svelte-i18n', ['parser', 'formatter', 'instance']],
	[
		'getMessageFormatter',
		'runeglot/svelte-i18n',
		['parser', 'formatter', 'instance', 'intl-messageformat']
	],
	['fromStorage', 'runeglot', ['detectors']],
	['LocaleSelect', 'runeglot', ['picker']]
])('a browser that uses %s from %s gets only %j', async (imports, from, expected) => {
	const code = await bundle({ imports, from });
	const found = Object.entries(PARTS).filter(([, text]) => code.includes(text));
	expect(found.map(([part]) => part)).toEqual(expected);
	expect(code).not.toMatch(/node:|\beval\(|\bFunction\(/);
});
