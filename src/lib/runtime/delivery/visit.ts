import type { RoutePlan } from '../core/catalog/part.js';

function whenIdle(task: () => void): void {
	// Safari has no requestIdleCallback.
	if (typeof requestIdleCallback === 'function') requestIdleCallback(task, { timeout: 2000 });
	else setTimeout(task, 200);
}

/** What a visit has turned out to need so far, in whichever locale it goes on. */
export class Visit {
	readonly #plan: RoutePlan;
	/** The shards with the run-time keys that the first page got from the server. */
	readonly #firstShards: number[];
	readonly #laterShards = new Set<number>();
	#needsEveryKey = false;
	#completeShown: (() => void) | undefined;

	constructor(plan: RoutePlan, firstShards: number[] = []) {
		this.#plan = plan;
		this.#firstShards = firstShards;
	}

	chunksOf(route: string | null): number[] {
		const own = route === null ? [] : (this.#plan.routes[route] ?? []);
		return [0, ...own];
	}

	/** The shards with the run-time keys that have been asked for, which a switch has to bring. */
	neededShards(isFirstLocale: boolean): number[] {
		return [...new Set([...(isFirstLocale ? [] : this.#firstShards), ...this.#laterShards])];
	}

	need(shard: number | undefined): void {
		if (shard !== undefined) this.#laterShards.add(shard);
	}

	/** A route that may ask for any key in a handler has the rest of the locale fetched when idle. */
	onLoaded(route: string | null): void {
		const { open } = this.#plan;
		if (open !== true && !open.includes(route!)) return;
		this.#needsEveryKey = true;
		this.#completeWhenIdle();
	}

	/** @param complete Fetches the rest of the locale that is now on screen. */
	onShown(complete: () => void): void {
		this.#completeShown = complete;
		this.#completeWhenIdle();
	}

	#completeWhenIdle(): void {
		if (this.#needsEveryKey) whenIdle(() => this.#completeShown?.());
	}
}
