import { makeI18n } from 'runeglot';
import { createRouting, type RoutingOptions } from 'runeglot/kit';
import { createHandle } from 'runeglot/kit/server';
import { onTestFinished, vi } from 'vitest';

const paths = vi.hoisted(() => ({ base: '' }));
vi.mock('$app/paths', () => ({ resolve: (path: string) => paths.base + path }));
vi.mock('$app/navigation', () => ({}));
vi.mock('$app/state', () => ({}));
vi.mock('$app/forms', () => ({}));
vi.mock('$app/server', () => ({ getRequestEvent: () => undefined }));

export const ORIGIN = 'http://localhost';

/** Collects the console's warnings until the test ends. */
export function watchWarnings() {
	const warnings: string[] = [];
	const warn = vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
	onTestFinished(() => warn.mockRestore());
	return warnings;
}

/** A routing and its hooks, with as little of SvelteKit around them as they need. */
export function setUp(
	options: RoutingOptions = {},
	{ locales = ['en', 'de', 'ar'], base = '' } = {}
) {
	paths.base = base;
	const catalogs = Object.fromEntries(locales.map((locale) => [locale, { name: locale }]));
	const i18n = makeI18n(catalogs, locales[0]);
	const routing = createRouting(i18n, options);
	const handle = createHandle(routing);

	/** Answers with `html`, or else with the locale that `t` speaks. */
	const request = (href: string, headers: Record<string, string> = {}, html?: string) => {
		const url = new URL(href.startsWith('/') ? ORIGIN + href : href);
		const cookies = new URLSearchParams(headers.cookie?.replaceAll('; ', '&'));
		const event = {
			url,
			request: new Request(url, { headers }),
			route: { id: '/[...path]' },
			cookies
		};
		return handle({
			event: event as never,
			resolve: (_, options) =>
				new Response(html ? options!.transformPageChunk!({ html, done: true }) : i18n.t('name'))
		});
	};
	const reroute = (href: string) => {
		const url = new URL(href, ORIGIN);
		return (routing.reroute({ url }) as string | undefined) ?? url.pathname;
	};
	return { i18n, routing, handle, request, reroute };
}
