import { migrate, type MigrateOptions } from '../../../../src/lib/tools/adopt/migrate/migrate.js';
import { scratch, type Files } from '../../../support/scratch-project.js';

export const SETUP = `import { init, register } from 'svelte-i18n';
register('en', () => import('./en.json'));
register('de', () => import('./de.json'));
init({ fallbackLocale: 'en' });
`;

const USUAL = {
	'src/locales/setup.ts': SETUP,
	'src/locales/en.json': {
		a: 'A',
		b: 'B',
		hi: 'Hi {name}',
		bold: 'Plain',
		link: '<a href="/">Home</a>',
		quoted: "It''s",
		price: '{n, number, currency}',
		status: { on: 'On', off: 'Off' },
		help: { one: 'One', two: 'One<br>Two' }
	},
	'src/locales/de.json': { a: 'Ä', bold: '<b>Fett</b>' }
};

/** A SvelteKit app that uses svelte-i18n, in a temporary folder. */
export function scratchApp(files: Files, base: Files = USUAL) {
	const devDependencies = { '@sveltejs/kit': '^2.0.0', svelte: '^5.0.0', 'svelte-i18n': '^4.0.1' };
	const app = scratch({
		'package.json': { devDependencies },
		'tsconfig.json': {},
		...base,
		...files
	});
	return {
		...app,
		migrate: (options: MigrateOptions = {}) => migrate({ root: app.root, ...options })
	};
}

export const places = ({ notes }: Awaited<ReturnType<typeof migrate>>) =>
	notes.map(({ file, line, code }) => `${file}:${line} ${code}`);
