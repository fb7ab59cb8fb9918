import type { Command } from 'commander';
import type { WrapResult } from '../../adopt/wrap/wrap.js';
import { describeFinding } from '../../catalog/finding.js';
import { draftLines } from '../draft-lines.js';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { count, inline, listed, paint, report } from '../output.js';
import { saveWithTypes } from '../save.js';

export function wrapCommand(program: Command): void {
	program
		.command('wrap')
		.description("turn the app's literal text into messages, and extract them")
		.argument('[paths...]', 'files, folders or globs (default: all the sources)')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples('wrap --dry-run', 'wrap', 'wrap src/routes/blog src/lib/Nav.svelte')
		)
		.action(async (paths: string[], _, command: Command) => {
			const { wrap } = await import('../../adopt/wrap/wrap.js');
			await editProject(command, async (project) => {
				const { dryRun } = project;
				const result = await wrap(project, paths);
				const changes = await saveWithTypes(project);
				report(command, { ...result, changes, dryRun }, () => [
					...draftLines({ ...result, changes }, dryRun),
					...[...result.skipped, ...(result.unreadyTest ? [result.unreadyTest] : [])].map((note) =>
						paint('yellow', inline(describeFinding(note)))
					),
					...quotedLines(result),
					...leftLines(result),
					'',
					summary(result, dryRun)
				]);
			});
		});
}

function quotedLines({ quoted }: WrapResult): string[] {
	if (!quoted.length) return [];
	const heading =
		'These are also imported with ?raw, so a page that shows their source shows the change. To keep one as it was, restore it and add i18n-ignore-file:';
	return ['', heading, ...listed(quoted)];
}

function leftLines({ left }: WrapResult): string[] {
	if (!left.length) return [];
	const heading = `Left for you to look at, and listed whole by \`runeglot check --literals\`:`;
	return ['', heading, ...listed(left.map(describeFinding))];
}

function summary({ wrapped, added, left, skipped }: WrapResult, dryRun: boolean): string {
	const rest = [
		...(left.length ? [`${count(left.length, 'text')} left`] : []),
		...(skipped.length ? [`${count(skipped.length, 'file')} skipped`] : [])
	];
	const done = wrapped
		? `${dryRun ? 'Would wrap' : 'Wrapped'} ${count(wrapped, 'text')}, as ${count(added.length, 'new message')}`
		: 'Nothing to wrap';
	return `${[done, ...rest].join('; ')}.`;
}
