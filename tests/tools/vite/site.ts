import type { Page } from 'playwright';
import { App } from '../../support/app.js';

export const LOCALES = ['en', 'de', 'ru'];

// Each message starts with its locale, which is all that tells a translation from its source.
const SOURCE = {
	nav: { about: 'en: About' },
	error: { root: 'en: Not found' },
	home: {
		title: 'en: Title',
		welcome: 'en: Welcome, {name}',
		terms: 'en: See the <link>terms</link>',
		markup: 'en: </script><!-- <script>'
	},
	about: 'en: About us',
	lazy: 'en: Lazy',
	shared: { first: `en: Shared${'!'.repeat(2000)}` },
	shop: { frame: 'en: Shop', error: 'en: Sold out', sale: 'en: Sale' },
	status: { paid: 'en: Paid', due: 'en: Due' },
	failure: { offline: 'en: Offline', unknown: 'en: Failed' },
	menu: { save: 'en: Save' },
	label: { name: 'en: Name' },
	notice: { sent: 'en: Sent' },
	column: { price: 'en: Price' },
	faq: ['en: Why?', 'en: Who is {name}?'],
	stored: Object.fromEntries(
		Array.from({ length: 1500 }, (_, index) => [`k${index}`, `en: Stored message ${index}`])
	),
	loaded: 'en: Loaded',
	borrowed: 'en: Borrowed',
	shell: 'en: Shell',
	fixed: 'en: Fixed',
	untranslated: '{n, plural, one {# file} other {# files}}',
	mistranslated: 'In {days} days'
};

/** The paragraphs of each page in English. */
export const PAGES: Record<string, string[]> = {
	'/': ['en: Title', 'en: Welcome, Ada', 'en: See the terms', SOURCE.home.markup],
	'/about': ['en: About us', SOURCE.shared.first, 'en: Lazy'],
	'/shop/1': ['en: Shop', SOURCE.shared.first, 'en: Sale'],
	'/shop/gone': ['en: Shop', 'en: Sold out'],
	'/indirect': [
		...['en: Paid', 'en: Failed', 'en: Save', 'en: Name', 'en: Sent', 'en: Price'],
		...['false true', '1 default', 'en: Why? / en: Who is {name}?']
	],
	'/loaded': ['en: Loaded', 'en: 2 clicks', 'en: Borrowed'],
	'/extended': ['en: Of the module', 'en: Of the component, in bold'],
	'/toast': ['en: Fixed'],
	'/shell': ['en: Shell'],
	'/fixed': ['en: Fixed'],
	'/fallback': ['21 files', 'In 3 days', 'Not extracted'],
	'/text': [
		...['en: Welcome back, Ada!', 'en: Home en: Home', 'en: You have 1 apple', 'en: 2nd'],
		...['en: her book', "en: It's '{quoted}' {", 'en: Read the terms, then en: accept.'],
		...['en: Welcome, Bo', 'en: Open', 'en: Hello from the server, Ada', 'DE: YOUR ORDER']
	],
	'/database/stored-k7': ['en: Stored message 7'],
	'/nope': ['en: Not found']
};

/** A page's paragraphs in a locale. Only English has an ordinal form for 2. */
export const expected = (path: string, locale: string) =>
	PAGES[path].map((text) =>
		(locale === 'en' ? text : text.replace('2nd', '2th')).replaceAll('en:', `${locale}:`)
	);

export const pathOf = (path: string, locale: string) =>
	locale === 'en' ? path : `/${locale}${path}`.replace(/\/$/, '');

/** The fixture app, with its text extracted and translated. */
export async function createSite(kit: 2 | 3) {
	const app = new App(['tests/tools/vite/fixtures/site'], { kit });
	app.write({ 'src/locales/en.json': JSON.stringify(SOURCE) });
	await app.run(['runeglot', 'extract']);
	const source = JSON.parse(app.read('src/locales/en.json'));
	for (const key of ['Not extracted', 'fresh']) delete source[key];
	for (const locale of LOCALES) {
		const catalog = JSON.parse(JSON.stringify(source), (_, value) =>
			typeof value === 'string' ? value.replaceAll('en:', `${locale}:`) : value
		);
		if (locale !== 'en') {
			delete catalog.untranslated;
			catalog.mistranslated = locale === 'de' ? 'In {tage} Tagen' : '{days, plural,';
		}
		app.write({ [`src/locales/${locale}.json`]: JSON.stringify(catalog, null, '\t') });
	}
	return app;
}

export const paragraphs = (page: Page) =>
	page.$$eval('main p', (all) => all.map((each) => each.textContent.trim()));

export const hydrated = (page: Page) => page.waitForFunction('window.app');

export async function load(page: Page, url: string) {
	await page.goto(url);
	await hydrated(page);
}

export const visit = (page: Page, path: string) => page.evaluate(`app.visit('${path}')`);

/** Collects the URLs of the message files that a page fetches. */
export function fetches(page: Page) {
	const urls: string[] = [];
	page.on('request', (request) => {
		if (/\/runeglot\/.*\.json/.test(request.url())) urls.push(request.url());
	});
	return urls;
}

/** Collects the body of each response. One that a later navigation has dropped is empty. */
export function downloads(page: Page) {
	const bodies: Promise<string>[] = [];
	page.on('response', (response) => bodies.push(response.text().catch(() => '')));
	return bodies;
}

/** Collects every text that a paragraph has had, however briefly. */
export async function painted(page: Page) {
	const texts = new Set<string>();
	await page.exposeFunction('paint', (all: string[]) => all.forEach((text) => texts.add(text)));
	await page.addInitScript(`new MutationObserver(() => {
		if (document.readyState === 'loading') return;
		paint([...document.querySelectorAll('main p')].map((each) => each.textContent.trim()));
	}).observe(document, { subtree: true, childList: true, characterData: true })`);
	return texts;
}

/** A form that is meant to fail, or a page that is meant to be missing, is no problem. */
export const unexpected = (problems: string[]) =>
	problems.filter((problem) => !/status of (400|404|410)|Not found: /.test(problem));
