import type { Command } from 'commander';
import type { FileChange, Project } from '../api/index.js';
import { saveWithTypes } from './save.js';

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
const MAX_LISTED = 20;

export function paint(
	color: keyof typeof COLORS,
	text: string,
	stream: 'stdout' | 'stderr' = 'stdout'
): string {
	const isOn = process[stream].isTTY && process[stream].hasColors();
	return isOn ? `\u001B[${COLORS[color]}m${text}\u001B[0m` : text;
}

/** Text from a file, without the control characters that a terminal would obey. */
export const printable = (text: string): string =>
	text.replace(
		/[^\P{Cc}\n\t]/gu,
		(sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`
	);

/** Text from a file, fit to stand within one line. */
export const inline = (text: string): string => printable(text.replace(/\r?\n/g, '\\n'));

export const count = (number: number, noun: string): string =>
	`${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** The first few of a long list, indented. `--json` has them all. */
export function listed(items: string[]): string[] {
	const rest = items.length - MAX_LISTED;
	const shown = items.slice(0, MAX_LISTED).map((item) => `  ${inline(item)}`);
	return rest > 0 ? [...shown, `  … and ${rest.toLocaleString('en')} more`] : shown;
}

/** Prints `data` under `--json`, and otherwise `lines`. */
export function report(command: Command, data: object, lines: () => string[]): void {
	const text = command.opts().json ? JSON.stringify(data, null, 2) : lines().join('\n');
	if (text) console.log(text);
}

export function changeLines(changes: FileChange[], dryRun: boolean): string[] {
	if (!changes.length) return ['No file changed.'];
	return changes.map(({ action, file }) =>
		paint('dim', `${dryRun ? `would ${action}` : `${action}d`} ${inline(file)}`)
	);
}

/** Saves the project, and reports the result of a command together with the files it changed. */
export async function saveAndReport(
	command: Command,
	project: Project,
	data: object,
	lines: string[] = []
): Promise<void> {
	const { dryRun } = project;
	const changes = await saveWithTypes(project);
	report(command, { ...data, changes, dryRun }, () => [...lines, ...changeLines(changes, dryRun)]);
}
