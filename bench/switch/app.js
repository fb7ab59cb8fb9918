// A page of 2,000 messages in 40 components, with both of its catalogs at hand.
import { paragraphs, runeglotMarkup, svelteI18nMarkup, VALUE_PROPS } from '../catalog/markup.js';
import { catalogFiles, createSection } from '../catalog/messages.js';
import { template } from '../harness/project.js';
import { dropInAlias } from '../harness/runeglot.js';

const SECTIONS = Array.from({ length: 40 }, (_, n) => createSection(`part${n}`, 50));
export const MESSAGES = SECTIONS.flat();

const CATALOGS = "import de from './locales/de.json';\nimport en from './locales/en.json';";

const svelteI18n = {
	name: 'svelte-i18n',
	imports: "import { _ } from 'svelte-i18n';",
	markup: svelteI18nMarkup,
	setup: `
import { addMessages, init, locale } from 'svelte-i18n';
${CATALOGS}
addMessages('en', en);
addMessages('de', de);
await init({ fallbackLocale: 'en', initialLocale: 'en' });
export const setLocale = (code) => locale.set(code);`
};

export const LIBRARIES = {
	keyed: {
		name: 'runeglot',
		imports: "import { t } from './i18n.js';",
		markup: runeglotMarkup,
		setup: `
import { makeI18n } from 'runeglot';
${CATALOGS}
export const { t, setLocale } = makeI18n({ en, de }, 'en');`
	},
	dropIn: { ...svelteI18n, name: 'runeglot/svelte-i18n', alias: dropInAlias },
	svelteI18n
};

export function appFiles({ imports, markup, setup }) {
	const names = SECTIONS.map((_, n) => `Part${n}`);
	const parts = SECTIONS.map((messages, n) => [
		`src/${names[n]}.svelte`,
		`<script>${imports}\n${VALUE_PROPS}</script>\n${paragraphs(messages, markup)}`
	]);
	return {
		...catalogFiles(MESSAGES, ['en', 'de']),
		...Object.fromEntries(parts),
		'src/App.svelte': `
<script>${names.map((name) => `import ${name} from './${name}.svelte';`).join('\n')}</script>
${names.map((name) => `<${name} />`).join('\n')}`,
		'src/i18n.js': setup,
		'src/main.js': template('main.js', import.meta.url)
	};
}
