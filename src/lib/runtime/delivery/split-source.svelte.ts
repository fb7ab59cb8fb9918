/* eslint-disable svelte/prefer-svelte-reactivity -- nothing is rendered from these sets */
import { merge } from '../core/catalog/dictionary.js';
import { shardOf, type HandOver, type Part } from '../core/catalog/part.js';
import type { MessageSource, SourceContext } from '../core/catalog/source.js';
import { I18nError } from '../core/errors/i18n-error.js';
import type { LocaleFiles } from './locale-files.js';
import { nextChance } from './retry.js';
import type { Visit } from './visit.js';

/** After so many blocking requests, the rest of the locale is cheaper than waiting for more. */
const MAX_BLOCKING = 3;

/** The source of a catalog that arrives in parts: chunks for routes, and shards for other keys. */
export class SplitSource implements MessageSource {
	readonly canBlock = true;
	readonly #context: SourceContext;
	readonly #files: LocaleFiles;
	readonly #visit: Visit;
	readonly #handOver: HandOver | undefined;

	#messages: unknown = {};
	/** Every key that starts with one of these has arrived. */
	readonly #prefixes: string[] = [];
	readonly #chunks: Set<number>;
	readonly #shards = new Set<string>();
	#isComplete = false;
	#loadingRest: Promise<void> | undefined;
	/** The keys that a blocking request could not get, and whether the next way has failed too. */
	readonly #sought = new Map<string, 'awaited' | 'failed'>();
	#blockingCount = 0;

	/** @param handOver What the server wrote into the page, if it is in this locale. */
	constructor(context: SourceContext, files: LocaleFiles, visit: Visit, handOver?: HandOver) {
		this.#context = context;
		this.#files = files;
		this.#visit = visit;
		this.#handOver = handOver;
		this.#chunks = new Set(handOver?.chunks);
		this.#add(handOver?.parts ?? []);
	}

	hasMore(): boolean {
		return !this.#isComplete;
	}

	async load(route?: string | null): Promise<void> {
		try {
			await (route === undefined ? this.#loadRest() : this.#loadRoute(route));
		} catch (cause) {
			throw this.#fail(cause);
		}
	}

	onShown(): void {
		// A failure costs nothing yet: each key can still be sought when it turns up.
		this.#visit.onShown(() => this.#loadRest().catch(() => {}));
	}

	seek(key: string): boolean {
		if (this.#hasAllOf(key)) return false;
		// A render runs again when the key arrives, but any other caller keeps what it gets now.
		const canWait = $effect.tracking();
		if (!canWait || !this.#sought.has(key)) {
			if (this.#block(key)) return false;
			if (!this.#sought.has(key)) this.#pursue(key);
		}
		return canWait && this.#sought.get(key) === 'awaited';
	}

	#hasAllOf(key: string): boolean {
		const shard = this.#files.shardFor(key);
		const hasShard = shard !== undefined && this.#shards.has(shard.name);
		return hasShard || this.#prefixes.some((prefix) => key.startsWith(prefix));
	}

	async #loadRoute(route: string | null): Promise<void> {
		const isHandedOver = route === this.#handOver?.route;
		const needed = isHandedOver ? [] : this.#visit.chunksOf(route);
		const chunks = needed.filter((number) => !this.#chunks.has(number));
		const shards = this.#visit.neededShards(this.#handOver !== undefined);
		const before = this.#shards.size;
		await this.#bring(chunks, (all) => shards.flatMap((number) => all[number] ?? []));
		// The page on screen may have had to do without one of them.
		if (this.#shards.size > before) this.#context.refresh();
		this.#visit.onLoaded(route);
	}

	async #loadRest(): Promise<void> {
		if (this.#isComplete) return;
		this.#loadingRest ??= this.#bring([], (all) => all).finally(() => {
			this.#loadingRest = undefined;
		});
		await this.#loadingRest;
		this.#isComplete = true;
		this.#context.catalog.close();
		this.#context.refresh();
	}

	/** Adds chunks and shards all at once, since a subtree or a prefix may span several. */
	async #bring(chunks: number[], chooseShards: (all: string[]) => string[]): Promise<void> {
		let shards: string[] = [];
		const parts = await this.#files.get((index) => {
			shards = chooseShards(index.shards).filter((name) => !this.#shards.has(name));
			return [...this.#files.chunkNames(index, chunks), ...shards];
		});
		this.#add(parts);
		for (const number of chunks) this.#chunks.add(number);
		for (const name of shards) this.#shards.add(name);
	}

	#add(parts: Part[]): void {
		if (this.#isComplete || parts.length === 0) return;
		const before = this.#messages;
		for (const [messages, prefixes = []] of parts) {
			this.#messages = merge(this.#messages, messages);
			this.#prefixes.push(...prefixes);
		}
		// A newer release's message may need values that this page's code does not pass.
		if (this.#files.areNewer) this.#messages = merge(this.#messages, before);
		this.#context.catalog.receive(this.#messages);
	}

	/** The last resort, as an empty text or a key would otherwise be seen. False if it fails. */
	#block(key: string): boolean {
		this.#blockingCount += 1;
		if (this.#blockingCount === MAX_BLOCKING + 1) this.#loadRest().catch(() => {});
		try {
			this.#add([this.#files.getNow(key)]);
			this.#shards.add(this.#files.shardFor(key)!.name);
			return true;
		} catch {
			return false;
		} finally {
			this.#visit.need(this.#files.shardFor(key)?.number);
		}
	}

	/** Gets a key's shard in the background, however long the network stays away. */
	async #pursue(key: string): Promise<void> {
		this.#sought.set(key, 'awaited');
		for (let failures = 1; this.#sought.has(key); failures++) {
			try {
				await this.#bring([], (all) => [all[shardOf(key, all.length)]]);
				this.#sought.delete(key);
				this.#context.refresh();
			} catch (cause) {
				if (failures === 1) {
					this.#sought.set(key, 'failed');
					this.#fail(cause, key);
					this.#context.refresh();
				}
				await nextChance(failures);
			}
		}
	}

	#fail(cause: unknown, key?: string): I18nError {
		const error = new I18nError('load-failed', this.#context.catalog.locale, key, undefined, cause);
		this.#context.report(error, true);
		return error;
	}
}
