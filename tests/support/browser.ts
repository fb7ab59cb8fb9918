import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContextOptions } from 'playwright';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

// Closing a page that is just reloading may never finish. Playwright ends the browser on exit.
const close = (target?: { close(): Promise<void> }) =>
	Promise.race([target?.close(), sleep(10_000, undefined, { ref: false })]);

/**
 * Gives a test file one Chromium. The result opens a page in a new profile, with a list that
 * collects its console warnings, console errors and uncaught errors.
 */
export function useBrowser() {
	let browser: Browser;
	beforeAll(async () => void (browser = await launchChromium()));
	afterAll(() => close(browser));

	return async (options: BrowserContextOptions = {}) => {
		const context = await browser.newContext({ locale: 'en-US', ...options });
		onTestFinished(() => close(context));
		const page = await context.newPage();
		const problems: string[] = [];
		page.on('pageerror', (error) => problems.push(error.message));
		page.on('console', (message) => {
			const isProblem = ['warning', 'error'].includes(message.type());
			if (isProblem && !message.location().url.endsWith('/favicon.ico')) {
				problems.push(message.text());
			}
		});
		return { page, problems };
	};
}
