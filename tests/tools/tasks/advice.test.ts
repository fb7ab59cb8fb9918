import { approve, type FindingCode } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { code, scratch, type Files } from '../../support/scratch-project.js';

describe('"Did you mean"', () => {
	async function hintFor(typed: string, key: string) {
		const project = await scratch({ 'locales/en.json': { [key]: 'Text' } }).load();
		return project.move(typed, 'other').catch(({ message }) => message.includes('Did you mean'));
	}

	test.each([
		['nav.hoem', 'nav.home'],
		['nav.hom', 'nav.home'],
		['setings.title', 'settings.title'],
		['sign_in', 'signIn'],
		['acomodation', 'accommodation']
	])('offers for %s the key %s', async (typed, key) =>
		expect(await hintFor(typed, key)).toBe(true)
	);

	test.each([
		['settings.enabled', 'settings.disabled'],
		['account.subscribe', 'account.unsubscribe'],
		['settings.increase', 'settings.decrease'],
		['settings.network.on', 'settings.network.in'],
		['wizard.step1', 'wizard.step2'],
		['range.min', 'range.max']
	])('does not offer for %s the key %s', async (typed, key) =>
		expect(await hintFor(typed, key)).toBe(false)
	);
});

describe.each(['json', 'po'])('a key that was renamed by hand, in %s', (extension) => {
	/** A project with the key `nav.old`, and a way to edit its source catalog as a person does. */
	async function translated() {
		const project = scratch(code("t('nav.old')"), { catalogs: `locales/{locale}.${extension}` });
		await project.edit((each) => {
			each.set('en', 'nav.old', { text: 'Home', description: 'A link' });
			for (const locale of ['de', 'fr']) each.addLocale(locale);
			each.set('de', 'nav.old', 'Start');
			each.set('fr', 'nav.old', { text: 'Accueil', state: 'review' });
		});
		const source = `locales/en.${extension}`;
		project.write(code("t('nav.start')"));
		return {
			...project,
			renameInSource: () =>
				project.write({ [source]: project.read(source).replace(/\bold"/, 'start"') }),
			move: () => project.edit((each) => each.move('nav.old', 'nav.start')),
			async expectMoved(de = 'Start') {
				const moved = await project.load();
				expect(moved.locales.map((locale) => [...moved.entries(locale).values()])).toMatchObject([
					[{ key: 'nav.start', text: 'Home', description: 'A link' }],
					[{ key: 'nav.start', text: de, state: 'done' }],
					[{ key: 'nav.start', text: 'Accueil', state: 'review' }]
				]);
			}
		};
	}

	test('is named by check, and gets its translations from move', async () => {
		const { renameInSource, load, move, expectMoved } = await translated();
		renameInSource();
		const findings = await (await load()).check();
		expect(findings.find(({ code }) => code === 'obsolete')?.message).toContain(
			'`runeglot move nav.old nav.start`'
		);
		await move();
		await expectMoved();
	});

	test('gets its texts from move when only the code was changed, and extracted', async () => {
		const { edit, move, expectMoved } = await translated();
		await edit((project) => project.extract());
		await move();
		await expectMoved();
	});

	test("replaces a machine's text, and asks about a person's", async () => {
		const { renameInSource, edit, move, expectMoved } = await translated();
		renameInSource();
		await edit((project) => {
			project.set('de', 'nav.start', 'Startseite');
			project.set('fr', 'nav.start', { text: 'Maison', state: 'review', machine: true });
		});
		await expect(move()).rejects.toThrow('"Startseite", `runeglot remove nav.old --locale de`');
		await edit((project) => project.remove('nav.old', { locale: 'de' }));
		await move();
		await expectMoved('Startseite');
	});
});

test('the advice for a stale text clears it, and approves nothing else', async () => {
	const project = await scratch({
		'locales/en.json': { a: 'A', b: 'B' },
		'locales/de.json': { a: 'X' }
	}).load();
	project.set('de', 'b', { text: 'Y', state: 'review' });
	project.set('en', 'a', 'Changed');
	const codes = async (): Promise<FindingCode[]> => (await project.check()).map(({ code }) => code);
	const stale = (await project.check()).find(({ code }) => code === 'stale')!;
	const [, locale, key] = /`runeglot approve (\S+) --key (\S+)`/.exec(stale.message)!;
	approve(project, { locales: [locale], keys: [key] });
	expect(await codes()).toEqual(['review']);
});

describe('prune, beside a message that a route hands to its page,', () => {
	const route = (call: string, body: string): Files => ({
		...code(''),
		'locales/en.json': { gone: 'Gone' },
		'src/routes/+page.svelte': `<script>import { t } from '../i18n.js'; let { form, data } = $props();</script>{${call}}`,
		'src/routes/+page.server.ts': `import { fail } from '@sveltejs/kit'; import { msg } from 'runeglot/compiled';
			export const actions = { default: async ({ row }) => { ${body} } };`
	});
	const prune = async (files: Files) => (await scratch(files).load()).extract({ prune: true });

	test.each([
		['t(form.error)', 'return fail(400, { error: msg`Try again` });'],
		['t(form?.error)', 'const error = row ? msg`A` : null; if (row) return { error }; return {};'],
		['t.rich(data.notice.text)', 'return { notice: { text: msg`A` } };']
	])('goes ahead at %s', async (call, body) =>
		expect((await prune(route(call, body))).removed).toEqual(['gone'])
	);

	test.each([
		['t(form.error)', 'if (row) return fail(400, { error: row.key }); return { error: msg`A` };'],
		['t(data.row.text)', 'return { row, text: msg`A` };'],
		['t(form.error)', 'return row;']
	])('refuses at %s when the route may give any key: %s', (call, body) =>
		expect(prune(route(call, body))).rejects.toThrow('could name any key')
	);
});

test('extract finds the old wording among many that are alike', async () => {
	const texts = Array.from({ length: 60 }, (_, at) => `Delete the ${at} files in folder ${at * 7}`);
	const calls = (all: string[]) => code(all.map((text) => `t\`${text}\`;`).join('\n'));
	const catalog = Object.fromEntries(texts.map((text) => [text, text]));
	const project = await scratch({
		'locales/en.json': catalog,
		'locales/de.json': catalog,
		...calls(texts.map((text) => `${text}?`))
	}).load();
	const { carried } = await project.extract();
	expect(carried.map(({ from, to }) => [from, to])).toEqual(
		texts.map((text) => [text, `${text}?`])
	);
});
