import { Argument, type Command } from 'commander';
import type { MigrateOptions } from '../../adopt/migrate/migrate.js';
import type { MigrateResult } from '../../adopt/migrate/result.js';
import { ProjectError } from '../../catalog/project-error.js';
import { migrationLines } from '../migration-lines.js';
import { dryRunOption, examples, jsonOption, repeated } from '../options.js';
import { report } from '../output.js';

export function migrateCommand(program: Command): void {
	program
		.command('migrate')
		.description('move an app from svelte-i18n or Paraglide')
		.addArgument(
			new Argument('<library>', 'the library that the app uses').choices([
				'svelte-i18n',
				'paraglide'
			])
		)
		.option('--compiled', 'go all the way: native calls, the Vite plugin and splitting by route')
		.option('--native', 'stay on the drop-in, and rewrite $_, $date and the like to t and format')
		.option(
			'--catalogs <path>',
			'where the catalogs are, if they are not found; repeatable',
			repeated
		)
		.option('--source-locale <locale>', "the source locale (default: init's fallbackLocale)")
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples(
				'migrate svelte-i18n --compiled',
				'migrate paraglide --dry-run',
				"migrate svelte-i18n --catalogs 'static/lang/{locale}.json'"
			)
		)
		.action(async (library: string, _, command: Command) => {
			const {
				root,
				config,
				native,
				compiled,
				catalogs,
				sourceLocale,
				dryRun = false
			} = command.optsWithGlobals();
			const options = { root, configFile: config, native, catalogs, sourceLocale, dryRun };
			const result = await run(library, compiled, options);
			const depth = compiled || library === 'paraglide' ? 'whole' : native ? 'calls' : 'drop-in';
			report(command, { ...result, dryRun }, () => migrationLines(result, { dryRun, depth }));
		});
}

async function run(
	library: string,
	compiled: boolean,
	options: MigrateOptions
): Promise<MigrateResult> {
	if (library === 'svelte-i18n') {
		return compiled
			? (await import('../../adopt/migrate/compiled/compiled.js')).migrateCompiled(options)
			: (await import('../../adopt/migrate/migrate.js')).migrate(options);
	}
	if (options.catalogs || options.sourceLocale) {
		throw new ProjectError(
			'usage',
			"Paraglide's settings.json names the catalogs and the source locale. Leave out --catalogs and --source-locale."
		);
	}
	return (await import('../../adopt/migrate/paraglide/paraglide.js')).migrateParaglide(options);
}
