import { request, type Agent, type IncomingHttpHeaders } from 'node:http';
import type { Page } from 'playwright';
import { afterAll, expect } from 'vitest';
import { App, type Server } from '../../support/app.js';

export const HELLO = {
	en: 'Hello',
	de: 'Guten Tag',
	fr: 'Bonjour',
	ja: 'こんにちは',
	ar: 'مرحبا',
	ru: 'Привет'
};
export type Locale = keyof typeof HELLO;
export const LOCALES = Object.keys(HELLO) as Locale[];

export interface Variant {
	kit: 2 | 3;
	dev?: boolean;
	/** Svelte's async rendering, and remote functions. */
	async?: boolean;
	base?: string;
}

export const fixtures = (...names: string[]) =>
	names.map((name) => `tests/runtime/kit/fixtures/${name}`);

/** The app of ./fixtures, built once. The result starts it with the settings that its code reads. */
export function useSite({ kit, dev, async, base = '' }: Variant) {
	const env = { BUILD: JSON.stringify({ async, base }) };
	const servers: Server[] = [];
	afterAll(() => Promise.all(servers.map((server) => server.stop())));

	let prepared: Promise<App>;
	const prepare = async () => {
		const app = new App(
			fixtures('pages', `kit${kit}`, 'loads', 'server', ...(async ? ['async'] : [])),
			{ kit }
		);
		if (!dev) await app.run(['vite', 'build'], env);
		return app;
	};

	return async (settings: object = {}) => {
		const app = await (prepared ??= prepare());
		// Vite allows one development server in a folder.
		if (dev) await servers.pop()?.stop();
		const running = { ...env, SETTINGS: JSON.stringify(settings) };
		const server = await (dev
			? app.vite('dev', running)
			: app.serve(['node', '--expose-gc', 'serve.js'], running));
		servers.push(server);
		return { ...server, app, home: server.url + base };
	};
}

export interface Answer {
	status: number;
	headers: IncomingHttpHeaders;
	body: string;
}

/** Unlike `fetch`, this sends the path as written, and no header but those given. */
export function send(
	url: string,
	headers: Record<string, string> = {},
	{ body, ...options }: { method?: string; body?: string; agent?: Agent } = {}
) {
	const [, port, path] = /^http:\/\/127\.0\.0\.1:(\d+)(.*)$/s.exec(url)!;
	return new Promise<Answer>((resolve, reject) => {
		request({ host: '127.0.0.1', port, path, headers, agent: false, ...options }, (response) => {
			let body = '';
			response.setEncoding('utf8').on('data', (chunk) => (body += chunk));
			response.on('error', reject);
			response.on('end', () =>
				resolve({ status: response.statusCode!, headers: response.headers, body })
			);
		})
			.on('error', reject)
			.end(body);
	});
}

/** The locales whose greeting a text holds. */
export const languagesIn = (text: string) =>
	LOCALES.filter((locale) => text.replace(/<a .*?>/g, '').includes(HELLO[locale]));

export const hydrated = (page: Page) => page.waitForFunction('window.app');

/** Opens a page and waits for it to be interactive. */
export async function visit(page: Page, url: string) {
	await page.goto(url);
	await hydrated(page);
}

/** Waits until the page is wholly in one language, at an address. */
export async function expectPage(page: Page, locale: Locale, url: string) {
	const read = () =>
		page.evaluate(() => ({
			url: decodeURI(location.href),
			lang: document.documentElement.lang,
			dir: document.documentElement.dir,
			texts: [...new Set([...document.querySelectorAll('[data-text]')].map((p) => p.textContent))]
		}));
	await expect
		.poll(read, { interval: 20 })
		.toEqual({ url, lang: locale, dir: locale === 'ar' ? 'rtl' : 'ltr', texts: [HELLO[locale]] });
}

/** From now on, notes the texts of each frame. The result lists those that differ from the last. */
export async function watchFrames(page: Page) {
	await page.addInitScript(`
		window.frameTexts = [];
		(function look() {
			const texts = [...document.querySelectorAll('[data-text]')].map((p) => p.textContent);
			const frame = [...new Set(texts)].join(' + ');
			if (texts.length && frame !== frameTexts.at(-1)) frameTexts.push(frame);
			requestAnimationFrame(look);
		})();`);
	return () =>
		page.evaluate<string[]>('new Promise(requestAnimationFrame).then(() => window.frameTexts)');
}

export const storedLocale = async (page: Page) =>
	(await page.context().cookies()).find(({ name }) => name === 'locale')?.value;
