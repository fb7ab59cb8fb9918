import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadProject } from 'runeglot/config';
import { expect, test } from 'vitest';
import { App } from '../../support/app.js';
import { asText, I18N, type Files } from '../../support/scratch-project.js';

const config = (more = '') =>
	`export default { sourceLocale: 'en', catalogs: 'src/locales/{locale}.json', ${more} };`;

test('check, from its cache, finds what a check afresh does after each kind of change', async () => {
	const app = new App();
	const flag = async () => {
		const project = await loadProject({ root: app.dir });
		project.set('de', 'a', { state: 'review' });
		await project.save();
	};
	const changes: (Files | (() => Promise<void>))[] = [
		{
			'runeglot.config.js': config(),
			'src/i18n.js': I18N,
			'src/barrel.js': 'export const t = () => {};',
			'src/page.js': "import { t } from './barrel.js';\nt('a'); t('nope');",
			'src/locales/en.json': { a: 'A {n, number, eur}', b: 'B' },
			'src/locales/de.json': { a: "A'{n}", old: 'Alt' },
			'src/locales/de-AT.json': {},
			'src/locales/fr.json': '{"b": "1",\n"b": "2"}'
		},
		{},
		{ 'src/barrel.js': "export { t } from './i18n.js';" },
		{ 'src/locales/de.json': { a: 'A {n}', b: 'B' } },
		flag,
		{ 'src/locales/en.json': { c: 'C', a: 'A {n, number, eur}!', b: 'B' } },
		// A key that had no finding gets one, by each way in which its source can change.
		{ 'src/locales/en.json': { c: 'C', a: 'A {n, number, eur}!', b: 'B {x}' } },
		{ 'src/locales/en.json': { c: 'C', a: 'A {n, number, eur}!', b: 'B' } },
		{ 'src/locales/en.json': { d: null, c: 'C', a: 'A {n, number, eur}!', bb: 'B' } },
		{ 'src/locales/en.json': { d: 'D', c: 'C', a: 'A {n, number, eur}!', bb: 'B' } },
		{ 'runeglot.config.js': config('formats: { number: { eur: {} } }') },
		{ 'node_modules/.cache/runeglot/findings.json': '{"setting' }
	];

	const reports = new Set<string>();
	for (const change of changes) {
		if (typeof change === 'function') await change();
		else
			app.write(Object.fromEntries(Object.entries(change).map(([at, each]) => [at, asText(each)])));
		const [{ stdout }, project] = await Promise.all([
			app.exec(['runeglot', 'check', '--json']),
			loadProject({ root: app.dir })
		]);
		expect(JSON.parse(stdout).findings).toEqual(await project.check());
		expect(existsSync(join(app.dir, 'node_modules/.cache/runeglot/scans.json'))).toBe(true);
		reports.add(stdout);
	}
	expect(reports.size).toBe(changes.length - 3);
});

test('a command shows its progress on a terminal only, and only past a second', async () => {
	const app = new App();
	app.write({
		'runeglot.config.js': config(),
		'src/locales/en.json': '{}',
		'terminal.cjs': `process.stderr.isTTY = process.env.TERMINAL === 'yes';
			performance.now = () => Number(process.env.NOW);`
	});
	const progress = async (TERMINAL: string, NOW: string) => {
		const env = { TERMINAL, NOW, TERM: 'xterm', NODE_OPTIONS: '--require ./terminal.cjs' };
		return (await app.run(['runeglot', 'stats'], env)).stderr;
	};
	const shown = await progress('yes', '1500');
	expect(shown).toMatch(/^\rReading the catalogs ░+ 0\/1/);
	expect(shown.endsWith('\r\u001B[K')).toBe(true);
	expect([await progress('yes', '500'), await progress('no', '1500')]).toEqual(['', '']);
});
