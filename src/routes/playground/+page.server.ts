import { locale } from '../../demo/i18n.js';
import { currentCatalog } from '../../demo/showcase/excerpt.server.js';
import type { PageServerLoad } from './$types.js';

/** An empty playground starts from the home page's plural, with a line for each branch. */
export const load = (() => {
	const { count } = currentCatalog().inbox;
	const message = count.replace(/ (=?\w+ \{)/g, '\n  $1').replace(/\}$/, '\n}');
	return { starter: { message, language: locale.tag } };
}) satisfies PageServerLoad;
