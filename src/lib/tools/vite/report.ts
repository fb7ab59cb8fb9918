import { gzipSync } from 'node:zlib';
import type { Unit } from '../compile/layout.js';
import { fileOf } from '../project/catalog-set.js';
import { messageId } from '../scan/message-id.js';
import type { Build } from './build.js';
import { chainTo, type Reached } from './routes/module-graph.js';
import type { AppNeeds } from './routes/route-needs.js';
import { pathOf } from './routes/split.js';
import type { Trimming } from './trim/trim.js';

const MAX_ROWS = 10;
const MAX_REASONS = 3;
const EVERY_ROUTE = '(every route)';

interface Row {
	name: string;
	bytes: number;
	notes?: string[];
}

const gzipped = (text = ''): number => (text ? gzipSync(text).length : 0);

function table(heading: string, rows: Row[]): string[] {
	const shown = rows.toSorted((a, b) => b.bytes - a.bytes).slice(0, MAX_ROWS);
	const rest = rows.length - shown.length;
	return [
		`  ${heading}`,
		...shown.flatMap(({ name, bytes, notes = [] }) => [
			`  ${(bytes / 1000).toFixed(2).padStart(8)} kB  ${name}`,
			...notes.map((note) => `${' '.repeat(17)}${note}`)
		]),
		...(rest > 0 ? [`  … and ${rest} smaller`] : [])
	];
}

const describeChain = (reached: Reached, root: string): string =>
	chainTo(reached)
		.map((path) => fileOf(root, path))
		.join(' → ');

const reasonsByRoute = ({ base, routes }: AppNeeds): [id: string, Map<Unit, Reached>][] =>
	[[EVERY_ROUTE, base] as const, ...routes].map(([id, { reasons }]) => [id, reasons]);

/** The modules that bring a route the most messages. */
function mainReasons(reasons: Map<Unit, Reached>, root: string): string[] {
	const counts = new Map<Reached, number>();
	for (const reached of reasons.values()) counts.set(reached, (counts.get(reached) ?? 0) + 1);
	return [...counts]
		.sort(([, a], [, b]) => b - a)
		.slice(0, MAX_REASONS)
		.map(([reached, count]) => `${count} from ${describeChain(reached, root)}`);
}

/** The largest catalogs, the routes that fetch the most, and why they do. */
export function sizeReport({ compiler, split, needs }: Build, root: string): string {
	const { locales } = compiler;
	const whole = locales.map((name) => ({
		name,
		bytes: gzipped(JSON.stringify(compiler.catalog(name)))
	}));
	const lines = ['[runeglot] Messages, gzipped', ...table('The whole catalog', whole)];
	if (!split || !needs) return lines.join('\n');

	const [locale] = locales;
	const sizes = split.server.indexes[locale].chunks.map((name) =>
		gzipped(split.files.get(pathOf(locale, name)))
	);
	const rows = reasonsByRoute(needs).map(([name, reasons]): Row => {
		const chunks = name === EVERY_ROUTE ? [0] : (split.browser.routes[name] ?? []);
		const bytes = chunks.reduce((total, number) => total + sizes[number], 0);
		return { name, bytes, notes: mainReasons(reasons, root) };
	});
	lines.push(...table(`By route, in ${locale}`, rows));
	if (needs.openCalls.length > 0) {
		lines.push(
			'  These calls may ask for any key, so their routes fetch the rest of the locale when idle',
			...needs.openCalls.map(({ path, line, code }) => `    ${fileOf(root, path)}:${line}  ${code}`)
		);
	}
	return lines.join('\n');
}

/** The routes that have a message, each with the imports that lead to it. */
export function keyReport({ compiler, needs }: Build, root: string, key: string): string {
	const { layout } = compiler;
	const units = [...layout.within(key), ...layout.within(messageId(key))];
	if (units.length === 0) return `[runeglot] There is no message "${key}" to report on.`;
	if (!needs) return `[runeglot] Messages are not split by route, so every page has "${key}".`;

	const lines = reasonsByRoute(needs).flatMap(([id, reasons]) => {
		const reached = units.map((unit) => reasons.get(unit)).find(Boolean);
		return reached ? `  ${id}  ${describeChain(reached, root)}` : [];
	});
	return lines.length > 0
		? [`[runeglot] The routes that have "${key}"`, ...lines].join('\n')
		: `[runeglot] No route has "${key}". It is fetched if it turns up at run time.`;
}

/** What the plugin's `report` option asks for, or else `RUNEGLOT_REPORT`: `1`, or a key. */
export function reportOf(
	build: Build,
	root: string,
	option?: boolean,
	trimming?: Trimming
): string | undefined {
	const asked = process.env.RUNEGLOT_REPORT ?? '';
	if (!['', '0', '1'].includes(asked)) return keyReport(build, root, asked);
	if (!(option ?? asked === '1')) return undefined;
	const runtime = trimming ? ['[runeglot] The runtime', ...trimming.lines] : [];
	return [sizeReport(build, root), ...runtime].join('\n');
}
