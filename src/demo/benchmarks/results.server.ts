import file from '../../../bench/results.json';

/** The shape of bench/results.json, which `npm run bench` writes. */
export interface Suite {
	environment: Environment;
	tables: Table[];
	targets: {
		name: string;
		measured: number | null;
		atLeast?: number;
		atMost?: number;
		above?: number;
		below?: number;
		unit: string;
		met: boolean;
	}[];
}

export interface Environment {
	date: string;
	node: string;
	chromium: string;
	cpu: string;
	cores: number;
	/** Whether other work was running, which makes times noisy. */
	busy?: boolean;
}

export interface Table {
	id?: string;
	columns: string[];
	rows: { name: string; values: (number | string | null)[] }[];
}

/** A suite is absent until it has been run. */
export const suites: Partial<Record<string, Suite>> = file.suites;

export const isOurs = (name: string): boolean => name.startsWith('runeglot');

/** The rows that have a figure in one column of a table. */
export function figures(
	suite: string,
	id: string,
	column: string
): { name: string; value: number }[] {
	const table = suites[suite]?.tables.find((each) => each.id === id);
	const index = table?.columns.indexOf(column) ?? -1;
	return (table?.rows ?? []).flatMap(({ name, values }) => {
		const value = values[index];
		return typeof value === 'number' ? [{ name, value }] : [];
	});
}
