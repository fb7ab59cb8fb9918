// Says where the bytes of a page come from, by the source maps of its scripts.
import { existsSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { gzipped } from '../harness/gzip.js';

/** For Vite. The scripts stay as they are without maps, byte for byte. */
export const WITH_MAPS = { sourcemap: 'hidden' };

export const LIBRARY = 'runeglot: ';
const FRAMEWORK = 'SvelteKit and Vite';
const LINKING = 'Imports between chunks';

function originOf(source) {
	const [, ours] = /\/runeglot\/dist\/(?:runtime\/)?(.*)/.exec(source) ?? [];
	if (ours) return LIBRARY + (ours.split('/').slice(0, -1).slice(0, 2).join('/') || 'entry point');
	if (/\/(svelte|clsx)\//.test(source)) return 'Svelte';
	if (/\/(@sveltejs|devalue|generated)\//.test(source)) return FRAMEWORK;
	return source.includes('node_modules/') ? `${LIBRARY}dependencies` : "The app's code";
}

/** Cuts a text at each match of the patterns. What none matches has the origin `otherwise`. */
function cut(text, patterns, otherwise) {
	const any = new RegExp(patterns.map(([, { source }]) => `(${source})`).join('|'));
	return text
		.split(any)
		.map((part, index) => [patterns[(index % (patterns.length + 1)) - 1]?.[0] ?? otherwise, part])
		.filter(([, part]) => part);
}

/** What the bundler writes, which no map covers. */
const BUNDLERS_OWN = [
	[LINKING, /const __vite__mapDeps=.*\n|\bimport(?:\{[^}]*\}from)?"[^"]*";|\bexport\{[^}]*\};/],
	[FRAMEWORK, /[\w$]+=`modulepreload`,.*?`vite:preloadError`.*?\.catch\([\w$]+\)\}\)\}/]
];

/** @returns {[origin: string | undefined, text: string][]} */
function mappedSpans(text, mapFile) {
	if (!existsSync(mapFile)) return [[undefined, text]];
	const payload = JSON.parse(readFileSync(mapFile, 'utf8'));
	const map = new SourceMap(payload);
	const origins = new Map(payload.sources.map((source) => [source, originOf(source)]));
	const spans = [];
	for (const [line, code] of text.split(/(?<=\n)/).entries()) {
		for (let column = 0; column < code.length; column++) {
			const origin = origins.get(map.findEntry(line, column).originalSource);
			if (!spans.length || spans.at(-1)[0] !== origin) spans.push([origin, '']);
			spans.at(-1)[1] += code[column];
		}
	}
	return spans;
}

/**
 * Maps leave out what Svelte's compiler adds, and virtual modules. Such code goes with its
 * neighbours, and in doubt to runeglot. A chunk that has no other is a catalog.
 */
function originBetween(before, after) {
	if (before === after) return before ?? 'Messages';
	const ours = [before, after].filter((origin) => origin?.startsWith(LIBRARY));
	return ours.length === 1 ? `${LIBRARY}generated code` : (after ?? before);
}

const scriptSpans = (text, mapFile) =>
	mappedSpans(text, mapFile).flatMap(([origin, code], index, all) =>
		origin
			? [[origin, code]]
			: cut(code, BUNDLERS_OWN, originBetween(all[index - 1]?.[0], all[index + 1]?.[0]))
	);

const IN_HTML = [
	['Links in the head', /<link[^>]* rel="(?:canonical|alternate)"[^>]*>/],
	['Messages', /<script[^>]* type="application\/json"[^]*?<\/script>/]
];

/**
 * Each response in pieces, by origin.
 * @param {string} output The folder that the scripts are served from.
 * @returns {[origin: string, text: string][][]}
 */
export const spansOf = (files, output) =>
	files.map(({ path, isHtml, text }) => {
		if (isHtml) return cut(text, IN_HTML, 'Other HTML');
		if (path.endsWith('.js')) return scriptSpans(text, join(output, `${path}.map`));
		return [['Messages', text]];
	});

export const textOf = (spans, isKept) =>
	spans.flatMap(([origin, text]) => (isKept(origin) ? text : [])).join('');

/**
 * Gzip has no bytes for a part of a file, so each file's are shared out by how much smaller it
 * would be without each origin.
 * @returns {Map<string, { plain: number, gzipped: number }>}
 */
export function bytesByOrigin(responses) {
	const totals = new Map();
	for (const spans of responses) {
		const whole = gzipped(textOf(spans, () => true));
		const origins = [...new Set(spans.map(([origin]) => origin))];
		const savings = origins.map((one) => whole - gzipped(textOf(spans, (each) => each !== one)));
		const allSavings = savings.reduce((sum, saving) => sum + saving);
		for (const [index, origin] of origins.entries()) {
			const total = totals.get(origin) ?? { plain: 0, gzipped: 0 };
			total.plain += Buffer.byteLength(textOf(spans, (each) => each === origin));
			total.gzipped += (whole * savings[index]) / allSavings;
			totals.set(origin, total);
		}
	}
	return totals;
}

/** The table of what an app fetches beyond its baseline, the heaviest origin first. */
export function originsTable(ours, baseline) {
	const rows = [...new Set([...ours.keys(), ...baseline.keys()])].map((name) => ({
		name,
		values: ['gzipped', 'plain'].map((kind) =>
			Math.round((ours.get(name)?.[kind] ?? 0) - (baseline.get(name)?.[kind] ?? 0))
		)
	}));
	return {
		id: 'origins',
		title: "Where runeglot's added bytes go",
		unit: 'B',
		columns: ['Gzipped', 'Before gzip'],
		rows: rows.toSorted((a, b) => b.values[0] - a.values[0])
	};
}
