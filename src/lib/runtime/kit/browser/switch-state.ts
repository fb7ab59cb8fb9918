import type { LocaleControl } from '../../core/internals.js';
import type { Preference } from './preference.js';

/*
 *   starting ──start──► idle ──fetch──► fetching ──navigate──► navigating ──land──► idle
 *                        └────follow──► following ────────────────────────land──► idle
 *
 * `abandon` leads from any of the three back to `idle`. Back and Forward go straight to
 * `navigating`. Each transition makes a new object, so a switch knows that a later one has taken
 * over when the phase is no longer the one that it made.
 */
export type Phase =
	/** The first page is not on screen yet. `wanted` is a switch that waits for it. */
	| { name: 'starting'; wanted?: string }
	| { name: 'idle' }
	/** The messages are on their way, and nothing else has changed. */
	| { name: 'fetching'; locale: string }
	/** The loads run in the new locale, while the page on screen keeps the old one. */
	| { name: 'navigating'; locale: string; stays: boolean }
	/** SvelteKit is on its way to another locale by itself. The loads will have to run again. */
	| { name: 'following'; locale: string };

/** Where a change of locale stands. `locale.pending` and the server are kept in step with it. */
export class SwitchState {
	readonly #locale: LocaleControl;
	readonly #preference: Preference;
	readonly #visited = new Set<string>();
	#phase: Phase;
	#shown = '';
	/** Some data on the page may be in another language. */
	#isStale = false;

	constructor(locale: LocaleControl, preference: Preference, first: string, wanted?: string) {
		this.#locale = locale;
		this.#preference = preference;
		this.#phase = { name: 'starting', wanted };
		this.show(first);
	}

	get phase(): Phase {
		return this.#phase;
	}

	get hasStarted(): boolean {
		return this.#phase.name !== 'starting';
	}

	/** The locale on screen. */
	get shown(): string {
		return this.#shown;
	}

	/** The switch whose loads are running. */
	get loading(): { locale: string; stays: boolean } | undefined {
		return this.#phase.name === 'navigating' ? this.#phase : undefined;
	}

	/** The locale of the next page, unless its URL names another. */
	get heading(): string {
		const phase = this.#phase;
		return phase.name === 'navigating' || phase.name === 'following' ? phase.locale : this.#shown;
	}

	hasShown(locale: string): boolean {
		return this.#visited.has(locale);
	}

	show(locale: string): void {
		this.#shown = locale;
		this.#visited.add(locale);
		this.#locale.show(locale);
	}

	/** Keeps a switch until the first page is on screen. */
	postpone(wanted: string): void {
		this.#enter({ name: 'starting', wanted });
	}

	/** The first page is on screen. Returns the switch that has waited for it. */
	start(): string | undefined {
		if (this.#phase.name !== 'starting') return;
		const { wanted } = this.#phase;
		this.#enter({ name: 'idle' });
		return wanted;
	}

	fetch(locale: string): Phase {
		this.abandon();
		this.#locale.expect(locale);
		return this.#enter({ name: 'fetching', locale });
	}

	/** @param stays Whether it stays on the page, and keeps what is on screen. */
	navigate(locale: string, stays: boolean): Phase {
		// Without the cookie, what a load fetches follows the Referer, which is still the old page.
		if (!this.#preference.announce(locale)) this.markStale();
		return this.#enter({ name: 'navigating', locale, stays });
	}

	follow(locale: string): Phase {
		this.abandon();
		return this.#enter({ name: 'following', locale });
	}

	/** A navigation has its data. A switch that is still fetching goes on, from the new page. */
	land(): void {
		if (this.#hasLoads) this.#rest();
	}

	/** Ends a switch that has not landed. Loads that it began may yet serve another navigation. */
	abandon(): void {
		if (this.#hasLoads) this.markStale();
		if (this.hasStarted) this.#rest();
	}

	markStale(): void {
		this.#isStale = true;
	}

	/** Whether the loads must run again. The caller sees to it. */
	takeStale(): boolean {
		const wasStale = this.#isStale;
		this.#isStale = false;
		return wasStale;
	}

	get #hasLoads(): boolean {
		return this.#phase.name === 'navigating' || this.#phase.name === 'following';
	}

	#rest(): void {
		if (this.loading) this.#preference.announce();
		this.#locale.expect(undefined);
		this.#enter({ name: 'idle' });
	}

	#enter(phase: Phase): Phase {
		this.#phase = phase;
		return phase;
	}
}
