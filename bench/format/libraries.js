// How each library is set up and called. `setup` is its file in libraries/; `call` writes the code
// for one message, given the code of its values.
import { compileMessage } from '@lingui/message-utils/compileMessage';
import { catalogFiles, flatCatalog, flatKey, icuOf } from '../catalog/messages.js';
import { paraglideFiles, paraglidePlugin } from '../harness/paraglide.js';
import { dropInAlias, runeglotConfig, runeglotPlugin } from '../harness/runeglot.js';
import { MESSAGES } from './calls.js';
import { inlineCall, inlineCatalog } from './inline.js';
import { wuchaleCall, wuchaleCatalog } from './wuchale.js';

const LOCALES = ['en', 'de'];
const catalogs = (write) => catalogFiles(MESSAGES, LOCALES, write);

const invoke = (callee, key, values) => `${callee}('${key}'${values ? `, ${values}` : ''})`;
const keyed = ({ key }, values) => invoke('t', key, values);

/** For a library to which a tag is text: it prints the same with no work. */
const tagless = (call) => (message, values) =>
	call(message, message.kind === 'tag' ? undefined : values);

const compiled = { setup: 'runeglot-compiled', plugin: runeglotPlugin, downloads: true };

const svelteI18n = {
	setup: 'svelte-i18n',
	tagsAreText: true,
	files: () => catalogs(),
	call: tagless(({ key }, values) => invoke('t', key, values && `{ values: ${values} }`))
};

export const OURS = {
	keyed: { name: 'runeglot', setup: 'runeglot', files: () => catalogs(), call: keyed },
	compiled: {
		...compiled,
		name: 'runeglot/compiled',
		files: () => ({ ...runeglotConfig, ...catalogs() }),
		call: keyed
	},
	inline: {
		...compiled,
		name: 'runeglot/compiled, text in the code',
		imports: "import { msg, plural, select } from 'runeglot/compiled';",
		files: () => ({ ...runeglotConfig, ...catalogs(inlineCatalog) }),
		call: inlineCall
	},
	properties: {
		...compiled,
		name: 'runeglot/compiled, m.key()',
		uses: 'm',
		files: () => ({ ...runeglotConfig, ...catalogs() }),
		call: ({ key }, values = '') => `m.${key}(${values})`
	},
	dropIn: { ...svelteI18n, name: 'runeglot/svelte-i18n', alias: dropInAlias }
};

export const PEERS = {
	svelteI18n: { ...svelteI18n, name: 'svelte-i18n' },
	intlMessageformat: {
		name: 'intl-messageformat',
		setup: 'intl-messageformat',
		files: () => catalogs(flatCatalog),
		call: (message, values) => invoke('t', flatKey(message), values)
	},
	paraglide: {
		name: 'Paraglide',
		setup: 'paraglide',
		uses: 'm',
		tagsAreText: true,
		plugin: paraglidePlugin({
			outdir: './src/paraglide',
			strategy: ['globalVariable', 'baseLocale']
		}),
		files: (place) => paraglideFiles({ ...place, messages: MESSAGES, locales: LOCALES }),
		call: tagless((message, values = '') => `m.${flatKey(message)}(${values})`)
	},
	lingui: {
		name: 'Lingui',
		setup: 'lingui',
		uses: 'i18n',
		tagsAreText: true,
		files: () =>
			catalogs((messages, locale) =>
				Object.fromEntries(
					messages.map((message) => [flatKey(message), compileMessage(icuOf(message, locale))])
				)
			),
		call: tagless((message, values) => invoke('i18n._', flatKey(message), values))
	},
	useIntl: {
		name: 'use-intl',
		setup: 'use-intl',
		files: () => catalogs(),
		call: ({ key, kind }, values) => invoke(kind === 'tag' ? 't.markup' : 't', key, values)
	},
	wuchale: {
		name: 'wuchale',
		setup: 'wuchale',
		files: () => ({ 'src/locales/de.json': wuchaleCatalog('de') }),
		call: wuchaleCall
	}
};
