/** In milliseconds. Together they outlast a network that is gone for a second or two. */
const PAUSES = [0, 300, 900, 1800];
const LONG_PAUSE = 5000;

/** Thrown by an attempt that no later one could improve on. */
export class Hopeless extends Error {}

/** Makes an attempt again after each pause, and rejects as the last one does. */
export async function withRetries<Result>(attempt: () => Promise<Result>): Promise<Result> {
	for (const pause of PAUSES) {
		try {
			return await attempt();
		} catch (error) {
			if (error instanceof Hopeless) throw error;
			await new Promise((resolve) => setTimeout(resolve, pause));
		}
	}
	return attempt();
}

/** Resolves when the browser is online again, or after a pause that grows with the failures. */
export function nextChance(failures: number): Promise<void> {
	return new Promise((resolve) => {
		const done = (): void => {
			clearTimeout(timer);
			removeEventListener('online', done);
			resolve();
		};
		const timer = setTimeout(done, LONG_PAUSE * failures);
		addEventListener('online', done);
	});
}
