/**
 * Leaves out of an app's pages the parts of the runtime that it cannot reach. The bundler asks for
 * runtime/core/features, and gets it once every other module has been read: compiled, and from
 * whichever package or plugin, so that nothing in the bundle goes unseen.
 */
import { posix } from 'node:path';
import type { Rollup } from 'vite';
import { fileOf } from '../../project/catalog-set.js';
import type { Build } from '../build.js';
import { readBundleGraph } from './bundle-graph.js';
import { followApp, ownModule } from './follow-app.js';
import { needsOf, untracedUserOf, type Needs } from './rules.js';

export const FEATURES = ownModule('runtime/core/features');

/**
 * Whether a relative import names that module. The plugin must resolve it before any other does:
 * Vite 7's CommonJS plugin loads what it resolves, so that the importers would wait for each other.
 */
export const isFeatures = (source: string, importer = ''): boolean =>
	posix.join(posix.dirname(importer), source) === FEATURES;

export interface Trimming {
	/** Stands in for runtime/core/features. Without it, nothing is left out. */
	code?: string;
	/** For the build's report. */
	lines: string[];
}

const wordsFor = (feature: string): string => feature.toLowerCase().replaceAll('_', ' ');

function describe(needs: Needs, root: string): string[] {
	const byUser = new Map<string, string[]>();
	const absent: string[] = [];
	for (const [feature, need] of Object.entries(needs)) {
		if (!need) absent.push(wordsFor(feature));
		else if (need !== true) byUser.set(need, [...(byUser.get(need) ?? []), wordsFor(feature)]);
	}
	return [
		`  Left out: ${absent.join(', ')}`,
		...[...byUser].map(([id, names]) => `  Kept for ${fileOf(root, id)}: ${names.join(', ')}`)
	];
}

/** @param inputs The bundle's entries. */
export async function trim(
	context: Rollup.PluginContext,
	inputs: string[],
	{ kinds, split, scans }: Build,
	root: string
): Promise<Trimming> {
	const modules = await readBundleGraph(context, inputs, FEATURES);
	if (!modules) {
		context.warn(
			'The whole runtime is shipped, as the bundler stood still while runeglot waited for its modules. Another plugin may be waiting for them too.'
		);
		return { lines: ['  All of it is kept.'] };
	}
	const uses = await followApp(modules, async (source, importer) => {
		return (await context.resolve(source, importer, { skipSelf: false }))?.id;
	});
	const untraced = untracedUserOf(uses);
	if (untraced) return { lines: [`  All of it is kept for ${fileOf(root, untraced)}`] };

	const isSplit = split !== undefined;
	const makesKeys = [...scans.values()].some(({ unreadable = [] }) => unreadable.length > 0);
	const needs = needsOf({ uses, kinds, isSplit, meetsNewMessages: isSplit && makesKeys });
	const constants = Object.entries(needs).map(
		([name, need]) => `export const ${name} = ${!!need};`
	);
	return { code: constants.join('\n'), lines: describe(needs, root) };
}
