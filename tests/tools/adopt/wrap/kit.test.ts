import { expect, test } from 'vitest';
import type { Files } from '../../../support/scratch-project.js';
import { PAGE, scratchApp } from './scratch-app.js';

const SERVER = 'src/routes/+page.server.ts';
const KIT = "import { error, fail as refuse } from '@sveltejs/kit';\n";
const page = (markup: string) => `<script>let { data, form } = $props();</script>${markup}`;

async function wrapApp(files: Files) {
	const { added, left } = await scratchApp(files).wrap();
	return { added, left: left.map(({ message }) => message) };
}

test("wraps an error page's message, and not an endpoint's", async () => {
	const { added, left } = await wrapApp({
		[SERVER]: `${KIT}export const load = () => gone ? error(404, 'No such post') : error(500, { message: 'Try later', code: 'Db Down' });`,
		'src/routes/api/+server.ts': `${KIT}export const GET = () => error(400, 'Bad query');`
	});
	expect(added).toEqual(['No such post', 'Try later']);
	expect(left).toEqual([expect.stringContaining('Db Down'), expect.stringContaining('Bad query')]);
});

test("wraps an action's complaints, and what its page shows of its result", async () => {
	const { added } = await wrapApp({
		[SERVER]: `${KIT}export const actions = { async save() {
			const errors = {};
			errors['name'] = 'Name is required';
			if (bad) return refuse(400, { errors, error: 'bad-name' });
			return { note: 'All saved', plan: 'Pro Plus' };
		} };`,
		[PAGE]: page('{form?.note}')
	});
	expect(added).toEqual(['Name is required', 'All saved']);
});

test("takes a form's field by a computed name for none of its complaints", async () => {
	const { added, left } = await wrapApp({
		[SERVER]: `${KIT}export const actions = { default: () => refuse(400, { errorMessage: 'Too short', title: 'Our shop' }) };`,
		[PAGE]: page('{form.errorMessage}{form.title}<input value={form[field]} />')
	});
	expect(added).toEqual(['Too short']);
	expect(left).toEqual([expect.stringMatching(/^"Our shop" is shown, but the code also depends/)]);
});

test.each<[string, Files]>([
	['its page', { [PAGE]: page('{data.title}') }],
	['a page below', { 'src/routes/a/+page@.svelte': page('{data.title}') }],
	['any component', { 'src/lib/Head.svelte': '{page.data.title}' }]
])('wraps what a load returns if %s shows it', async (_, files) => {
	const load = "export const load = async () => ({ title: 'Our shop' });";
	expect(await wrapApp({ 'src/routes/+layout.ts': load, ...files })).toEqual({
		added: ['Our shop'],
		left: []
	});
});

test('leaves what a page compares, and what only another page shows', async () => {
	const { added, left } = await wrapApp({
		[SERVER]: `${KIT}export const load = () => ({ title: 'Our shop' });
			export const actions = { default: () => refuse(400, { error: 'Sold out' }) };`,
		[PAGE]: page('{form.error}{#if form.error === last}!{/if}'),
		'src/routes/a/+page.svelte': page('{data.title}')
	});
	expect(added).toEqual([]);
	expect(left).toEqual([
		expect.stringMatching(/^"Our shop" looks like text/),
		expect.stringMatching(/^"Sold out" is shown, but the code also depends/)
	]);
});
