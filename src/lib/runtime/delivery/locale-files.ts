import {
	FILES_FOLDER,
	INDEX_FOLDER,
	shardOf,
	type FileIndex,
	type Part,
	type RoutePlan
} from '../core/catalog/part.js';
import { Hopeless, withRetries } from './retry.js';

async function getJson<Body>(url: string, init?: RequestInit): Promise<Body> {
	const response = await fetch(url, init);
	if (!response.ok) throw new Error(`HTTP ${response.status}`);
	return response.json();
}

function getJsonNow<Body>(url: string, isFresh = false): Body {
	const request = new XMLHttpRequest();
	request.open('GET', url, false);
	if (isFresh) request.setRequestHeader('cache-control', 'no-cache');
	request.send();
	if (request.status !== 200) throw new Error(`HTTP ${request.status}`);
	return JSON.parse(request.responseText);
}

/**
 * Fetches the files of one locale, on a bad network and across deploys. A deploy may remove the
 * files that this page knows, but their index keeps its address, and is read again after a failure.
 */
export class LocaleFiles {
	readonly #folder: string;
	readonly #indexUrl: string;
	readonly #layout: string;
	#index: FileIndex | undefined;
	#isDoubted = false;
	/** The requests under way, by URL. */
	readonly #running = new Map<string, Promise<unknown>>();

	/** @param appFolder The URL of SvelteKit's `_app`, with a slash at its end. */
	constructor(locale: string, appFolder: URL, { layout, edition }: RoutePlan, index?: FileIndex) {
		this.#folder = `${appFolder}${FILES_FOLDER}/${locale}/`;
		this.#indexUrl = `${appFolder}${INDEX_FOLDER}/${locale}.json?${edition}`;
		this.#layout = layout;
		this.#index = index;
	}

	/** Whether the files are those of a release with other routes or source texts than this page. */
	get areNewer(): boolean {
		return this.#index !== undefined && this.#index.layout !== this.#layout;
	}

	/** The shard that has a key, once the index is there. */
	shardFor(key: string): { number: number; name: string } | undefined {
		if (!this.#index) return undefined;
		const number = shardOf(key, this.#index.shards.length);
		return { number, name: this.#index.shards[number] };
	}

	/** Gets the files that `choose` names, all or none. */
	get(choose: (index: FileIndex) => string[]): Promise<Part[]> {
		return withRetries(async () => {
			try {
				const names = choose(await this.#readIndex());
				return await Promise.all(names.map((name) => this.#fetch<Part>(this.#urlOf(name))));
			} catch (error) {
				this.#isDoubted = true;
				throw error;
			}
		});
	}

	/** The names of chunks, which only fit the code of their own layout. */
	chunkNames(index: FileIndex, numbers: number[]): string[] {
		if (numbers.length > 0 && index.layout !== this.#layout) {
			throw new Hopeless('a new release has replaced these messages');
		}
		return numbers.map((number) => index.chunks[number]).filter(Boolean);
	}

	/** Gets the shard that has a key while the page stands still. Throws where that is forbidden. */
	getNow(key: string): Part {
		const shard = (): Part => getJsonNow(this.#urlOf(this.shardFor(key)!.name));
		try {
			this.#index ??= getJsonNow<FileIndex>(this.#indexUrl);
			return shard();
		} catch {
			this.#index = getJsonNow<FileIndex>(this.#indexUrl, true);
			return shard();
		}
	}

	async #readIndex(): Promise<FileIndex> {
		if (this.#index && !this.#isDoubted) return this.#index;
		try {
			const cache = this.#isDoubted ? 'no-cache' : 'default';
			this.#index = await this.#fetch<FileIndex>(this.#indexUrl, { cache });
			this.#isDoubted = false;
		} catch (error) {
			if (!this.#index) throw error;
		}
		return this.#index;
	}

	#urlOf(name: string): string {
		return `${this.#folder}${name}.json`;
	}

	#fetch<Body>(url: string, init?: RequestInit): Promise<Body> {
		const running = this.#running.get(url) ?? getJson(url, init);
		const forget = (): boolean => this.#running.delete(url);
		this.#running.set(url, running);
		running.then(forget, forget);
		return running as Promise<Body>;
	}
}
