import { routing } from '../../demo/i18n.js';
import { pathnames } from '../../demo/pathnames.js';
import type { RequestHandler } from './$types.js';

export const GET: RequestHandler = ({ url }) =>
	new Response(routing.sitemap(url.origin, ['/', ...Object.keys(pathnames)]), {
		headers: { 'content-type': 'application/xml' }
	});
