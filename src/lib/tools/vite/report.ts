import { gzipSync } from 'node:zlib';
import type { Build } from './build.js';

const MAX_ROWS = 10;

const gzipped = (text = ''): number => (text ? gzipSync(text).length : 0);

function table(heading: string, rows: [name: string, bytes: number][]): string[] {
	const shown = rows.sort((a, b) => b[1] - a[1]).slice(0, MAX_ROWS);
	const rest = rows.length - shown.length;
	return [
		`  ${heading}`,
		...shown.map(([name, bytes]) => `  ${(bytes / 1000).toFixed(2).padStart(8)} kB  ${name}`),
		...(rest ? [`  … and ${rest} smaller`] : [])
	];
}

/** The largest catalogs, and the routes that fetch the most. */
export function sizeReport({ compiler, split }: Build): string {
	const { locales } = compiler;
	const whole = locales.map((locale): [string, number] => [
		locale,
		gzipped(JSON.stringify(compiler.catalog(locale)))
	]);
	const lines = ['[runeglot] Messages, gzipped', ...table('The whole catalog', whole)];
	if (split) {
		const [locale] = locales;
		const sizes = split.browser.chunks.map((name) =>
			gzipped(split.files.get(`${locale}/${name}.json`))
		);
		const routes = Object.entries(split.browser.routes).map(([id, chunks]): [string, number] => [
			id,
			chunks.reduce((total, index) => total + sizes[index], 0)
		]);
		lines.push(...table(`By route, in ${locale}`, [['(every route)', sizes[0]], ...routes]));
	}
	return lines.join('\n');
}
