import type { FileChange } from '../project/save/save.js';
import type { OpenProject } from '../tasks/open-project.js';
import { keep, leftIn, release, type Receipt, type Translation } from './inbox.js';
import { Lists } from './lists.js';
import type { MessageName, TranslateResult } from './result.js';
import { saveTranslations, type Tally } from './save.js';
import type { Outcome, Task } from './task.js';

/** A save costs as much as the catalogs are long, so the number of saves must not grow with them. */
const SAVES_A_RUN = 4;
/** With a slow service, the app in the browser still fills as the run goes. */
const SAVE_INTERVAL_MS = 10_000;

/** Puts each batch in the inbox at once and in the catalogs now and then, and keeps the tally. */
export class Recorder implements Tally {
	/** How many tasks have an outcome, saved or not. */
	received = 0;
	readonly #project: OpenProject;
	readonly #result: TranslateResult;
	readonly #lists: Lists;
	readonly #enoughToSave: number;
	#waiting: Receipt[] = [];
	#savedAt = performance.now();
	#queue: Promise<unknown> = Promise.resolve();

	constructor(project: OpenProject, tasks: Task[], result: TranslateResult) {
		this.#lists = new Lists(tasks);
		this.#project = project;
		this.#result = result;
		this.#enoughToSave = Math.max(project.entries().size, tasks.length) / SAVES_A_RUN;
	}

	async record(outcomes: Outcome[]): Promise<void> {
		this.received += outcomes.length;
		const translations: Translation[] = [];
		for (const outcome of outcomes.flatMap((each) => this.#lists.release(each))) {
			const { locale, message, before } = outcome.task;
			const name = { locale, key: message.key };
			if ('text' in outcome) {
				const replaced = before && { text: before.text, machine: before.machine };
				translations.push({ ...name, source: message.text, before: replaced, text: outcome.text });
			} else this.settle('failed', name, outcome.reason);
		}
		if (!translations.length) return;
		this.#waiting.push(keep(this.#project.root, translations));

		const count = this.#waiting.reduce((sum, each) => sum + each.translations.length, 0);
		const isLate = performance.now() - this.#savedAt >= SAVE_INTERVAL_MS;
		if (count >= this.#enoughToSave || isLate) await this.flush();
	}

	/** Resolves when all that was recorded is in the catalogs. What comes during a save shares the next. */
	flush(): Promise<void> {
		const saved = this.#queue.then(async () => {
			await saveReceipts(this.#project, this.#waiting.splice(0), this);
			this.#savedAt = performance.now();
		});
		this.#queue = saved.catch(() => {});
		return saved;
	}

	wrote(changes: FileChange[]): void {
		addChanges(this.#result, changes);
	}

	settle(list: 'translated' | 'failed' | 'kept', { locale, key }: MessageName, reason = ''): void {
		if (list === 'translated') this.#result.translated.push({ locale, key });
		else this.#result[list].push({ locale, key, reason });
		this.#result.remaining--;
	}
}

/** Saves what a killed run had received. What is no longer wanted is planned like any other message. */
export function recover(project: OpenProject, result: TranslateResult): Promise<void> {
	const broken = new Set(project.problems.filter(({ fatal }) => fatal).map(({ locale }) => locale));
	const receipts = leftIn(project.root).filter(
		({ translations }) => !translations.some(({ locale }) => broken.has(locale))
	);
	return saveReceipts(project, receipts, {
		wrote: (changes) => addChanges(result, changes),
		settle(list, { locale, key }) {
			if (list === 'translated' && !project.dryRun) result.translated.push({ locale, key });
		}
	});
}

async function saveReceipts(
	project: OpenProject,
	receipts: Receipt[],
	tally: Tally
): Promise<void> {
	const translations = receipts.flatMap((each) => each.translations);
	await saveTranslations(project, translations, tally);
	if (!project.dryRun) receipts.forEach(release);
}

/** A file that was created and then updated counts as created. */
function addChanges({ changes }: TranslateResult, later: FileChange[]): void {
	changes.push(...later.filter(({ file }) => !changes.some((change) => change.file === file)));
}
