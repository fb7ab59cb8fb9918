import { setTimeout as sleep } from 'node:timers/promises';
import { isBadReply, isPassing, retryAfter, type Failure } from './failure.js';

const FIRST_WAIT_MS = 500;
const MAX_BACKOFF_MS = 30_000;
/** A longer wait is for a daily limit. Stopping says so, where waiting would look like a hang. */
const MAX_WAIT_MS = 120_000;

/** Repeats requests that failed for a passing reason. A rate limit holds back all of them. */
export class Retrier {
	readonly #maxRetries: number;
	#notBefore = 0;

	constructor(maxRetries: number) {
		this.#maxRetries = maxRetries;
	}

	async run<Result>(
		signal: AbortSignal,
		timeout: number,
		request: (signal: AbortSignal) => Promise<Result>
	): Promise<Result> {
		for (let retries = 0; ; retries++) {
			while (Date.now() < this.#notBefore) {
				await sleep(this.#notBefore - Date.now(), undefined, { signal });
			}
			// The client's own timeout ends with the headers, and a body can stall too.
			const deadline = AbortSignal.timeout(timeout);
			try {
				return await request(AbortSignal.any([signal, deadline]));
			} catch (error) {
				signal.throwIfAborted();
				const failure: Failure = deadline.aborted
					? new Error(`timed out after ${timeout / 1000} s`)
					: (error as Failure);
				// A model may do better at once. If it does not, a smaller batch is the better try.
				if (isBadReply(failure) && retries === 0 && this.#maxRetries > 0) continue;
				const backoff = Math.min(FIRST_WAIT_MS * 2 ** retries, MAX_BACKOFF_MS);
				const wait = Math.max(0, retryAfter(failure) ?? backoff * (1 + Math.random() / 4));
				if (!isPassing(failure) || retries >= this.#maxRetries || wait > MAX_WAIT_MS) throw failure;
				if (failure.status === 429) this.#notBefore = Math.max(this.#notBefore, Date.now() + wait);
				else await sleep(wait, undefined, { signal });
			}
		}
	}
}
