import { fork } from 'node:child_process';
import { gzipped } from '../harness/gzip.js';
import { paragraphsOf } from '../harness/same-text.js';

/**
 * Opens a built app's first page as a new German visitor, and reveals its hidden text.
 * @param {{ path: string, english?: string, output?: string }} app `english` is a text of the page
 * in English: with it, the visitor then switches language. `output` is the folder to serve, if it
 * is not the one that Vite would.
 * @returns Every response, the paragraphs as served and as hydrated, and where the links lead.
 */
export async function visit(browser, folder, { path, english, output }) {
	const server = fork(new URL('preview.js', import.meta.url), output ? [output] : [], {
		cwd: folder
	});
	const page = await browser.newPage({ locale: 'de' });
	try {
		const origin = await new Promise((resolve, reject) => {
			server.once('message', resolve);
			server.once('exit', () => reject(new Error(`The server of ${folder} stopped.`)));
		});
		const requests = [];
		const errors = [];
		page.on('request', (request) => requests.push(request));
		page.on('pageerror', (error) => errors.push(error.message));
		page.on('console', (entry) => entry.type() === 'error' && errors.push(entry.text()));
		const until = async (condition, argument) => {
			await page.waitForFunction(condition, argument).catch(({ message }) => errors.push(message));
			if (errors.length) throw new Error(`${folder} failed in the browser:\n${errors.join('\n')}`);
		};

		const document = await page.goto(new URL(path, origin).href, { waitUntil: 'networkidle' });
		if (!document.ok()) throw new Error(`${folder} answered ${document.status()}.`);
		// A click does nothing until the page has hydrated. With no pointer, no link is preloaded.
		await until(() => {
			globalThis.document.querySelector('#more')?.click();
			return globalThis.document.querySelector('aside');
		});

		const files = [];
		// The list may still grow while it is read.
		for (const request of requests) files.push(await weigh(request));
		const first = {
			files,
			served: paragraphsOf(await document.text()),
			hydrated: paragraphsOf(await page.content()),
			links: await page.locator('nav a').evaluateAll((all) => all.map((a) => a.pathname))
		};
		if (english === undefined) return first;

		await page.evaluate(() => {
			globalThis.isFirstDocument = true;
			globalThis.document.querySelector('#english').click();
		});
		await until((text) => globalThis.document.body?.textContent.includes(text), english);
		return { ...first, inPlace: await page.evaluate(() => 'isFirstDocument' in globalThis) };
	} finally {
		await page.close();
		server.kill();
	}
}

async function weigh(request) {
	const response = await request.response();
	if (!response?.ok()) throw new Error(`${request.url()} answered ${response?.status()}.`);
	const body = await response.body();
	return {
		path: new URL(request.url()).pathname,
		isHtml: request.isNavigationRequest(),
		text: body.toString(),
		bytes: gzipped(body)
	};
}
