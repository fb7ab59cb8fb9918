// A TypeScript project with a large catalog, whose keys are typed or are any string.
import { VALUES } from '../catalog/markup.js';
import { ARGUMENTS, createSection, nestedCatalog } from '../catalog/messages.js';

export const KEYS = 5000;
export const CALLS = 500;

const MESSAGES = Array.from({ length: KEYS / 100 }, (_, n) =>
	createSection(`part${n}`, 100)
).flat();

// Each call has a key of its own, and the calls are spread over every section.
const CALLED = MESSAGES.filter((_, index) => index % (KEYS / CALLS) === 0);

function call({ key, kind }) {
	const names = kind === 'tag' ? [] : ARGUMENTS[kind];
	const values = names.map((name) => `${name}: ${JSON.stringify(VALUES[name])}`).join(', ');
	return `t('${key}'${values && `, { ${values} }`});`;
}

const plural = MESSAGES.find(({ kind }) => kind === 'plural');

/** These fail the check if the types have given up, which would be quick too. */
const MISTAKES = [
	"t('part0.absent');",
	`t('${plural.key}');`,
	`t('${plural.key}', { count: true });`
]
	.map((mistake) => `// @ts-expect-error\n${mistake}`)
	.join('\n');

/** The catalogs, which the projects in the folders beside them share. */
export const catalogs = (locales) =>
	Object.fromEntries(locales.map((l) => [`locales/${l}.json`, nestedCatalog(MESSAGES, l)]));

export function projectFiles(typed, [source, ...others]) {
	const dictionary = JSON.stringify(nestedCatalog(MESSAGES, source), null, '\t');
	const loaders = others.map((locale) => `${locale}: () => import('../locales/${locale}.json')`);
	return {
		'tsconfig.json': {
			compilerOptions: {
				strict: true,
				noEmit: true,
				skipLibCheck: true,
				resolveJsonModule: true,
				module: 'esnext',
				moduleResolution: 'bundler',
				target: 'es2022',
				types: []
			}
		},
		'i18n.ts': `
import { makeI18n, type Dictionary } from 'runeglot';
const source${typed ? ` = ${dictionary} as const` : `: Dictionary = ${dictionary}`};
export const { t } = makeI18n({ ${source}: source, ${loaders.join(', ')} }, '${source}');`,
		'calls.ts': `
import { t } from './i18n.js';
${CALLED.map(call).join('\n')}
${typed ? MISTAKES : "t('part0.absent');"}`
	};
}
