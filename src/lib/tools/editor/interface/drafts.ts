import { SvelteMap } from 'svelte/reactivity';
import type { Cell } from '../protocol.js';

/** Text that was typed and not saved. */
export interface Draft extends Cell {
	text: string;
	/** The saved text that it started from. */
	base: string | null;
}

const STORAGE_KEY = 'runeglot:drafts';

const nameOf = ({ locale, key }: Cell): string => `${locale} ${key}`;

/** The drafts of this tab. They outlast a reload, which Vite may start at any time. */
class Drafts {
	readonly #drafts = new SvelteMap<string, Draft>();

	constructor() {
		try {
			const stored: Draft[] = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]');
			for (const draft of stored) this.#drafts.set(nameOf(draft), draft);
		} catch {
			// A browser may forbid storage, and then holds no drafts.
		}
	}

	get all(): Draft[] {
		return [...this.#drafts.values()];
	}

	get(cell: Cell): Draft | undefined {
		return this.#drafts.get(nameOf(cell));
	}

	set(draft: Draft): void {
		this.#drafts.set(nameOf(draft), draft);
		this.#store();
	}

	drop(cell: Cell): void {
		if (this.#drafts.delete(nameOf(cell))) this.#store();
	}

	#store(): void {
		try {
			if (this.#drafts.size) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.all));
			else sessionStorage.removeItem(STORAGE_KEY);
		} catch {
			// Without storage, a draft lasts as long as the page.
		}
	}
}

export const drafts = new Drafts();
