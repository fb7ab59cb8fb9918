import { expect, test } from 'vitest';
import { scratch } from '../../support/scratch-project.js';

const APP = {
	'src/i18n.ts': `import { makeI18n } from 'runeglot/compiled';
		import { translations } from 'virtual:runeglot';
		export { translations };
		export const own = { en: { title: 'Own' } };
		export const { t } = makeI18n(translations, 'en');`
};

async function unknownKeys(imports: string, translations: string, app: object = APP) {
	const project = await scratch({
		...app,
		'locales/en.json': {},
		'src/widget/en.json': { title: 'Own' },
		'src/widget/all.json': { en: { title: 'Own' } },
		'src/widget/texts.ts': `export const en = { title: 'Own' } as const; export default { en };`,
		'src/widget/index.ts': `import { makeI18n } from 'runeglot'; ${imports};
			export const widget = makeI18n(${translations}, 'en');`,
		'src/Widget.svelte': `<script>import { widget } from './widget/index.js';</script>{widget.t('title')}`
	}).load();
	return (await project.check()).filter(({ code }) => code === 'unknown-key').map(({ key }) => key);
}

test.each([
	['', "{ en: { title: 'Own' } }"],
	["import en from './en.json'", '{ en }'],
	["import all from './all.json'", 'all'],
	["import { en } from './texts.js'", '{ en }'],
	["import all from './texts.js'", 'all'],
	["import * as all from './texts.js'", 'all'],
	["import { own } from '../i18n.js'", 'own'],
	['', "{ en: () => import('./en.json') }"],
	['', "{ en: () => fetch('/widget/en.json') }"],
	['', "byLocale(import.meta.glob('./*.json'))"],
	["import 'virtual:runeglot'; import en from './en.json'", '{ en }']
])("beside the plugin's instance, the keys are its own: %s %s", async (imports, translations) => {
	expect(await unknownKeys(imports, translations)).toEqual([]);
});

test.each([
	["import { translations } from '../i18n.js'", 'translations'],
	["import { translations } from 'virtual:runeglot'", '{ en: translations.en }'],
	["import { translations } from 'virtual:runeglot'", '{ ...translations }'],
	["import { translations } from 'virtual:runeglot'", "only(['en'], translations)"],
	["import { translations } from '../i18n.js'", 'Object.fromEntries(Object.entries(translations))'],
	["import en from '../../locales/en.json'", '{ en }'],
	['', "{ en: () => import('../../locales/en.json') }"],
	['let given', 'given']
])('the keys are those of the catalogs: %s %s', async (imports, translations) => {
	expect(await unknownKeys(imports, translations)).toEqual(['title']);
});

test('without the plugin, whatever an instance loads counts as the catalogs', async () => {
	expect(await unknownKeys('', "{ en: () => fetch('/en.json') }", {})).toEqual(['title']);
});
