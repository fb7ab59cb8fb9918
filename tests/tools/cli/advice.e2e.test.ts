import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { App } from '../../support/app.js';
import { asText, code, type Files } from '../../support/scratch-project.js';

let app: App;
const write = (files: Files) =>
	app.write(Object.fromEntries(Object.entries(files).map(([path, each]) => [path, asText(each)])));
const configure = (catalogs: string) =>
	write({
		'runeglot.config.js': `import { defineConfig } from 'runeglot/config';
			export default defineConfig({ sourceLocale: 'en', catalogs: '${catalogs}', translate: {
				service: { name: 'echo', translate: async ({ messages }) => messages.map(({ text }) => text) }
			} });`
	});
const shell = (line: string) => app.exec(['bash', '-c', line], { GITHUB_ACTIONS: '' });
const commandsIn = (advice: string) =>
	Array.from(advice.matchAll(/`(runeglot .*?)`/g), ([, command]) => command);
const findings = async () => JSON.parse((await shell('runeglot check --json')).stdout).findings;

beforeAll(() => void (app = new App()));
beforeEach(() => {
	rmSync(join(app.dir, 'src'), { recursive: true, force: true });
	configure('src/locales/{locale}.json');
});

test('pasting the command in each finding leaves no finding', async () => {
	const odd = `-10% on "it's" $5!\nNow`;
	write({
		...code(`t('nav.start'); t(${JSON.stringify(odd)}); t('fresh'); t('bare'); t\`Inline\`;`),
		'src/locales/en.json': { nav: { home: 'Home' }, [odd]: 'Sale', fresh: 'Fresh', spare: 'Spare' },
		'src/locales/de.json': { nav: { home: 'Start' }, [odd]: 'Angebot', '-gone': 'Weg' }
	});
	await shell('runeglot extract');
	await shell('runeglot remove nav.start Inline');
	const source = app.read('src/locales/en.json');
	write({ 'src/locales/en.json': source.replace('"home"', '"start"').replace('Sale', 'Big sale') });

	const advice = async (...wanted: [code: string, key: string][]) => {
		const all = await findings();
		return wanted.map(([code, key]) =>
			commandsIn(all.find((each) => each.code === code && each.key === key).message)
		);
	};
	const first = await advice(
		['obsolete', 'nav.home'],
		['obsolete', '-gone'],
		['stale', odd],
		['review', 'bare'],
		['unextracted', 'Inline'],
		['unused', 'spare'],
		['missing', 'fresh']
	);
	const [[move], [, remove], ...others] = first;
	await app.run(['bash', '-c', [move, remove, ...others.map(([each]) => each)].join(' && ')]);
	const reviews = await advice(['review', 'fresh'], ['review', 'bare'], ['review', 'Inline']);
	await app.run(['bash', '-c', reviews.flat().join(' && ')]);

	expect(await findings()).toEqual([]);
	expect(JSON.parse(app.read('src/locales/de.json'))).toMatchObject({
		nav: { start: 'Start' },
		[odd]: 'Angebot'
	});
});

test('many missing messages are one line a locale, whose commands list and export them', async () => {
	write({
		'src/locales/en.json': Object.fromEntries(
			Array.from({ length: 1200 }, (_, at) => [`m${at}`, 'A'])
		),
		'src/locales/de.json': {},
		'src/locales/fr.json': { m0: 'B' }
	});
	const lines = (await shell('runeglot check')).stdout.trim().split('\n');
	expect(lines).toEqual([
		expect.stringMatching(/^src\/locales\/de.json {2}1,200 messages are not translated into de/),
		expect.stringMatching(/^src\/locales\/fr.json {2}1,199 messages/),
		'0 errors, 2,399 warnings.'
	]);
	const [, send, list] = commandsIn(lines[1]);
	expect((await shell(send)).stdout).toContain('fr.xlf (1,199 messages)');
	expect((await shell(list)).stdout.match(/not translated/g)).toHaveLength(1199);
});

test('a catalog that is read only can be converted as its error says', async () => {
	configure('src/locales/{locale}.ftl');
	write({
		'src/locales/en.ftl': 'hi = Hi { $name }\n',
		'src/locales/de.ftl': 'hi = Hallo { $name }\n'
	});
	const { stderr } = await shell('runeglot move hi hello');
	await shell(commandsIn(stderr)[0]);
	configure(/`catalogs` to '(.*?)'/.exec(stderr)![1]);
	await shell('runeglot move hi hello');
	expect(JSON.parse(app.read('src/messages/de.json'))).toEqual({ hello: 'Hallo {name}' });
});
