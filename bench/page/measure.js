// Builds an app with each library, and weighs its first page.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../../scripts/chromium.js';
import { icuOf } from '../catalog/messages.js';
import { viteBuild, writeFiles } from '../harness/project.js';
import { assertSameText } from '../harness/same-text.js';
import { bytesByOrigin, spansOf, WITH_MAPS } from './origins.js';
import { createSite, messagesOnPage } from './shapes.js';
import { siteFiles } from './site.js';
import { visit } from './visit.js';

const CLIENT = '.svelte-kit/output/client';

const weightOf = (files) => files.reduce((total, { bytes }) => total + bytes, 0);

/** Writes an app into a folder of the project and builds it. */
export async function buildApp(project, id, { library, shape, traced }) {
	const folder = join(project, id);
	const site = { ...createSite(shape), project, folder };
	writeFiles(folder, {
		...siteFiles(site, library, traced ? WITH_MAPS : {}),
		...library.files(site)
	});
	await library.prepare?.(folder, site);
	return { site, folder, seconds: await viteBuild(folder) };
}

async function measureApp(project, browser, id, app) {
	const { library, shape, traced } = app;
	const { site, folder } = await buildApp(project, id, app);
	const sentence = site.layout.find(({ kind, words }) => kind === 'plain' && words > 3);
	const english = icuOf(sentence, 'en');
	const trip = library.hasOneLanguage ? library : { ...library, english };
	const { files, links, ...shown } = await visit(browser, folder, trip);
	if (library.hasOneLanguage && files.some(({ text }) => text.includes(english))) {
		throw new Error(`${id} should hold only German, but sends English too.`);
	}
	if (shown.hydrated.length !== messagesOnPage(shape)) {
		throw new Error(`${id} shows ${shown.hydrated.length} messages of ${messagesOnPage(shape)}.`);
	}
	const stray = links.find((link) => !link.startsWith(library.path));
	if (stray) throw new Error(`In ${id}, the link to ${stray} leaves the German pages.`);

	const origins = traced && bytesByOrigin(spansOf(files, join(folder, CLIENT)));
	if (process.env.KEEP_APPS) {
		console.log([folder, ...files.map(({ path, bytes }) => `  ${bytes} ${path}`)].join('\n'));
	} else rmSync(folder, { recursive: true });
	const html = weightOf(files.filter(({ isHtml }) => isHtml));
	return { ...shown, origins, html, bytes: weightOf(files), requests: files.length };
}

/**
 * @param {Record<string, { library: object, shape: object, traced?: boolean }>} apps They must show
 * the same first page. One that is traced gets `origins`.
 */
export async function measureApps(project, apps) {
	const results = {};
	const browser = await launchChromium();
	try {
		for (const [id, app] of Object.entries(apps)) {
			results[id] = { ...app, ...(await measureApp(project, browser, id, app)) };
		}
	} finally {
		await browser.close();
	}
	const all = Object.values(results);
	const outputs = (some, stage) =>
		some.map((app) => ({ name: app.library.name, lines: app[stage] }));
	assertSameText('The page once hydrated', outputs(all, 'hydrated'));
	const rendered = all.filter(({ library }) => !library.isPlainVite);
	if (rendered.length) assertSameText('The page as served', outputs(rendered, 'served'));
	return results;
}
