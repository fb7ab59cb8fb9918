export type Edit = (messages: unknown) => unknown;

/** The messages of one locale, as far as they have arrived, with the app's own edits to them. */
export class Catalog {
	readonly locale: string;
	/** Its fallbacks were resolved at build time, so no other catalog is loaded for it. */
	readonly hasFallbacks: boolean;
	/** Replaced, and never changed, so that its identity tells an edit. */
	messages: unknown;
	/** Set in development, where a newer version may arrive at any time. */
	isLive = false;
	/** Kept for as long as messages may arrive, to be made again to those. */
	#edits: Edit[] | undefined = [];

	constructor(locale: string, hasFallbacks: boolean) {
		this.locale = locale;
		this.hasFallbacks = hasFallbacks;
	}

	/** Takes all that its source has for it so far. */
	receive(messages: unknown): void {
		this.messages = (this.#edits ?? []).reduce((edited, change) => change(edited), messages);
	}

	/** Says that nothing more will arrive. */
	close(): void {
		if (!this.isLive) this.#edits = undefined;
	}

	edit(change: Edit): void {
		this.#edits?.push(change);
		this.messages = change(this.messages);
	}
}
