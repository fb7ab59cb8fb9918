import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { App } from '../../support/app.js';
import { I18N } from '../../support/scratch-project.js';

const LOCALES = ['de', 'en', 'es', 'fr'];

const CONFIG = `export default {
	sourceLocale: 'en',
	catalogs: 'src/locales/{locale}.json',
	pipelines: {
		async nested(project) {
			const { execSync } = await import('node:child_process');
			execSync('runeglot set inner Inner');
			await project.reload();
			project.set('en', 'outer', 'Outer');
		},
		die: () => process.kill(process.pid, 'SIGKILL')
	}
};`;

/** Sends the command a signal between its renames of two catalogs. */
const SIGNAL_MIDWAY = `const fs = require('node:fs');
const { renameSync } = fs;
fs.renameSync = (from, to) => {
	if (to.endsWith('es.json')) process.kill(process.pid, process.env.SIGNAL);
	renameSync(from, to);
};`;

let app: App;
const runeglot = (args: string, env = {}) => app.exec(['runeglot', ...args.split(' ')], env);
const keysOf = (locale: string) =>
	Object.keys(JSON.parse(app.read(`src/locales/${locale}.json`))).sort();
const litter = () =>
	(readdirSync(join(app.dir, 'src'), { recursive: true }) as string[]).filter((name) =>
		/\.tmp|-lock|-journal/.test(name)
	);
const moveUntil = (SIGNAL: string) =>
	runeglot('move a b', { SIGNAL, NODE_OPTIONS: '--require ./signal.cjs' });

beforeAll(() => {
	app = new App();
});
beforeEach(() => {
	rmSync(join(app.dir, 'src'), { recursive: true, force: true });
	app.write({
		'runeglot.config.js': CONFIG,
		'signal.cjs': SIGNAL_MIDWAY,
		'src/i18n.js': I18N,
		'src/page.js': "import { t } from './i18n.js';\nt('a');\n",
		...Object.fromEntries(LOCALES.map((each) => [`src/locales/${each}.json`, `{"a": "${each}"}`]))
	});
});

test('commands that run at once all succeed, and all keep their keys', async () => {
	const keys = [...'bcdefg'];
	const results = await Promise.all(keys.map((key) => runeglot(`set ${key} Text --all`)));
	expect(results.map(({ code }) => code)).toEqual(keys.map(() => 0));
	for (const locale of LOCALES) expect(keysOf(locale)).toEqual(['a', ...keys]);
	expect(litter()).toEqual([]);
});

test('a pipeline can run a command, which does not wait for the pipeline', async () => {
	expect(await runeglot('run nested')).toMatchObject({ code: 0 });
	expect(keysOf('en')).toEqual(['a', 'inner', 'outer']);
});

test("a dead process's lock does not block", async () => {
	await runeglot('run die');
	expect(litter()).toHaveLength(1);
	expect(await runeglot('set b B')).toMatchObject({ code: 0, stderr: '' });
	expect(litter()).toEqual([]);
});

test('Ctrl-C in the middle of a move ends the command only once every file is written', async () => {
	expect((await moveUntil('SIGINT')).code).toBe(-1);
	expect(LOCALES.map(keysOf)).toEqual(LOCALES.map(() => ['b']));
	expect(app.read('src/page.js')).toContain("t('b')");
	expect(litter()).toEqual([]);
});

test('a move that is killed is finished by the next command', async () => {
	await moveUntil('SIGKILL');
	expect([keysOf('de'), keysOf('fr')]).toEqual([['b'], ['a']]);
	expect(await runeglot('check --strict')).toMatchObject({ code: 0 });
	expect(LOCALES.map(keysOf)).toEqual(LOCALES.map(() => ['b']));
	expect(litter()).toEqual([]);
});
