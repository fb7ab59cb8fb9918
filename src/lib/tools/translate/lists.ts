import type { Outcome, Task } from './task.js';

/** The part of a key before its first index: `faq` for `faq.2.question`. */
const LIST = /^(\S+?)\.(\d+)(?:\.\S+)?$/;

/** Tells which list a key is in, among those that the source has and a locale lacks. */
export function newLists(
	sourceKeys: Iterable<string>,
	ownKeys: Iterable<string>
): (key: string) => string | undefined {
	const lists = new Set<string | undefined>();
	// Numbers that do not start at 0, such as HTTP statuses, are names.
	for (const key of sourceKeys) if (LIST.exec(key)?.[2] === '0') lists.add(LIST.exec(key)![1]);
	if (lists.size) for (const key of ownKeys) lists.delete(LIST.exec(key)?.[1]);
	return (key) => {
		const name = LIST.exec(key)?.[1];
		return lists.has(name) ? name : undefined;
	};
}

/**
 * Holds back the items of a new list until all are there. Saved with a gap, it would become an
 * object with numbers for keys, and code that loops over it would break.
 */
export class Lists {
	readonly #lists = new Map<string, { size: number; outcomes: Outcome[] }>();

	constructor(tasks: Task[]) {
		for (const { locale, list } of tasks) {
			if (list === undefined) continue;
			const name = `${locale} ${list}`;
			this.#lists.set(name, { size: (this.#lists.get(name)?.size ?? 0) + 1, outcomes: [] });
		}
	}

	/** The outcomes that can be recorded now that this one has come. */
	release(outcome: Outcome): Outcome[] {
		const { locale, list } = outcome.task;
		if (list === undefined) return [outcome];
		const { size, outcomes } = this.#lists.get(`${locale} ${list}`)!;
		if (outcomes.push(outcome) < size) return [];
		const failure = outcomes.find((each) => 'reason' in each);
		if (!failure) return outcomes;
		const reason = `a new list is saved whole, and ${failure.task.message.key} has no translation.`;
		return outcomes.map((each) => ('reason' in each ? each : { task: each.task, reason }));
	}
}
