/** Hears how far each long pass has come. It is told `done === total` when a pass ends in any way. */
export type ProgressListener = (label: string, done: number, total: number) => void;

let listener: ProgressListener | undefined;

/** There is one listener in a process, as there is one terminal. */
export function listenToProgress(next: ProgressListener): void {
	listener = next;
}

/** The items of a pass that may take long. A timer could not report it, as most work is synchronous. */
export function* tracked<Item>(label: string, items: readonly Item[]): Generator<Item> {
	try {
		for (const [done, item] of items.entries()) {
			listener?.(label, done, items.length);
			yield item;
		}
	} finally {
		listener?.(label, items.length, items.length);
	}
}
