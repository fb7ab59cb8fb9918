import { randomUUID } from 'node:crypto';
import type { Project } from '../../api/project.js';
import type { FindingCode } from '../../catalog/finding.js';
import type { ProjectEntry } from '../../project/store.js';
import type { Column, Coverage, Translation } from '../protocol.js';

export type Entries = ReadonlyMap<string, Readonly<ProjectEntry>>;

/** The findings that only say what a cell's state says. */
const STATE_CODES: FindingCode[] = ['missing', 'stale', 'review'];

/** One locale as it was at one time. */
export class Sheet {
	readonly revision: string = randomUUID();
	readonly locale: string;
	readonly #entries: Entries;
	/** The locales that this one is a regional variant of, nearest first. */
	readonly #parents: Sheet[];
	readonly #keys: string[];
	#coverage?: Coverage;
	#column?: Column;

	constructor(locale: string, entries: Entries, parents: Sheet[], keys: string[]) {
		this.locale = locale;
		this.#entries = entries;
		this.#parents = parents;
		this.#keys = keys;
	}

	translation(key: string): Translation {
		const { locale } = this;
		const entry = this.#entries.get(key);
		if (entry && entry.state !== 'untranslated') {
			return { locale, text: entry.text, state: entry.state, isMachine: !!entry.machine };
		}
		for (const parent of this.#parents) {
			const { text } = parent.translation(key);
			if (text === null) continue;
			const inherited = { locale: parent.locale, text };
			return { locale, text: null, state: 'inherited', isMachine: false, inherited };
		}
		return { locale, text: null, state: 'missing', isMachine: false };
	}

	fileOf(key: string): string | undefined {
		return this.#entries.get(key)?.file;
	}

	get coverage(): Coverage {
		if (this.#coverage) return this.#coverage;
		const counts = { done: 0, review: 0, stale: 0, missing: 0, inherited: 0 };
		for (const key of this.#keys) counts[this.translation(key).state]++;
		this.#coverage = { locale: this.locale, ...counts };
		return this.#coverage;
	}

	async column(project: Project): Promise<Column> {
		if (this.#column) return this.#column;
		const { revision, locale } = this;
		const cells = this.#keys.map((key) => this.translation(key));
		this.#column = {
			revision,
			locale,
			texts: cells.map(({ text, inherited }) => text ?? inherited?.text ?? ''),
			states: cells.map(({ state }) => state),
			faults: await this.#faults(project)
		};
		return this.#column;
	}

	async #faults(project: Project): Promise<Column['faults']> {
		// A project whose text is all in the code may have no catalog yet, which `check` refuses.
		if (!project.entries().size) return {};
		const findings = await project.check({ locales: [this.locale], code: false, strict: false });
		const gravest = new Map<string | undefined, 'error' | 'warning'>();
		for (const { code, key, locale, severity } of findings) {
			if (locale !== this.locale || STATE_CODES.includes(code)) continue;
			if (gravest.get(key) !== 'error') gravest.set(key, severity);
		}
		const faults: Column['faults'] = {};
		for (const [row, key] of this.#keys.entries()) {
			if (gravest.has(key)) faults[row] = gravest.get(key)!;
		}
		return faults;
	}
}
