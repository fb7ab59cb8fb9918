import { Option, type Command } from 'commander';
import { examples, jsonOption, openProject } from '../options.js';
import { translateAndReport } from '../translating.js';

/** A comma does not separate keys, since a key may be a sentence. */
export const keyOption = (): Option =>
	new Option('-k, --key <key>', 'only this key or subtree; may be repeated').argParser(
		(key: string, earlier: string[] = []) => [...earlier, key]
	);

export function translateCommand(program: Command): void {
	program
		.command('translate')
		.description('machine-translate what is missing or stale')
		.argument('[locales...]', 'the locales to fill (default: all)')
		.addOption(keyOption())
		.option('--force', 'translate everything selected again, replacing what people wrote too')
		.option('--inherited', 'also fill what a regional locale takes from its language')
		.option('--dry-run', 'count the messages and characters, and send nothing')
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples('translate', 'translate de fr --dry-run', 'translate de --key nav.home --force')
		)
		.action(async (locales: string[], { key: keys, force, inherited }, command: Command) => {
			const project = await openProject(command);
			await translateAndReport(command, project, { locales, keys, force, inherited });
		});
}
