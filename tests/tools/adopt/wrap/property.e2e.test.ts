import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, type Server } from '../../../support/app.js';
import { useBrowser } from '../../../support/browser.js';
import { VITE } from '../init/templates.js';
import { GUIDE, KEPT, NOTATION, sampleComponents, WORDS } from './components.js';

// WRAP_SEED and WRAP_RUNS search further.
const components = sampleComponents(
	Number(process.env.WRAP_SEED ?? 1),
	Number(process.env.WRAP_RUNS ?? 40)
);
const numbers = [...components.keys()];

const open = useBrowser();
let app: App;
let server: Server;
let result: { wrapped: number; left: { file: string }[]; skipped: object[] };

const runeglot = async (...words: string[]) =>
	JSON.parse((await app.run(['runeglot', ...words, '--json'])).stdout);
const sourceOf = (number: number) => components[number] + app.read(`src/after/${number}.svelte`);

beforeAll(async () => {
	app = new App(['tests/tools/adopt/wrap/fixture']);
	const main = app.read('src/main.js');
	app.write(VITE);
	await app.run(['runeglot', 'init', 'en']);
	app.write({
		'src/main.js': main,
		'src/before/guide.js': GUIDE,
		'src/after/guide.js': GUIDE,
		'runeglot.config.js': `export default { sourceLocale: 'en', catalogs: 'src/locales/{locale}.json', pseudo: 'build' };`
	});
	for (const [number, code] of components.entries())
		app.write({ [`src/before/${number}.svelte`]: code, [`src/after/${number}.svelte`]: code });
	result = await runeglot('wrap', 'src/after');
	await app.run(['vite', 'build', '--minify=false']);
	server = await app.vite('preview');
});
afterAll(() => server?.stop());

async function visit() {
	const { page, problems } = await open();
	await page.goto(server.url);
	await page.waitForFunction('window.use');
	const use = (name: string, locales: string[]): Promise<string[]> =>
		page.evaluate(([name, locales]) => window.use(name, locales), [name, locales]);
	return { use, problems };
}

test('every component is rewritten, and a second run finds nothing', async () => {
	expect(result.skipped).toEqual([]);
	expect(numbers.filter((n) => app.read(`src/after/${n}.svelte`) === components[n])).toEqual([]);
	expect(await runeglot('wrap', 'src/after')).toMatchObject({ wrapped: 0, changes: [] });
});

test('check --literals lists what wrap took, and afterwards only what it left', async () => {
	const { findings } = await runeglot('check', '--literals');
	const countIn = (folder: string) =>
		findings.filter(({ code, file }) => code === 'literal-text' && file.startsWith(folder)).length;
	expect(countIn('src/before')).toBe(result.wrapped + result.left.length);
	expect(countIn('src/after')).toBe(result.left.length);
});

test('in the source locale a component shows and does what it did', async () => {
	const { use, problems } = await visit();
	const thrice = ['en', 'en', 'en'];
	for (const number of numbers) {
		const before = await use(`before/${number}`, thrice);
		expect.soft(await use(`after/${number}`, thrice), sourceOf(number)).toEqual(before);
	}
	expect(problems).toEqual([]);
});

test('a server renders the same HTML', async () => {
	await app.run(['vite', 'build', '--ssr=src/server.js', '--outDir=server']);
	const pages = JSON.parse((await app.run(['node', 'server/server.js'])).stdout);
	const plain = (html: string) =>
		html
			.replace(/<!--.*?-->| ?svelte-\w+/g, '')
			.replace(/ class=""/g, '')
			.replace(/[ \t\n]+/g, ' ');
	for (const number of numbers) {
		const [before, after] = [pages[`before/${number}`], pages[`after/${number}`]].map(plain);
		expect.soft(after, sourceOf(number)).toBe(before);
	}
});

test('a change to the pseudo-locale changes all the text that was not listed, and nothing else', async () => {
	const { use, problems } = await visit();
	const listed = new Set(result.left.map(({ file }) => file));
	const skeleton = (view: string) => view.match(new RegExp(`<\\w+|${KEPT}|${NOTATION}`, 'g'));
	const locales = ['en-XA', 'en-XA', 'en'];
	for (const number of numbers) {
		const before = await use(`before/${number}`, locales);
		const after = await use(`after/${number}`, locales);
		expect.soft(after.map(skeleton), sourceOf(number)).toEqual(before.map(skeleton));
		if (listed.has(`src/after/${number}.svelte`)) continue;
		const plainWords = (after[0] + after[1]).match(new RegExp(WORDS.join('|'), 'g'));
		expect.soft(plainWords, sourceOf(number)).toBeNull();
	}
	expect(listed.size).toBeLessThan(components.length / 5);
	expect(problems).toEqual([]);
});
