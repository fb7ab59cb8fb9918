import { tagOf, UNDETERMINED } from '../../core/locale/tag.js';
import type { Choice } from './choose.js';
import { withHeaders } from './response.js';

export interface Labels extends Partial<Choice> {
	/** The response is a stand-in, which no cache should keep. */
	degraded?: boolean;
}

function write(headers: Headers, { locale, vary, personal, degraded }: Labels): void {
	if (locale && tagOf(locale) !== UNDETERMINED && !headers.has('content-language')) {
		headers.set('content-language', tagOf(locale));
	}
	if (vary && vary.size > 0) {
		const present = (headers.get('vary') ?? '').toLowerCase().split(/\s*,\s*/);
		const missing = [...vary].filter((name) => !present.includes(name.toLowerCase()));
		if (missing.length > 0 && !present.includes('*')) headers.append('vary', missing.join(', '));
	}
	if (degraded) headers.set('cache-control', 'no-store');
	else if (personal && !headers.has('cache-control')) headers.set('cache-control', 'private');
}

/** Says which language a response is in, and what caches must tell apart. */
export const label = (response: Response, labels: Labels): Response =>
	withHeaders(response, (headers) => write(headers, labels));
