const FIRST_PAGE =
	"**The first page.** Most of what runeglot adds is code that does not grow with the app: routing, loading and formatting, and the parts of Svelte and SvelteKit that those need. The tables of where the bytes go list it. Paraglide compiles each message into a function and loads the page again to switch, and wuchale and Intlayer leave the routing to a few lines of the app's own.";

/** What stands in the way of a target, by its name. The report gives it while the target is missed. */
export const OBSTACLES = {
	'Large app: added bytes': FIRST_PAGE,
	'Large app: added bytes against the lightest peer that switches in place': FIRST_PAGE,
	"Small app: added bytes against Paraglide's with localized URLs": FIRST_PAGE,
	'makeI18n from runeglot':
		'**The entry point.** Without the plugin, nothing knows which features an app uses, so all of them ship, with the parser.'
};
