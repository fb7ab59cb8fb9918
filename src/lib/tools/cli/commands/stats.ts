import type { Command } from 'commander';
import type { KeyStats, LocaleStats } from '../../api/index.js';
import { examples, jsonOption, openProject } from '../options.js';
import { count, inline, paint, report } from '../output.js';

const COLUMNS = {
	done: 'Done',
	review: 'Review',
	stale: 'Stale',
	inherited: 'Inherited',
	missing: 'Missing',
	machine: 'Machine',
	words: 'Words',
	wordsToTranslate: 'Words to translate'
} satisfies Partial<Record<keyof LocaleStats, string>>;
const MOST_USED = 5;

export function statsCommand(program: Command): void {
	program
		.command('stats')
		.description('show coverage and word counts per locale, and uses per key')
		.argument('[locales...]', 'the locales to show (default: all)')
		.option('--keys', 'list every key with its uses')
		.addOption(jsonOption())
		.addHelpText('after', examples('stats', 'stats de --json', 'stats --keys'))
		.action(async (locales: string[], options, command: Command) => {
			const project = await openProject(command);
			const stats = await project.stats({ locales });
			const used = stats.keys.filter(({ uses }) => uses.length);
			const top = used.toSorted((a, b) => b.uses.length - a.uses.length).slice(0, MOST_USED);
			report(command, stats, () => [
				...localeTable(stats.locales),
				'',
				`${count(stats.messages, 'message')}, of which the code names ${used.length.toLocaleString('en')}.`,
				...(options.keys || !top.length ? [] : ['The most used (--keys lists all):']),
				...(options.keys ? stats.keys : top).map(keyLine)
			]);
		});
}

function localeTable(locales: LocaleStats[]): string[] {
	const names = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
	const rows = [
		['Locale', 'Coverage', ...Object.values(COLUMNS)],
		...locales.map((each) => [
			each.locale,
			// Rounded down, so that 100% means that nothing is missing.
			`${Math.floor(each.coverage * 100 + 1e-9)}%`,
			...names.map((name) => each[name].toLocaleString('en'))
		])
	];
	const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
	const [head, ...body] = rows.map((row) =>
		row.map((cell, at) => (at ? cell.padStart(widths[at]) : cell.padEnd(widths[at]))).join('  ')
	);
	return [paint('bold', head), ...body];
}

function keyLine({ key, uses }: KeyStats): string {
	const places = uses.slice(0, 3).join(', ') + (uses.length > 3 ? ', …' : '');
	return `${String(uses.length).padStart(5)}  ${inline(key)}${places && `  ${paint('dim', places)}`}`;
}
