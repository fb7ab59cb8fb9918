import { preview } from 'vite';
import { launchChromium } from '../../scripts/chromium.js';

// Without cross-origin isolation Chromium rounds its clock to a tenth of a millisecond.
const ISOLATED = {
	'Cross-Origin-Opener-Policy': 'same-origin',
	'Cross-Origin-Embedder-Policy': 'require-corp'
};

/**
 * Gives `use` a function that opens the built Vite app of a folder, served on the loopback address.
 * Each page has a context, and so a process and a JavaScript engine, of its own. It is ready once
 * the app has set `globalThis.bench`.
 */
export async function withBrowser(use) {
	const browser = await launchChromium();
	const servers = new Map();
	const open = async (root) => {
		if (!servers.has(root)) {
			const options = { host: '127.0.0.1', port: 0, headers: ISOLATED };
			servers.set(root, await preview({ root, configFile: false, preview: options }));
		}
		const page = await browser.newPage({ timezoneId: 'UTC' });
		const failed = new Promise((_, reject) => page.once('pageerror', reject));
		const load = async () => {
			await page.goto(servers.get(root).resolvedUrls.local[0]);
			await page.waitForFunction(() => globalThis.bench);
		};
		await Promise.race([load(), failed]);
		return page;
	};
	try {
		return await use(open);
	} finally {
		await browser.close();
		for (const server of servers.values()) await server.close();
	}
}

/**
 * Times work by the processor time of a page's main thread, which other processes barely disturb.
 * @returns {Promise<(work: () => Promise<unknown>) => Promise<number>>} Gives milliseconds.
 */
export async function threadTimer(page) {
	const session = await page.context().newCDPSession(page);
	await session.send('Performance.enable', { timeDomain: 'threadTicks' });
	const now = async () => {
		const { metrics } = await session.send('Performance.getMetrics');
		return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
	};
	return async (work) => {
		const started = await now();
		await work();
		return (await now()) - started;
	};
}
