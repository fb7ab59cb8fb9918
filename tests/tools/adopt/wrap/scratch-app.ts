import type { Config } from 'runeglot/config';
import { expect } from 'vitest';
import { wrap } from '../../../../src/lib/tools/adopt/wrap/wrap.js';
import { scratch, type Files } from '../../../support/scratch-project.js';

export const PAGE = 'src/routes/+page.svelte';

export const I18N = `import { makeI18n } from 'runeglot/compiled';
import { translations } from 'virtual:runeglot';
export const i18n = makeI18n(translations, 'en');
export const { t, m, T } = i18n;
`;

/** A SvelteKit app just after `init`, in a temporary folder. */
export function scratchApp(files: Files, config: Partial<Config> = {}) {
	const base = {
		'package.json': { devDependencies: { '@sveltejs/kit': '^2.0.0', svelte: '^5.0.0' } },
		'src/lib/i18n.ts': I18N,
		[`locales/${config.sourceLocale ?? 'en'}.json`]: {}
	};
	const app = scratch({ ...base, ...files }, config);
	return { ...app, wrap: (...paths: string[]) => app.edit((project) => wrap(project, paths)) };
}

/** Wraps a page, and sees that a second run finds nothing more. `code` is without the new imports. */
export async function wrapPage(page: string, more: Files = {}, config: Partial<Config> = {}) {
	const app = scratchApp({ [PAGE]: page, ...more }, config);
	const { added, left, skipped } = await app.wrap();
	expect(skipped).toEqual([]);
	const whole = app.read(PAGE);
	expect((await app.wrap()).wrapped).toBe(0);
	const code = whole
		.replace(/\s*import \{[^}]*\} from '(\$lib\/i18n|runeglot\/compiled)';?/g, '')
		.replace(/^<script>\n<\/script>\n\n/, '')
		.replace(/^(<script[^>]*>)\s*/, '$1');
	return { app, whole, code, added, left: left.map(({ message }) => message) };
}
