import { join } from 'node:path';
import { MIX } from '../catalog/messages.js';
import { versionsOf, viteBuild, writeFiles } from '../harness/project.js';
import { interleave, least, median } from '../harness/rounds.js';
import { assertSameText, paragraphsOf } from '../harness/same-text.js';
import { PEERS } from '../page/comparison.js';
import { APPS, filesOf, OURS, SITE } from '../server/apps.js';
import { AT_ONCE, startServer } from '../server/measure.js';

const WARM_UP = 8000;
const ROUNDS = 15;
const REQUESTS = 1000;

const method = (project) => `
One German page of ${SITE.messages.length} generated messages (${MIX}) is built with adapter-node and requested on loopback, ${AT_ONCE} at a time. The baseline has the text written into its markup, and no hook or \`load\`. Each library has ${SITE.locales.length} locales and its whole set-up, as for the first page. runeglot works out the canonical and \`hreflang\` links; the others have them written in. With the Vite plugin, runeglot's page also carries its messages, which the peers leave to later requests. svelte-i18n keeps one locale for the whole process, which holds here only because every request is German. The run stops unless all print the same text and links.

Each server answers ${WARM_UP.toLocaleString('en')} requests to warm up. A figure is the median of ${ROUNDS} samples of ${REQUESTS.toLocaleString('en')} requests, taken in turns. The page loads no data, so that nothing hides the library's share.

Built with ${versionsOf(project, ['@sveltejs/kit', '@sveltejs/adapter-node', 'svelte'])}.`;

const linesOf = (html) => [
	...paragraphsOf(html),
	...html.match(/rel="(canonical|alternate)".*?href=".*?"/g)
];

async function build(project, id, library) {
	const site = { ...SITE, project, folder: join(project, id) };
	writeFiles(site.folder, filesOf(library, site));
	await library.prepare?.(site.folder, site);
	await viteBuild(site.folder);
	return site.folder;
}

/** Gives each app the `bytes` of its page, its `rate` and its `cpu`. */
async function measure(apps) {
	for (const app of apps) {
		const page = await app.page();
		Object.assign(app, { bytes: page.length, lines: linesOf(page.toString()) });
	}
	assertSameText('The page', apps);

	await interleave(apps, 1, (app) => app.sample(WARM_UP));
	const samples = await interleave(apps, ROUNDS, (app) => app.sample(REQUESTS));
	for (const [index, app] of apps.entries()) {
		app.rate = median(samples[index].map(({ rate }) => rate));
		app.cpu = median(samples[index].map(({ cpu }) => cpu));
	}
}

function targets(apps) {
	const against = (id, other) => apps[id]?.rate / apps[other]?.rate;
	const peers = Object.keys(PEERS).filter((id) => id in apps);
	return Object.entries(OURS).flatMap(([id, { name }]) => [
		{
			name: `${name}: requests a second against text written in`,
			measured: 100 * against(id, 'written'),
			atLeast: 80,
			unit: '%'
		},
		{
			name: `${name}: requests a second against the fastest peer`,
			measured: least(peers.map((peer) => against(id, peer))),
			above: 1,
			unit: '×'
		}
	]);
}

export default async function server({ install, choose }) {
	const project = await install('server');
	const apps = {};
	try {
		for (const [id, library] of Object.entries(choose(APPS))) {
			apps[id] = { name: library.name, ...(await startServer(await build(project, id, library))) };
		}
		await measure(Object.values(apps));
	} finally {
		for (const app of Object.values(apps)) app.stop();
	}
	return {
		title: 'Server rendering',
		method: method(project).trim(),
		tables: [
			{
				id: 'page',
				title: `A page of ${SITE.messages.length} messages`,
				columns: ['Requests a second', 'µs of CPU a request', 'Bytes'],
				rows: Object.values(apps).map(({ name, rate, cpu, bytes }) => ({
					name,
					values: [rate, cpu, bytes]
				}))
			}
		],
		targets: targets(apps)
	};
}
