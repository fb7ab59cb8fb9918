import { existsSync, readdirSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { App } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import { downloads, paragraphs } from './site.js';

const open = useBrowser();
let app: App;
beforeAll(() => void (app = new App(['tests/tools/vite/fixtures/plain'])));

function overwrite(file: string, content: string) {
	const path = join(app.dir, file);
	const before = existsSync(path) ? app.read(file) : undefined;
	app.write({ [file]: content });
	onTestFinished(() => (before === undefined ? rmSync(path) : app.write({ [file]: before })));
}

async function preview() {
	await app.run(['vite', 'build']);
	const server = await app.vite('preview');
	onTestFinished(server.stop);
	return server.url;
}

test('a Vite app gets one locale at a time, from PO and YAML, with source maps', async () => {
	const url = await preview();
	const { page, problems } = await open();
	const bodies = downloads(page);
	await page.goto(url);
	await expect.poll(() => paragraphs(page)).toEqual(['Mail', '2 messages', 'Written in the code']);
	const first = await Promise.all(bodies);
	expect(first.join()).not.toContain('Nachricht');
	expect(first.filter((body) => body.includes('Written in the code'))).toHaveLength(1);

	await page.click('#german');
	await expect
		.poll(() => paragraphs(page))
		.toEqual(['Post', '2 Nachrichten', 'Im Code geschrieben']);
	expect(bodies).toHaveLength(first.length + 1);
	expect(problems).toEqual([]);

	const [error] = await Promise.all([page.waitForEvent('pageerror'), page.click('#fail')]);
	const [, file, line, column] = /(assets\/.*):(\d+):(\d+)/.exec(error.stack!.split('\n')[2])!;
	const map = new SourceMap(JSON.parse(app.read(`dist/${file}.map`)));
	const origin = map.findEntry(+line - 1, +column - 1);
	expect(origin.originalSource).toMatch(/App\.svelte$/);
	expect(app.read('src/App.svelte').split('\n')[origin.originalLine]).toContain('${fail()}');
});

test('generate writes types that check keys, arguments, tags and locales', async () => {
	rmSync(join(app.dir, 'src/runeglot.d.ts'), { force: true });
	expect((await app.run(['runeglot', 'generate'])).stdout).toContain('created src/runeglot.d.ts');
	expect(app.read('src/runeglot.d.ts')).toContain('Described<"Mail", "The heading of the page">');
	expect(await app.exec(['tsc'])).toMatchObject({ code: 0, stdout: '' });
	expect((await app.run(['runeglot', 'generate'])).stdout).toContain('No file changed');

	overwrite('src/runeglot.d.ts', 'declare const mine: 1;');
	const refused = await app.exec(['runeglot', 'generate']);
	expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('not a generated') });
});

test('compiled catalogs can be fetched, and change without a new build', async () => {
	overwrite(
		'src/i18n.ts',
		app.read('src/i18n.ts').replace(
			"import { translations } from 'virtual:runeglot';",
			`const from = (locale) => () => fetch('/locales/' + locale + '.json');
			const translations = { en: from('en'), de: from('de') };`
		)
	);
	const url = await preview();
	overwrite('src/locales/de.po', app.read('src/locales/de.po').replace('Post', 'Briefe'));
	await app.run(['runeglot', 'compile', '--out', 'dist/locales']);
	const { page } = await open();
	await page.goto(url);
	await page.click('#german');
	await expect
		.poll(() => paragraphs(page))
		.toEqual(['Briefe', '2 Nachrichten', 'Im Code geschrieben']);
});

test('compile writes nothing when it fails, and never over a catalog', async () => {
	await app.run(['runeglot', 'compile', '--dry-run']);
	overwrite('src/locales/en/inbox.yaml', 'count: "{n, plural"\nhelp: Help');
	const failed = await app.exec(['runeglot', 'compile', 'en']);
	expect(failed).toMatchObject({ code: 1, stdout: expect.stringContaining('inbox.yaml:1') });
	expect(readdirSync(app.dir)).not.toContain('static');

	overwrite(
		'runeglot.config.js',
		"export default { sourceLocale: 'en', catalogs: '{locale}.json', sources: [] };"
	);
	overwrite('en.json', '{ "a": "A" }');
	const refused = await app.exec(['runeglot', 'compile', '--out', '.']);
	expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('path of a catalog') });
});

test.each([
	[
		'an unknown key',
		'src/more.ts',
		"import { t } from './i18n.js';\nt('titel');",
		{},
		/more\.ts:2 /
	],
	[
		'a warning under strict',
		'src/locales/de/inbox.yaml',
		'count: "{n, plural, other {#}}"',
		{ strict: true },
		/de\/inbox\.yaml:1 {2}inbox\.count .*\bone\b/
	],
	['an unknown option', 'src/more.ts', '', { spilt: 'locale' }, /Vite config.*spilt.*split/]
])('the build fails for %s', async (_, file, content, options, error) => {
	overwrite(file, content);
	const { code, stderr } = await app.exec(['vite', 'build'], { OPTIONS: JSON.stringify(options) });
	expect(stderr).toMatch(error);
	expect(code).toBe(1);
});

test('the build fails for a broken message beside a component', async () => {
	overwrite('src/Own.i18n.json', '{\n"en": {\n"label": "{broken" } }');
	overwrite('src/main.ts', "import own from './Own.i18n.json'; console.log(own);");
	expect((await app.exec(['vite', 'build'])).stderr).toMatch(/src\/Own\.i18n\.json:3 {2}label /);
});
