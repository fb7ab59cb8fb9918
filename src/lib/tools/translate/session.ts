import { tagOf } from '../../runtime/core/locale/tag.js';
import { ProjectError } from '../catalog/project-error.js';
import type { TranslatedProject } from './translated-project.js';
import { BatchError } from './batch-error.js';
import { readEnvironment } from './environment.js';
import { openai } from './openai/index.js';
import type { TranslationBatch, TranslationReply, TranslationService } from './service.js';
import { termsIn, textsFor } from './settings.js';
import type { Outcome, Task } from './task.js';
import { faultsOf, withSpacingOf } from './verify/verify.js';

export const serviceOf = ({ config }: TranslatedProject): TranslationService =>
	config.translate?.service ?? openai();

/** One run's dealings with a service. No text leaves it unchecked. */
export class Session {
	readonly #project: TranslatedProject;
	readonly #service: TranslationService;
	readonly #signal: AbortSignal;
	readonly #unsupported = new Map<string, string>();
	#env?: Promise<TranslationBatch['env']>;

	constructor(project: TranslatedProject, signal: AbortSignal = new AbortController().signal) {
		this.#project = project;
		this.#service = serviceOf(project);
		this.#signal = signal;
	}

	/** Translates tasks of one locale. Outcomes come request by request, to be saved at once. */
	async *run(tasks: Task[]): AsyncGenerator<Outcome[]> {
		const [{ locale }] = tasks;
		const unsupported = this.#unsupported.get(locale);
		if (unsupported) return yield tasks.map((task) => ({ task, reason: unsupported }));

		let replies: TranslationReply[];
		try {
			replies = await this.#ask(tasks);
		} catch (error) {
			if (!(error instanceof BatchError)) throw error;
			if (error.code === 'unsupported-locale') {
				this.#unsupported.set(locale, error.message || 'the service lacks this language.');
				return yield* this.run(tasks);
			}
			if (tasks.length > 1) {
				const half = Math.ceil(tasks.length / 2);
				yield* this.run(tasks.slice(0, half));
				return yield* this.run(tasks.slice(half));
			}
			replies = [{ error: error.message }];
		}

		const outcomes: Outcome[] = [];
		const again: Task[] = [];
		for (const [index, task] of tasks.entries()) {
			const { text, reason } = this.#judge(task, replies[index]);
			if (!reason) outcomes.push({ task, text: text! });
			else if (task.message.rejected) outcomes.push({ task, reason });
			else again.push({ ...task, message: { ...task.message, rejected: { text, reason } } });
		}
		if (outcomes.length) yield outcomes;
		if (again.length) yield* this.run(again);
	}

	#judge({ locale, message }: Task, reply?: TranslationReply): { text?: string; reason: string } {
		if (typeof reply !== 'string') return { reason: `${reply?.error || 'no text came back.'}` };
		const { sourceLocale, config } = this.#project;
		const text = withSpacingOf(message.text, reply);
		const source = { text: message.text, locale: sourceLocale };
		return { text, reason: faultsOf({ text, locale }, source, config.formats).join(' ') };
	}

	async #ask(tasks: Task[]): Promise<TranslationReply[]> {
		const { root, sourceLocale, config } = this.#project;
		const { guidance, glossary } = config.translate ?? {};
		const [{ locale }] = tasks;
		const messages = tasks.map(({ message }) => message);
		const texts = messages.map(({ text }) => text);
		const batch: TranslationBatch = {
			sourceLocale: tagOf(sourceLocale),
			locale: tagOf(locale),
			// A copy, since the replies are judged against these texts.
			messages: structuredClone(messages),
			guidance: textsFor(guidance, locale).join('\n') || undefined,
			glossary: locale === sourceLocale ? {} : termsIn(glossary, texts, locale),
			env: await (this.#env ??= readEnvironment(root)),
			signal: this.#signal
		};

		const { name } = this.#service;
		let replies: TranslationReply[];
		try {
			replies = await untilAborted(this.#signal, () => this.#service.translate(batch));
		} catch (error) {
			this.#signal.throwIfAborted();
			if (error instanceof BatchError || error instanceof ProjectError) throw error;
			const reason = error instanceof Error ? error.message : String(error);
			throw new ProjectError('service', `${name}: ${reason}`, { cause: error });
		}
		// With a reply too few, each one after the gap would go to the wrong key.
		if (Array.isArray(replies) && replies.length === tasks.length) return replies;
		const message = `${name}: translate() must give a list with one reply for each of its ${tasks.length} messages.`;
		throw new ProjectError('service', message);
	}
}

/** Not every client can cancel a request, and an interrupted run must not wait for one. */
async function untilAborted<Result>(
	signal: AbortSignal,
	start: () => Promise<Result>
): Promise<Result> {
	signal.throwIfAborted();
	let stop: () => void;
	const aborted = new Promise<never>((_, reject) => (stop = () => reject(signal.reason)));
	signal.addEventListener('abort', stop!);
	try {
		return await Promise.race([aborted, (async () => start())()]);
	} finally {
		signal.removeEventListener('abort', stop!);
	}
}
