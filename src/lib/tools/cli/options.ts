import { Option, type Command } from 'commander';
import type { LoadProjectOptions, Project } from '../api/index.js';

export const jsonOption = (): Option => new Option('--json', 'print the report as JSON');

export const dryRunOption = (): Option =>
	new Option('--dry-run', 'report what would change, and write nothing');

/** Collects an option that may be repeated, or hold a list with commas. */
export const repeated = (value: string, earlier: string[] = []): string[] => [
	...earlier,
	...value.split(',')
];

/** The end of a command's help. Each line is what follows `runeglot`. */
export const examples = (...lines: string[]): string =>
	['\nExamples:', ...lines.map((line) => `  runeglot ${line}`)].join('\n');

/** What `--config`, `--root` and `--dry-run` say. */
export function loadOptionsOf(command: Command): LoadProjectOptions {
	const { config, root, dryRun } = command.optsWithGlobals();
	return { configFile: config, root, dryRun };
}

export async function openProject(command: Command): Promise<Project> {
	// Imported here so that `--help` and a mistyped command answer at once.
	const { loadProject } = await import('../api/load-project.js');
	return loadProject(loadOptionsOf(command));
}
