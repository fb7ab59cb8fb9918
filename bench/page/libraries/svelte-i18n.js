import { svelteI18nMarkup } from '../../catalog/markup.js';
import { catalogFiles } from '../../catalog/messages.js';

export const svelteI18n = {
	name: 'svelte-i18n',
	about:
		'follows its SvelteKit guide: it loads each locale lazily, fetches the fallback locale too, and has no localized URLs.',
	packages: ['svelte-i18n'],
	path: '/',
	imports: "import { _ } from 'svelte-i18n';",
	markup: svelteI18nMarkup,
	layoutScript: "import { locale } from 'svelte-i18n';",
	toEnglish: "locale.set('en')",
	files: ({ messages, locales }) => ({
		...catalogFiles(messages, locales),
		'src/lib/i18n.js': `
import { browser } from '$app/environment';
import { init, register } from 'svelte-i18n';

${locales.map((l) => `register('${l}', () => import('../locales/${l}.json'));`).join('\n')}
init({ fallbackLocale: 'en', initialLocale: browser ? navigator.language : 'en' });`,
		'src/hooks.server.js': `
import '$lib/i18n.js';
import { locale } from 'svelte-i18n';

export async function handle({ event, resolve }) {
	const [wanted] = (event.request.headers.get('accept-language') ?? 'en').split(',');
	await locale.set(wanted);
	return resolve(event);
}`,
		'src/routes/+layout.js': `
import '$lib/i18n.js';
import { waitLocale } from 'svelte-i18n';

export async function load() {
	await waitLocale();
}`
	})
};
