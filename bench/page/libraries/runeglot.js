import { runeglotMarkup } from '../../catalog/markup.js';
import { catalogFiles } from '../../catalog/messages.js';
import { runInit } from '../../harness/runeglot.js';

export const runeglot = {
	name: 'runeglot',
	about:
		'is what `runeglot init` writes: the Vite plugin, `runeglot/compiled`, localized URLs, automatic links, and canonical and `hreflang` links, which no peer has here.',
	path: '/de',
	imports: "import { t } from '$lib/i18n.js';",
	markup: runeglotMarkup,
	layoutScript: "import { setLocale } from '$lib/i18n.js';",
	toEnglish: "setLocale('en')",
	files: ({ messages, locales }) => catalogFiles(messages, locales),
	prepare: runInit
};

export const runeglotOnVite = {
	...runeglot,
	about: "on plain Vite has no routes to split by, and fetches the locale's whole catalog.",
	isPlainVite: true,
	path: '/'
};
