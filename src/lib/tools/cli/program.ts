import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { ProjectError } from '../catalog/project-error.js';
import { listenToProgress } from '../project/progress.js';
import { commands } from './commands/index.js';
import { examples } from './options.js';
import { paint, printable } from './output.js';
import { drawSlowProgress } from './progress.js';

const COULD_NOT_RUN = 2;

/** Runs one command, and leaves its result in `process.exitCode`. */
export async function run(argv: string[]): Promise<void> {
	const { version } = createRequire(import.meta.url)('runeglot/package.json');
	const program = new Command('runeglot')
		.description('Keeps the message catalogs of a Svelte app in step with its code.')
		.version(version)
		.option('--config <file>', 'the config file (default: the nearest runeglot.config.ts)')
		.option('--root <folder>', "the project's folder (default: the config file's)")
		.configureHelp({ showGlobalOptions: true })
		.showHelpAfterError('Add --help for the usage.')
		.exitOverride()
		.addHelpText('after', examples('init', 'extract', 'check --strict', 'help export'))
		.addHelpText('after', '\nExit codes: 0 fine, 1 findings, 2 could not run.');
	for (const register of commands) register(program);
	// The editor's server runs until it is stopped, and has its own lines to print.
	program.hook('preAction', (_, command) => {
		if (command.name() !== 'edit') listenToProgress(drawSlowProgress);
	});

	try {
		await program.parseAsync(argv);
	} catch (error) {
		const isUsage = error instanceof CommanderError;
		if (isUsage && !error.exitCode) return;
		process.exitCode = COULD_NOT_RUN;

		const { message = String(error), stack = message } = Object(error) as Partial<Error>;
		const code = isUsage ? 'usage' : error instanceof ProjectError ? error.code : 'failed';
		if (argv.includes('--json')) console.log(JSON.stringify({ error: { code, message } }));
		// Commander has printed its own, and only a fault in the program needs its stack.
		const isExplained = error instanceof ProjectError || 'code' in Object(error);
		if (!isUsage) console.error(paint('red', printable(isExplained ? message : stack), 'stderr'));
	}
}
