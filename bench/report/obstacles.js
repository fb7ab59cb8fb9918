const FIRST_PAGE = `**The first page.** Most of what runeglot adds is code that does not grow with the app: routing, loading and formatting, and the parts of Svelte and SvelteKit that those need. The tables of where the bytes go list it. Paraglide compiles each message into a function and loads the page again to switch, and wuchale and Intlayer leave the routing to a few lines of the app's own.

Loading code later and shortening keys cannot close the gap. To find the most that they could save, the large app was built once with each of these changes, from 22,715 B:

| Change | Added (B gzipped) |
| --- | --: |
| No code for a switch | 21,371 |
| Every key renamed to two or three letters | 20,967 |
| No router, and no code to fetch messages | 16,793 |
| The last two together | 15,030 |

None is in the product. Code that is fetched later can fail on the very network that it should recover from. With short ids, an error, a key that is made at run time and a tab that is open across a deploy would each need the names back.`;

const SERVER =
	'**The server.** No one step is large. In a profile of the app with the plugin, the calls of `t` take about 6% of a request, finishing the page 6% (links and `lang`), `reroute` and the hook 5%, and the canonical and `hreflang` links 3%. Taken out one at a time, the messages for the browser cost roughly 10%, since SvelteKit hashes and writes a page that is twice as long, and `AsyncLocalStorage` roughly 6% on Node 20. The baseline has none of these. No peer works out the links of the head or puts the messages in the page, and svelte-i18n has no locale for each request. This page has no `<a>` links: with 40, localizing them is about 12% of a request.';

const CALLS =
	"**Calls.** Each call of `t` reads two of Svelte's signals, so that a component follows the locale and the catalogs. With those reads taken out, a plain call is as fast as wuchale's, which is timed on one locale's catalog and reads none. wuchale also finds a message and its values by their positions, and Paraglide has a function for each message, where runeglot looks up a key and each name.";

const CHECK =
	"**Checking.** About 20% of a first run is reading the code, half of it in Svelte's parser, and 15% joining entries to their marks. The baseline does neither.";

/** What stands in the way of a target, by its name. The report gives it while the target is missed. */
export const OBSTACLES = {
	'Large app: added bytes': FIRST_PAGE,
	'Large app: added bytes against the lightest peer that switches in place': FIRST_PAGE,
	"Small app: added bytes against Paraglide's with localized URLs": FIRST_PAGE,
	'Plain Vite app: library bytes':
		'**A plain Vite app.** What is left is in use: loading, falling back, reporting a bad message or value, plurals and matching a locale. No part is over 1.1 kB.',
	'runeglot: requests a second against text written in': SERVER,
	'runeglot with the Vite plugin: requests a second against text written in': SERVER,
	'runeglot: requests a second against the fastest peer': SERVER,
	'runeglot with the Vite plugin: requests a second against the fastest peer': SERVER,
	'Plain: speed against the fastest peer': CALLS,
	'One argument: speed against the fastest peer': CALLS,
	'Two arguments: speed against the fastest peer': CALLS,
	'Select: speed against the fastest peer': CALLS,
	'Cold: speed against svelte-i18n':
		'**A cold start.** In a profile in Node, the first `Intl.NumberFormat` of the process is about 45% of the first use, and parsing 30%. svelte-i18n needs both too, and `runeglot/compiled` parses nothing.',
	'check with code and state, against only reading and parsing the catalogs': CHECK,
	'makeI18n from runeglot':
		'**The entry point.** Without the plugin, nothing knows which features an app uses, so all of them ship, with the parser.'
};
