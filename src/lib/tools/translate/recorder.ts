import { setTimeout as sleep } from 'node:timers/promises';
import { FileError } from '../catalog/file-error.js';
import { ProjectError } from '../catalog/project-error.js';
import { hasText } from '../project/coverage.js';
import type { OpenProject } from '../tasks/open-project.js';
import type { FileChange } from '../project/save/save.js';
import { Lists } from './lists.js';
import type { TranslateResult } from './result.js';
import { requireReadable } from './selection.js';
import type { Outcome, Task } from './task.js';

interface Translation {
	task: Task;
	text: string;
}

const ATTEMPTS = 6;
const PAUSE_MS = 250;

/** Saves translations beside whatever people do to the files meanwhile, and keeps the tally. */
export class Recorder {
	readonly #project: OpenProject;
	readonly #result: TranslateResult;
	readonly #lists: Lists;
	#waiting: Translation[] = [];
	#queue: Promise<unknown> = Promise.resolve();

	constructor(project: OpenProject, tasks: Task[], result: TranslateResult) {
		this.#lists = new Lists(tasks);
		this.#project = project;
		this.#result = result;
	}

	/** Resolves when the outcomes are on disk. Those that come during a save share the next one. */
	record(outcomes: Outcome[]): Promise<void> {
		for (const outcome of outcomes.flatMap((each) => this.#lists.release(each))) {
			if ('text' in outcome) this.#waiting.push(outcome);
			else this.#settle('failed', outcome.task, outcome.reason);
		}
		const saved = this.#queue.then(() => this.#save(this.#waiting.splice(0)));
		this.#queue = saved.catch(() => {});
		return saved;
	}

	async #save(translations: Translation[], attempt = 1): Promise<void> {
		if (!translations.length) return;
		const project = this.#project;
		try {
			await project.reload();
			requireReadable(project, [...new Set(translations.map(({ task }) => task.locale))]);
			const changed = translations.map(({ task }) => changeSince(project, task));
			for (const [index, { task, text }] of translations.entries()) {
				if (changed[index]) continue;
				project.set(task.locale, task.message.key, { text, state: 'review', machine: true });
			}
			this.#result.changes = mergeChanges(this.#result.changes, await project.save());
			for (const [index, { task }] of translations.entries()) {
				this.#settle(changed[index] ? 'kept' : 'translated', task, changed[index]);
			}
		} catch (error) {
			await project.discard();
			if (!(error instanceof ProjectError)) throw error;
			// An editor has just written the file, or is halfway through.
			if (['conflict', 'unreadable'].includes(error.code) && attempt < ATTEMPTS) {
				await sleep(PAUSE_MS);
				return this.#save(translations, attempt + 1);
			}
			// One entry that its format cannot hold must not cost the others.
			if (error.code !== 'invalid-message' && !(error.cause instanceof FileError)) throw error;
			if (translations.length > 1) for (const each of translations) await this.#save([each]);
			else this.#settle('failed', translations[0].task, error.message);
		}
	}

	#settle(list: 'translated' | 'failed' | 'kept', task: Task, reason = ''): void {
		const name = { locale: task.locale, key: task.message.key };
		if (list === 'translated') this.#result.translated.push(name);
		else this.#result[list].push({ ...name, reason });
		this.#result.remaining--;
	}
}

/** What someone has done since the run began that makes a translation unwanted. */
function changeSince(project: OpenProject, { locale, message, before }: Task): string | undefined {
	if (!project.locales.includes(locale)) return 'the locale was removed during the run.';
	if (project.entries().get(message.key)?.text !== message.text) {
		return 'its source changed during the run. Run the command again.';
	}
	const entry = project.entries(locale).get(message.key);
	const now = hasText(entry) ? entry : undefined;
	if (now?.text !== before?.text) return 'it was edited during the run.';
	if (before?.machine && !now?.machine) return 'it was approved during the run.';
}

/** A file that was created and then updated counts as created. */
const mergeChanges = (earlier: FileChange[], later: FileChange[]): FileChange[] => [
	...earlier,
	...later.filter(({ file }) => !earlier.some((change) => change.file === file))
];
