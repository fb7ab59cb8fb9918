import type { RoutingOptions } from '../options.js';
import { isUnder } from '../urls/path.js';
import type { Place } from '../urls/place.js';
import type { Urls } from '../urls/urls.js';
import { isFile } from './files.js';

/** Empty, `#top` or `?/save`: the browser keeps these on the page, and so in its language. */
const ON_THE_PAGE = /^\s*([#?]|$)/;

/** The place of a link that leads to a page or an endpoint of this host. */
export function ownPlaceOf(
	link: string,
	from: URL,
	urls: Urls,
	options: RoutingOptions
): Place | undefined {
	if (ON_THE_PAGE.test(link)) return;
	let url: URL;
	try {
		url = new URL(link, from);
	} catch {
		return;
	}
	if (url.host !== from.host || !url.protocol.startsWith('http')) return;
	if (!isUnder(url.pathname, urls.base)) return;
	const place = urls.locate(url);
	return isFile(place.path, options) ? undefined : place;
}
