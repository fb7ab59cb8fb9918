/** Tells Svelte, and the layers that keep stores, that an instance has changed. */
export interface Changes {
	/** Stands for the catalogs: reading it subscribes to them, and each change gives a new one. */
	edition(): object;
	/** To be called when a catalog has changed. */
	refresh(): void;
	/** To be called when the locale has, which Svelte sees by itself. */
	notify(): void;
	onChange(listener: () => void): void;
}

export function createChanges(): Changes {
	let edition = $state.raw({});
	const listeners: (() => void)[] = [];

	function notify(): void {
		for (const listener of listeners) listener();
	}

	return {
		edition: () => edition,
		refresh() {
			edition = {};
			notify();
		},
		notify,
		onChange(listener) {
			listeners.push(listener);
		}
	};
}
