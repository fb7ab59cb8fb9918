import { runeglotMarkup } from '../../catalog/markup.js';
import { catalogFiles } from '../../catalog/messages.js';
import { runInit } from '../../harness/runeglot.js';

export const runeglot = {
	name: 'runeglot',
	path: '/de',
	imports: "import { t } from '$lib/i18n.js';",
	markup: runeglotMarkup,
	layout: { script: "import { setLocale } from '$lib/i18n.js';" },
	toEnglish: "setLocale('en')",
	files: ({ messages, locales }) => ({
		...catalogFiles(messages, locales),
		'src/lib/i18n.js': `
import { makeI18n } from 'runeglot/compiled';
import { createRouting } from 'runeglot/kit';
import { translations } from 'virtual:runeglot';

export const i18n = makeI18n(translations, 'en');
export const { t, m, T, locale, setLocale, format } = i18n;
export const routing = createRouting(i18n, { links: 'auto' });`
	}),
	prepare: runInit
};
