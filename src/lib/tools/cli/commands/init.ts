import type { Command } from 'commander';
import type { InitResult } from '../../adopt/init/init.js';
import { ProjectError } from '../../catalog/project-error.js';
import { draftLines } from '../draft-lines.js';
import { migrationLines } from '../migration-lines.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { inline, paint, report } from '../output.js';

export function initCommand(program: Command): void {
	program
		.command('init')
		.description('set up a SvelteKit or Vite + Svelte app')
		.argument('[locales...]', 'the locales to create, the source first (default: en)')
		.option('--catalogs <path>', 'where the catalogs go (default: src/locales/{locale}.json)')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples('init', 'init en de ar --dry-run', "init --catalogs 'po/{locale}.po'")
		)
		.action(async (names: string[], _, command: Command) => {
			const { root, config, catalogs, dryRun = false } = command.optsWithGlobals();
			if (config) {
				throw new ProjectError(
					'usage',
					"init keeps the config in the app's folder. Name that with --root, not --config."
				);
			}
			const { init } = await import('../../adopt/init/init.js');
			const { takeOverDropIn } = await import('../../adopt/migrate/compiled/take-over.js');
			const locales = names.flatMap((name) => name.split(',')).filter(Boolean);
			const moved = await takeOverDropIn({ root, locales, catalogs, dryRun });
			const movedLines = moved ? migrationLines(moved, { dryRun, depth: 'whole' }) : [];
			// What is left for `init` depends on files that a dry run has not written.
			if (moved && dryRun) return report(command, { ...moved, dryRun }, () => movedLines);

			const result = await init({ root, locales, catalogs, dryRun });
			const { app, sourceLocale, manual, pathTests } = result;
			const changes = [...(moved?.changes ?? []), ...result.changes];
			report(
				command,
				{
					app,
					sourceLocale,
					locales: result.locales,
					changes,
					manual,
					pathTests,
					notes: moved?.notes,
					dryRun
				},
				() => [
					...movedLines,
					...(moved && result.changes.length === 0 ? [] : draftLines(result, dryRun)),
					...pathTestLines(result),
					...manualLines(result),
					...(result.manual.length
						? ['', 'Run `runeglot init` again afterwards: it does whatever is left.']
						: []),
					...(result.install && !moved ? ['', `Install the package: ${result.install}`] : []),
					...(result.changes.length && !result.manual.length && !dryRun ? nextSteps(result) : [])
				]
			);
			if (result.manual.length) process.exitCode = 1;
		});
}

function pathTestLines({ pathTests }: InitResult): string[] {
	if (pathTests.length === 0) return [];
	const advice =
		'These lines use url.pathname, which is /de/about in German. If they mean the page in any language, as an active link or a login guard does, test routing.unlocalize(url):';
	return ['', paint('yellow', advice), '', ...pathTests.map((place) => `  ${inline(place)}`)];
}

const manualLines = ({ manual }: InitResult): string[] =>
	manual.flatMap(({ file, reason, code }) => [
		'',
		paint('yellow', inline(`Add this to ${file} yourself, because ${reason}:`)),
		'',
		code.trimEnd().replace(/^(?=.)/gm, '  ')
	]);

function nextSteps({ module, locales: [, other], hasSample }: InitResult): string[] {
	const commands = [
		['runeglot extract', 'adds new keys and text to the catalogs'],
		...(other ? [] : [['runeglot locale add de', 'adds a language']]),
		['runeglot check', 'lists what is still to translate']
	];
	return [
		'',
		'In a component, use a key or write the text in place:',
		'',
		`  <script>import { t } from '${module}';</script>`,
		`  <h1>{${hasSample ? "t('hello', { name: 'world' })" : "t('some.key')"}}</h1>`,
		'  <p>{t`Glad you are here.`}</p>',
		'',
		...commands.map(([command, effect]) => `  ${command.padEnd(24)}${effect}`)
	];
}
