import { runeglotMarkup } from '../../catalog/markup.js';
import { catalogFiles } from '../../catalog/messages.js';
import { runeglotConfig, runeglotPlugin } from '../../harness/runeglot.js';

const ROUTING = "import { routing } from '$lib/i18n.js';";

export const runeglot = {
	name: 'runeglot',
	path: '/de',
	plugin: runeglotPlugin,
	imports: "import { t } from '$lib/i18n.js';",
	markup: runeglotMarkup,
	href: (path) => `routing.href('${path}')`,
	layout: {
		script: `import { Localize } from 'runeglot/kit';\n${ROUTING}`,
		markup: '<Localize {routing} />'
	},
	files: ({ messages, locales }) => ({
		...runeglotConfig,
		...catalogFiles(messages, locales),
		'src/lib/i18n.js': `
import { makeI18n } from 'runeglot/compiled';
import { createRouting } from 'runeglot/kit';
import { translations } from 'virtual:runeglot';

export const i18n = makeI18n(translations, 'en');
export const { t } = i18n;
export const routing = createRouting(i18n);`,
		'src/hooks.js': `${ROUTING}\nexport const reroute = routing.reroute;`,
		'src/hooks.server.js': `
import { createHandle } from 'runeglot/kit/server';
${ROUTING}
export const handle = createHandle(routing);`,
		'src/routes/+layout.js': `${ROUTING}\nexport const load = routing.load;`
	})
};
