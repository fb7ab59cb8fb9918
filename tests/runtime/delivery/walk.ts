/** A seeded random walk through the fixture site, which checks every frame that is painted. */
import fc from 'fast-check';
import type { Page } from 'playwright';
import { expect } from 'vitest';
import { expected, load, LOCALES, PAGES, paragraphs } from '../../tools/vite/site.js';
import { isForMessages, type Host } from './host.js';

const PATHS = ['/', '/about', '/shop/1', '/indirect', '/loaded', '/text', '/extended', '/toast'];

const locale = fc.constantFrom(...LOCALES);
const step = fc.oneof(
	{ weight: 6, arbitrary: fc.record({ visit: fc.constantFrom(...PATHS) }) },
	{ weight: 2, arbitrary: fc.record({ visit: fc.nat(1499).map((n) => `/database/stored-k${n}`) }) },
	{ weight: 1, arbitrary: fc.record({ visit: fc.constantFrom(...PATHS), locale }) },
	{ weight: 4, arbitrary: fc.record({ switchTo: locale }) },
	{ weight: 2, arbitrary: fc.record({ go: fc.constantFrom(-1, -1, 1) }) },
	{ weight: 1, arbitrary: fc.record({ hover: fc.constant(true) }) },
	{ weight: 2, arbitrary: fc.record({ latency: fc.constantFrom(30, 100, 250) }) },
	{
		weight: 2,
		arbitrary: fc.record({
			fail: fc.integer({ min: 1, max: 14 }),
			fault: fc.constantFrom('status', 'reset')
		})
	},
	{ weight: 1, arbitrary: fc.record({ deploy: fc.nat() }) },
	{ weight: 1, arbitrary: fc.record({ reload: fc.constant(true) }) },
	{ weight: 3, arbitrary: fc.record({ settle: fc.constant(true) }) }
);

/** Reports each frame that differs from the one before it, once its document is whole. */
const WATCH_FRAMES = `
	let last;
	requestAnimationFrame(function check() {
		requestAnimationFrame(check);
		if (document.readyState === 'loading') return;
		const texts = [...document.querySelectorAll('body > div > a, main p')].map((each) => each.textContent.trim());
		const frame = JSON.stringify({ path: location.pathname, lang: document.documentElement.lang, texts });
		if (frame !== last) onFrame(JSON.parse(frame));
		last = frame;
	});`;

interface Frame {
	path: string;
	lang: string;
	texts: string[];
}

/** A release marks the texts that it has changed with a +. */
const unmarked = (text: string) => text.replace(/\+$/, '');

const textsIn = (lang: string) =>
	new Set([`${lang}: About`, ...Object.keys(PAGES).flatMap((path) => expected(path, lang))]);

/** The texts of a frame that are no text of its language: keys, gaps and other languages. */
function faultsIn({ lang, texts }: Frame) {
	const known = textsIn(lang);
	const stored = new RegExp(`^${lang}: Stored message \\d+$`);
	return texts.map(unmarked).filter((text) => !known.has(text) && !stored.test(text));
}

/** Waits until the page shows all that its address stands for. */
async function expectRightPage(page: Page) {
	const state = async () => {
		const [, lang = 'en', rest] = /^(?:\/(de|ru)\b)?(.*)/.exec(new URL(page.url()).pathname)!;
		const stored = /stored-k(\d+)/.exec(rest);
		const wanted = stored ? [`${lang}: Stored message ${stored[1]}`] : expected(rest || '/', lang);
		const isIdle = await page.evaluate('!!window.app && !app.isBusy()');
		const shown = (await paragraphs(page)).map(unmarked);
		return isIdle && `${shown}` === `${wanted}` ? 'right' : { url: page.url(), isIdle, shown };
	};
	// A document may be replaced while it is being asked.
	await expect.poll(() => state().catch(String)).toBe('right');
}

export async function walk(
	page: Page,
	host: Host,
	releases: string[],
	seed: number,
	length: number
) {
	const log: unknown[] = [];
	const faults: unknown[] = [];
	const counts = { frames: 0, documents: 0, unreachable: 0 };
	await page.exposeFunction('onFrame', (frame: Frame) => {
		counts.frames += 1;
		const texts = faultsIn(frame);
		// Nothing can show a key that no build foresaw while its file cannot be had.
		const isUnreachable =
			host.failed.length > 0 && texts.length === 1 && /^(stored\.k\d+)?$/.test(texts[0]);
		if (isUnreachable && frame.texts.length === 2) counts.unreachable += 1;
		else if (texts.length > 0) faults.push({ frame, after: log.slice(-6) });
	});
	await page.addInitScript(WATCH_FRAMES);
	page.on('domcontentloaded', () => (counts.documents += 1));
	await load(page, host.url);

	/** Starts something, and goes on after some frames without waiting for its end. */
	const begin = (code: string, frames: number) =>
		page
			.evaluate(
				`(async () => {
					Promise.resolve(window.app && ${code}).catch(() => {});
					for (let left = ${frames}; left > 0; left--) await new Promise(requestAnimationFrame);
				})()`
			)
			.catch(() => {});
	const settle = async () => {
		host.calm();
		await begin("dispatchEvent(new Event('online'))", 1);
		await expectRightPage(page);
		host.failed.length = 0;
	};

	const steps = fc.sample(fc.tuple(step, fc.constantFrom(0, 1, 3, 10, 20)), {
		seed,
		numRuns: length
	});
	for (const [each, frames] of steps) {
		log.push({ ...each, frames });
		if ('visit' in each) {
			const to = 'locale' in each ? `, '${each.locale}'` : '';
			await begin(`app.visit('${each.visit}'${to})`, frames);
		} else if ('switchTo' in each) await begin(`app.i18n.setLocale('${each.switchTo}')`, frames);
		else if ('go' in each) {
			const method = each.go < 0 ? 'canGoBack' : 'canGoForward';
			await begin(`navigation.${method} && history.go(${each.go})`, frames);
		} else if ('hover' in each) {
			await begin(
				"document.querySelector('a').dispatchEvent(new MouseEvent('mousemove', { bubbles: true }))",
				frames
			);
		} else if ('latency' in each)
			host.latency = ({ url }) => (isForMessages(url) ? each.latency : 10);
		else if ('fail' in each) {
			let left = each.fail;
			host.fault = ({ url }) => (isForMessages(url) && left-- > 0 ? each.fault : undefined);
		} else if ('deploy' in each) {
			// A document whose own code is gone before it has started is beyond any library.
			await settle();
			host.release = releases[each.deploy % releases.length];
		} else if ('reload' in each) await begin('location.reload()', frames);
		else
			await settle().catch((error) =>
				Promise.reject(
					new Error(`${error.message}\n${JSON.stringify([error.actual, log.slice(-12)])}`)
				)
			);
	}
	await settle();
	return { faults, counts };
}
