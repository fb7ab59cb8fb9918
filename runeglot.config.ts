import type { Config } from 'runeglot/config';

// `defineConfig` would need a built package, and the demo site runs from a fresh clone.
export default {
	sourceLocale: 'en',
	catalogs: 'src/demo/locales/{locale}.json',
	sources: ['src/{demo,routes}/**/*.{svelte,ts}', 'src/hooks*.ts'],
	types: 'src/demo/runeglot.d.ts',
	strict: true
} satisfies Config;
