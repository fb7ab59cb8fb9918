import type { Place } from '../urls/place.js';
import type { Urls } from '../urls/urls.js';
import type { Visit } from './visit.js';

/**
 * Prerenders an endpoint in every locale. It has no links for SvelteKit's crawler to follow, and
 * without its own file /de/feed.txt would be answered with that of /feed.txt.
 *
 * SvelteKit saves an endpoint that is fetched while `reroute` runs. So this asks for a made-up
 * path, and fetches the locales while `reroute` is being asked about that.
 */
export class EndpointPrerenderer {
	readonly #urls: Urls;
	readonly #done = new Set<string>();
	/** By made-up pathname. */
	readonly #errands = new Map<string, () => Promise<void>>();

	constructor(urls: Urls) {
		this.#urls = urls;
	}

	/** Whether a response is that of an endpoint which the crawler is about to save. */
	static isSaving({ event, prerendering }: Visit, response: Response): boolean {
		const isSaved = response.status === 200 && response.headers.has('x-sveltekit-prerender');
		return prerendering && !event.isSubRequest && isSaved;
	}

	async addLocales({ event, place }: Visit): Promise<void> {
		if (this.#done.has(place.path)) return;
		this.#done.add(place.path);
		const paths = new Set(place.site.map((locale) => this.#urls.address(place, locale).pathname));
		paths.delete(place.url.pathname);
		if (paths.size === 0) return;

		const errand = `${this.#urls.base}/[runeglot-${this.#done.size}]`;
		this.#errands.set(errand, async () => {
			// In turn, since SvelteKit has one mark for "in reroute", which each request sets and resets.
			for (const path of paths) await event.fetch(path);
		});
		await event.fetch(errand);
		this.#errands.delete(errand);
	}

	errandAt({ url }: Place): (() => Promise<void>) | undefined {
		return this.#errands.get(url.pathname);
	}
}
