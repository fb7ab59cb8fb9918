import {
	migrateCompiled,
	type CompiledOptions
} from '../../../../src/lib/tools/adopt/migrate/compiled/compiled.js';
import { migrateParaglide } from '../../../../src/lib/tools/adopt/migrate/paraglide/paraglide.js';
import { scratch, type Files } from '../../../support/scratch-project.js';

const VERSIONS = { '@sveltejs/kit': '^2.0.0', svelte: '^5.0.0', vite: '^7.0.0' };

export const viteConfig = (paraglide?: string) => `import { sveltekit } from '@sveltejs/kit/vite';
${paraglide === undefined ? '' : "import { paraglideVitePlugin } from '@inlang/paraglide-js';\n"}
export default { plugins: [sveltekit()${paraglide === undefined ? '' : `, paraglideVitePlugin({ project: './project.inlang', outdir: './src/lib/paraglide', ${paraglide} })`}] };
`;

export const component = (script: string, markup: string) =>
	`<script lang="ts">\n${script.replace(/^/gm, '\t')}\n</script>\n\n${markup}\n`;

export const PAGE = 'src/routes/+page.svelte';

export const setup = (
	options = "fallbackLocale: 'en'",
	more = ''
) => `import { init, register } from 'svelte-i18n';
${more}
register('en', () => import('../locales/en.json'));
register('de', () => import('../locales/de.json'));
init({ ${options} });
`;

/** A SvelteKit app on svelte-i18n, in a temporary folder. */
export function svelteI18nApp(files: Files) {
	const app = scratch({
		'package.json': { devDependencies: { ...VERSIONS, 'svelte-i18n': '^4.0.1' } },
		'tsconfig.json': {},
		'vite.config.ts': viteConfig(),
		'src/lib/i18n.ts': setup(),
		'src/locales/en.json': { a: 'A', hi: 'Hi {name}', list: ['x', 'y'] },
		'src/locales/de.json': { a: 'Ä' },
		...files
	});
	return {
		...app,
		migrate: (options?: CompiledOptions) => migrateCompiled({ root: app.root, ...options })
	};
}

export const inlangSettings = (locales = ['en', 'de']) => ({
	baseLocale: 'en',
	locales,
	modules: ['https://cdn.invalid/plugin.js'],
	'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' }
});

/** A SvelteKit app on Paraglide, in a temporary folder. */
export function paraglideApp(files: Files, options = '') {
	const app = scratch({
		'package.json': { devDependencies: { ...VERSIONS, '@inlang/paraglide-js': '^3.0.0' } },
		'tsconfig.json': {},
		'vite.config.ts': viteConfig(options),
		'project.inlang/settings.json': inlangSettings(),
		'messages/en.json': { a: 'A', hi: 'Hi {name}', nav: { home: 'Home' } },
		'messages/de.json': { a: 'Ä' },
		...files
	});
	return { ...app, migrate: (dryRun = false) => migrateParaglide({ root: app.root, dryRun }) };
}
