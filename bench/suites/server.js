import { join } from 'node:path';
import { MIX } from '../catalog/messages.js';
import { versionsOf, viteBuild, writeFiles } from '../harness/project.js';
import { interleave, median } from '../harness/rounds.js';
import { assertSameText, paragraphsOf } from '../harness/same-text.js';
import { APPS, filesOf, MESSAGES, SITE_LOCALES } from '../server/apps.js';
import { AT_ONCE, startServer } from '../server/measure.js';

const WARM_UP = 8000;
const ROUNDS = 15;
const REQUESTS = 1000;

const method = (project) => `
One German page of ${MESSAGES.length} generated messages (${MIX}) is built with adapter-node and requested on loopback, ${AT_ONCE} at a time. The baseline has the text and the canonical and \`hreflang\` links written into its markup, and no hook or \`load\`. runeglot has its whole SvelteKit set-up and ${SITE_LOCALES.length} locales. With the Vite plugin, the page also carries its messages for the browser. The run stops unless all print the same text and links.

Each server answers ${WARM_UP.toLocaleString('en')} requests to warm up. A figure is the median of ${ROUNDS} samples of ${REQUESTS.toLocaleString('en')} requests, taken in turns. The page loads no data, so that nothing hides the library's share.

Built with ${versionsOf(project, ['@sveltejs/kit', '@sveltejs/adapter-node', 'svelte'])}.`;

const linesOf = (html) => [
	...paragraphsOf(html),
	...html.match(/rel="(canonical|alternate)".*?href=".*?"/g)
];

export default async function server({ install, choose }) {
	const project = await install('server');
	const apps = [];
	try {
		for (const [id, app] of Object.entries(choose(APPS))) {
			const folder = join(project, id);
			writeFiles(folder, filesOf(app));
			await app.prepare?.(folder);
			await viteBuild(folder);
			apps.push({ name: app.name, ...(await startServer(folder)) });
		}
		for (const app of apps) {
			const page = await app.page();
			Object.assign(app, { bytes: page.length, lines: linesOf(page.toString()) });
		}
		assertSameText('The page', apps);

		await interleave(apps, 1, (app) => app.sample(WARM_UP));
		const samples = await interleave(apps, ROUNDS, (app) => app.sample(REQUESTS));
		const rows = apps.map(({ name, bytes }, index) => ({
			name,
			values: [...['rate', 'cpu'].map((key) => median(samples[index].map((s) => s[key]))), bytes]
		}));
		const [baseline, ...ours] = rows;
		return {
			title: 'Server rendering',
			method: method(project).trim(),
			tables: [
				{
					id: 'page',
					title: `A page of ${MESSAGES.length} messages`,
					columns: ['Requests a second', 'µs of CPU a request', 'Bytes'],
					rows
				}
			],
			targets: ours.map(({ name, values: [rate] }) => ({
				name: `${name}: requests a second against text written in`,
				measured: (100 * rate) / baseline.values[0],
				atLeast: 80,
				unit: '%'
			}))
		};
	} finally {
		for (const app of apps) app.stop();
	}
}
