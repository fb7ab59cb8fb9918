import { fork } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { paragraphsOf } from '../harness/same-text.js';

/**
 * Opens a built app's first page as a new German visitor, and reveals its hidden text.
 * @returns The gzipped bytes of every response, and the paragraphs as served and as hydrated.
 */
export async function visit(browser, folder, path) {
	const server = fork(new URL('preview.js', import.meta.url), { cwd: folder });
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

		const document = await page.goto(new URL(path, origin).href, { waitUntil: 'networkidle' });
		// A click does nothing until the page has hydrated. With no pointer, no link is preloaded.
		await page
			.waitForFunction(() => {
				globalThis.document.querySelector('button').click();
				return globalThis.document.querySelector('aside');
			})
			.catch((error) => errors.push(error.message));
		if (errors.length) throw new Error(`${folder} failed in the browser:\n${errors.join('\n')}`);

		const files = [];
		// The list may still grow while it is read.
		for (const request of requests) files.push(await weigh(request));
		return {
			files,
			served: paragraphsOf(await document.text()),
			hydrated: paragraphsOf(await page.content())
		};
	} finally {
		await page.close();
		server.kill();
	}
}

async function weigh(request) {
	const response = await request.response();
	if (!response?.ok()) throw new Error(`${request.url()} answered ${response?.status()}.`);
	return {
		path: new URL(request.url()).pathname,
		isHtml: request.isNavigationRequest(),
		bytes: gzipSync(await response.body(), { level: 9 }).length
	};
}
