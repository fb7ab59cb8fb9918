import { catalogFiles, createSection, icuOf } from '../catalog/messages.js';

export const SECTION_SIZE = 50;

export const sectionsOf = (size, kindAt) =>
	Array.from({ length: size / SECTION_SIZE }, (_, index) =>
		createSection(`section${index}`, SECTION_SIZE, kindAt)
	);

export const configFile = (extension) => ({
	'runeglot.config.ts': `import { defineConfig } from 'runeglot/config';
export default defineConfig({ sourceLocale: 'en', catalogs: 'src/locales/{locale}.${extension}' });
`
});

export const I18N = `import { makeI18n } from 'runeglot/compiled';
import { translations } from 'virtual:runeglot';
export const { t, T } = makeI18n(translations, 'en');
`;

const SCRIPT = `<script>import { t } from './i18n.js'; let { values } = $props();</script>`;

/** A component for each section, with a call for each message. */
export function codeFiles(sections, callOf = ({ key }) => `t('${key}', values)`) {
	const components = sections.map((messages) => {
		const calls = messages.map((message, index) => `<p>{${callOf(message, index)}}</p>`);
		return [`src/${messages[0].section}.svelte`, `${SCRIPT}\n${calls.join('\n')}\n`];
	});
	return { 'src/i18n.ts': I18N, ...Object.fromEntries(components) };
}

export const jsonCatalogs = (sections, locales) => ({
	...configFile('json'),
	...catalogFiles(sections.flat(), locales)
});

const escapeXml = (text) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Each unit has a reference to the code, as `extract` leaves it. */
export function xliffCatalogs(sections, locales) {
	const catalogs = locales.map((locale) => {
		const units = sections.flatMap((messages) =>
			messages.map(
				(message, index) => `      <trans-unit id="${message.key}">
        <source>${escapeXml(message.source)}</source>
        <target state="translated">${escapeXml(icuOf(message, locale))}</target>
        <note from="location">src/${message.section}.svelte:${index + 2}</note>
      </trans-unit>`
			)
		);
		const text = `<?xml version="1.0" encoding="UTF-8"?>
<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
  <file original="messages" datatype="plaintext" source-language="en" target-language="${locale}">
    <body>
${units.join('\n')}
    </body>
  </file>
</xliff>
`;
		return [`src/locales/${locale}.xlf`, text];
	});
	return { ...configFile('xlf'), ...Object.fromEntries(catalogs) };
}

/** Text in the code that is all translated, and of which a tenth has since got one more word. */
export function rewordedProject(size, locales) {
	const sections = sectionsOf(size, () => 'plain');
	// Many generated texts are one common word, and each must be a message of its own.
	const all = sections.flat();
	const texts = new Map(all.map((message, index) => [message, `${message.source} ${index}`]));
	const catalogOf = (_, locale) =>
		Object.fromEntries(
			all.map((each) => [texts.get(each), locale === 'en' ? texts.get(each) : icuOf(each, locale)])
		);
	const callOf = (message, index) => `t\`${texts.get(message)}${index % 10 ? '' : ' a'}\``;
	return {
		...configFile('json'),
		...catalogFiles(all, locales, catalogOf),
		...codeFiles(sections, callOf)
	};
}

const quoted = (text) => JSON.stringify(text);

/** A PO catalog as `extract` leaves it, with every message listed. */
function poCatalog(messages, locale, textOf) {
	const header = `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Language: ${locale}\\n"\n`;
	const entries = messages.map(
		(each) =>
			`#: src/${each.section}.svelte\nmsgid ${quoted(each.key)}\nmsgstr ${quoted(textOf(each))}\n`
	);
	return [header, ...entries].join('\n');
}

export function untranslatedCatalogs(size) {
	const messages = sectionsOf(size).flat();
	return {
		'src/locales/en.po': poCatalog(messages, 'en', ({ source }) => source),
		'src/locales/de.po': poCatalog(messages, 'de', () => '')
	};
}

/** The URL is in the config, so that no variable of the environment can lead to a real service. */
export const serviceConfig = (url) => ({
	'.env': 'MOCK_KEY=mock\n',
	'runeglot.config.ts': `import { defineConfig, openai } from 'runeglot/config';
const service = openai({ baseUrl: '${url}', keyVariable: 'MOCK_KEY' });
export default defineConfig({ sourceLocale: 'en', catalogs: 'src/locales/{locale}.po', translate: { service } });
`
});

/** Each gives a small catalog, with `gap` between two of its entries. */
export const GAPPED = {
	json: (gap) => `{\n"a": "A",\n${gap}\n"b": "B"\n}\n`,
	yaml: (gap) => `a: A\n${gap}\nb: B\n`,
	po: (gap) => `msgid "a"\nmsgstr "A"\n${gap}\nmsgid "b"\nmsgstr "B"\n`,
	arb: (gap) => `{\n"a": "A",\n${gap}\n"b": "B"\n}\n`,
	xlf: (gap) => `<xliff version="1.2"><file><body>
<trans-unit id="a"><source>A</source><target>A</target></trans-unit>
${gap}
<trans-unit id="b"><source>B</source><target>B</target></trans-unit>
</body></file></xliff>\n`,
	csv: (gap) => `key,text\na,A\n${gap}\nb,B\n`,
	ftl: (gap) => `a = A\n${gap}\nb = B\n`
};
