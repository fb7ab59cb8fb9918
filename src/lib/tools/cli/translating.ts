import { constants } from 'node:os';
import type { Command } from 'commander';
import type {
	FileChange,
	Project,
	SkippedMessage,
	TranslateOptions,
	TranslateResult
} from '../api/index.js';
import { ProjectError } from '../catalog/project-error.js';
import { listenToProgress } from '../project/progress.js';
import { editProject } from './editing.js';
import { changeLines, count, listed, paint, report, saveAndReport } from './output.js';
import { clearProgress, loggedProgress } from './progress.js';
import { saveWithTypes } from './save.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const MAX_NAMED = 3;

/** What a command does before it goes on to translate. */
interface Edit {
	data: object;
	lines?: string[];
	/** What follows `runeglot` to finish the translating, since the edit cannot be repeated. */
	resume: string;
}

/**
 * Runs an edit, and translates afterwards if given `options`. The lock is given up in between, since
 * a service may take minutes.
 */
export async function editAndTranslate(
	command: Command,
	options: TranslateOptions | undefined,
	stage: (project: Project) => Edit | Promise<Edit>
): Promise<void> {
	if (!options) {
		return editProject(command, async (project) => {
			const { data, lines } = await stage(project);
			await saveAndReport(command, project, data, lines);
		});
	}
	const { project, ...edit } = await editProject(command, async (project) => ({
		project,
		...(await stage(project)),
		changes: await saveWithTypes(project)
	}));
	await translateAndReport(command, project, options, edit);
}

/** Translates with a progress bar until done or interrupted, and reports. */
export async function translateAndReport(
	command: Command,
	project: Project,
	options: TranslateOptions,
	edit?: Edit & { changes: FileChange[] }
): Promise<void> {
	const { translate } = await import('../api/index.js');
	const resume = edit
		? `The edit is saved. Run \`runeglot ${edit.resume}\` for the rest.`
		: options.force
			? 'Another run with --force starts over.'
			: 'Run the command again for the rest.';
	const showProgress = loggedProgress('Translating');
	// The saving of each batch would draw over that bar.
	listenToProgress(() => {});
	const interruption = new AbortController();
	const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
	for (const signal of SIGNALS) process.on(signal, interrupt);

	let result: TranslateResult;
	try {
		result = await translate(project, {
			...options,
			signal: interruption.signal,
			onProgress: ({ done, total }) => showProgress(done, total)
		});
	} catch (error) {
		if (!edit || !(error instanceof ProjectError) || error.code !== 'service') throw error;
		throw new ProjectError(error.code, `${error.message}\n${resume}`);
	} finally {
		clearProgress();
		for (const signal of SIGNALS) process.off(signal, interrupt);
	}

	const { dryRun } = project;
	const { aborted, reason } = interruption.signal;
	const { changes: later, ...translation } = result;
	const earlier = edit?.changes ?? [];
	const changes = [
		...earlier,
		...later.filter(({ file }) => !earlier.some((each) => each.file === file))
	];
	const data = edit ? { ...edit.data, translation } : translation;
	report(command, { ...data, changes, dryRun }, () => [
		...(edit?.lines ?? []),
		...resultLines(result, dryRun),
		...(aborted ? [`Interrupted with ${count(result.remaining, 'message')} left. ${resume}`] : []),
		...changeLines(changes, dryRun)
	]);
	if (result.failed.length) process.exitCode = 1;
	if (!aborted) return;
	// A request that its client cannot cancel would keep the process alive.
	await new Promise((flushed) => process.stdout.write('', flushed));
	process.exit(128 + constants.signals[reason as NodeJS.Signals]);
}

function resultLines(result: TranslateResult, dryRun: boolean): string[] {
	const { service, planned, translated, failed, kept, inherited } = result;
	const lines: string[] = [];
	if (kept.length)
		lines.push(`${count(kept.length, 'message')} left alone:`, ...skippedLines(kept));
	if (failed.length) {
		lines.push(
			paint('red', `${count(failed.length, 'message')} skipped:`),
			...skippedLines(failed)
		);
	}
	if (inherited) {
		lines.push(
			`Regional locales take ${count(inherited, 'message')} from their language. --inherited translates those too.`
		);
	}

	if (dryRun) {
		const amount = (part: typeof planned): string =>
			(['message', 'character'] as const)
				.map((noun) =>
					count(
						part.reduce((sum, each) => sum + each[`${noun}s`], 0),
						noun
					)
				)
				.join(', ');
		lines.push(`Would send to ${service}: ${amount(planned)}.`);
		lines.push(...planned.map((each) => `  ${each.locale}  ${amount([each])}`));
	} else if (translated.length) {
		lines.push(
			`${count(translated.length, 'message')} translated and marked for review. Accept what is right with \`runeglot approve\`.`
		);
	} else if (!planned.length && !failed.length) lines.push('Nothing to translate.');
	return lines;
}

/** One line for each reason in a locale, since a missing language skips every message. */
export function skippedLines(skipped: SkippedMessage[]): string[] {
	const groups = new Map<string, SkippedMessage[]>();
	for (const each of skipped) {
		const name = `${each.locale} ${each.reason}`;
		if (!groups.has(name)) groups.set(name, []);
		groups.get(name)!.push(each);
	}
	return listed(
		[...groups.values()].map((group) => {
			const keys = group.slice(0, MAX_NAMED).map(({ key }) => key);
			const more = group.length > MAX_NAMED ? ` and ${group.length - MAX_NAMED} more` : '';
			return `${group[0].locale}  ${keys.join(', ')}${more}  ${group[0].reason}`;
		})
	);
}
