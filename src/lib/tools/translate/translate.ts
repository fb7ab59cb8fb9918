import { setMaxListeners } from 'node:events';
import { tagOf } from '../../runtime/core/locale/tag.js';
import { ProjectError } from '../catalog/project-error.js';
import type { TranslatedProject } from './translated-project.js';
import { plan, type PlanOptions } from './plan.js';
import { Recorder, recover } from './recorder.js';
import type { TranslateResult } from './result.js';
import { select, type SelectionOptions } from './selection.js';
import type { TranslationService } from './service.js';
import { serviceOf, Session } from './session.js';
import type { Task } from './task.js';

export interface TranslateOptions extends SelectionOptions, PlanOptions {
	/** Ends the run early. It then resolves, with what was finished saved. */
	signal?: AbortSignal;
	/** Called before the first request, and after each batch. */
	onProgress?: (progress: { done: number; total: number }) => void;
}

const BATCH_SIZE = 25;
const BATCH_CHARACTERS = 4000;
const CONCURRENCY = 4;

/** Nothing, or one bare argument, reads the same in every language. */
const NO_WORDS = /^\s*(\{\s*[\p{L}\p{N}_]+\s*\}\s*)?$/u;

/**
 * Fills what is missing, and renews stale machine translations. It saves the project first, with
 * whatever a killed run had received. In a dry run it only counts.
 */
export async function translate(
	project: TranslatedProject,
	options: TranslateOptions = {}
): Promise<TranslateResult> {
	const { sourceLocale } = project;
	const selection = select(project, options);
	const locales = selection.locales.filter((locale) => locale !== sourceLocale);
	if (options.locales?.length && !locales.length) {
		const message = `${sourceLocale} is the source locale. Name the locales to translate into, or none for all.`;
		throw new ProjectError('usage', message);
	}
	const service = serviceOf(project);
	const result: TranslateResult = {
		service: service.name,
		planned: [],
		translated: [],
		failed: [],
		kept: [],
		inherited: 0,
		remaining: 0,
		changes: await project.save()
	};
	await recover(project, result);

	const { tasks, ...skipped } = plan(project, { ...selection, locales }, options);
	const toCopy = tasks.filter(({ message }) => NO_WORDS.test(message.text));
	const toSend = tasks.filter(({ message }) => !NO_WORDS.test(message.text));
	const planned = measure(service, sourceLocale, toSend);
	Object.assign(result, skipped, { planned, remaining: tasks.length });
	if (project.dryRun || !tasks.length) return result;

	const recorder = new Recorder(project, tasks, result);
	const tell = (): void => options.onProgress?.({ done: recorder.received, total: tasks.length });
	await recorder.record(toCopy.map((task) => ({ task, text: task.message.text })));
	tell();

	// A signal of its own, since every request under way listens to it.
	const signal = AbortSignal.any(options.signal ? [options.signal] : []);
	setMaxListeners(0, signal);
	const session = new Session(project, signal);
	const { batchSize = BATCH_SIZE, concurrency = CONCURRENCY } = project.config.translate ?? {};
	const batches = intoBatches(toSend, batchSize);
	const errors: unknown[] = [];
	const work = async (): Promise<void> => {
		while (batches.length && !errors.length && !signal.aborted) {
			for await (const outcomes of session.run(batches.shift()!)) {
				await recorder.record(outcomes);
				tell();
				if (errors.length) return;
			}
		}
	};
	// After an error, the requests under way are still awaited, since they are paid for.
	await Promise.all(
		Array.from({ length: Math.min(concurrency, batches.length) }, () =>
			work().catch((error) => errors.push(error))
		)
	);
	await recorder.flush().catch((error) => errors.push(error));
	const faults = errors.filter((error) => error !== signal.reason);
	if (faults.length) throw withTally(faults[0], result);
	return result;
}

function measure(
	service: TranslationService,
	sourceLocale: string,
	tasks: Task[]
): TranslateResult['planned'] {
	const planned: TranslateResult['planned'] = [];
	for (const { locale, message } of tasks) {
		if (planned.at(-1)?.locale !== locale) planned.push({ locale, messages: 0, characters: 0 });
		const locales = { sourceLocale: tagOf(sourceLocale), locale: tagOf(locale) };
		const sums = planned.at(-1)!;
		sums.messages++;
		sums.characters += service.measure?.(message.text, locales) ?? [...message.text].length;
	}
	return planned;
}

function intoBatches(tasks: Task[], size: number): Task[][] {
	const batches: Task[][] = [];
	let characters = 0;
	for (const task of tasks) {
		const last = batches.at(-1);
		characters += task.message.text.length;
		if (last?.[0].locale === task.locale && last.length < size && characters <= BATCH_CHARACTERS) {
			last.push(task);
		} else {
			batches.push([task]);
			characters = task.message.text.length;
		}
	}
	return batches;
}

function withTally(error: unknown, { translated, remaining }: TranslateResult): unknown {
	if (!(error instanceof ProjectError) || !translated.length) return error;
	const tally = `Saved so far: ${translated.length}. Not yet translated: ${remaining}.`;
	return new ProjectError(error.code, `${error.message}\n${tally}`, { cause: error });
}
