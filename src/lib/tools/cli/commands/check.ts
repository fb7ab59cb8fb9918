import { Option, type Command } from 'commander';
import type { Checked } from '../../api/check-project.js';
import type { CheckOptions, FileChange, Finding } from '../../api/index.js';
import { editProject } from '../editing.js';
import { annotationLines, errorsIn, findingLines, tally, withMissingCounted } from '../findings.js';
import { dryRunOption, examples, jsonOption, loadOptionsOf } from '../options.js';
import { changeLines, count, paint, report } from '../output.js';
import { saveWithTypes } from '../save.js';

export function checkCommand(program: Command): void {
	program
		.command('check')
		.description('find broken, missing, stale and unused messages')
		.argument('[locales...]', 'the locales to check (default: all, and the code)')
		.option('--strict', 'make every warning an error')
		.option('--fix', 'mend what has only one way to be mended')
		.option('--literals', 'list the text in the code that is no message yet')
		.option('--all', 'list every missing, unused, obsolete and unreviewed key')
		.addOption(
			new Option('--github', 'print GitHub annotations (default in GitHub Actions)').conflicts(
				'json'
			)
		)
		.option('--no-github', 'print plain lines in GitHub Actions too')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('check', 'check de fr --strict', 'check --fix --dry-run'))
		.action(async (locales: string[], options, command: Command) => {
			const { dryRun = false, literals, strict } = options;
			const { fixed, changes, ...checked } = options.fix
				? await fixAndCheck(command, { locales, literals, strict })
				: await onlyCheck(command, { locales, literals, strict });
			const { root, findings } = checked;
			const errors = errorsIn(findings);
			if (errors) process.exitCode = 1;

			const github = options.github ?? process.env.GITHUB_ACTIONS === 'true';
			const shown = options.all ? findings : withMissingCounted(checked);
			const totals = { errors, warnings: findings.length - errors };
			report(command, { ...totals, findings, fixed, changes, dryRun }, () => [
				...(github
					? annotationLines(shown, root)
					: findingLines(shown, root, { isComplete: !!options.all || locales.length > 0 })),
				...(options.fix
					? [
							`${dryRun ? 'Would mend' : 'Mended'} ${count(fixed.length, 'finding')}.`,
							...changeLines(changes, dryRun)
						]
					: []),
				findings.length ? `${tally(findings)}.` : paint('green', 'No findings.')
			]);
		});
}

type Outcome = Checked & { fixed: Finding[]; changes: FileChange[] };

async function onlyCheck(command: Command, options: CheckOptions): Promise<Outcome> {
	const { checkProject } = await import('../../api/check-project.js');
	return { ...(await checkProject(loadOptionsOf(command), options)), fixed: [], changes: [] };
}

const fixAndCheck = (command: Command, options: CheckOptions): Promise<Outcome> =>
	editProject(command, async (project) => {
		const fixed = project.fix(options);
		const changes = await saveWithTypes(project);
		const findings = await project.check(options);
		const { root, sourceLocale, locales, files } = project;
		return { root, sourceLocale, locales, files, findings, fixed, changes };
	});
