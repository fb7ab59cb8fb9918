/** Tells an instance with a dictionary of its own from one that is over the project's catalogs. */
import { cacheByFile } from './file-cache.js';
import { exportsOf } from './module-exports.js';
import type { Origin } from './origin.js';
import type { Resolve } from './resolve-import.js';

/** An origin, and the file whose imports it refers to. */
interface Placed {
	origin: Origin;
	file: string;
}

interface Modules {
	resolve: Resolve;
	isCatalog?: (path: string) => boolean;
}

const PLUGIN_MODULE = 'virtual:runeglot';

const fileUsesPlugin = cacheByFile((code) => code.includes(PLUGIN_MODULE));

/** @param translations The first argument of `makeI18n` or `createTranslator`. */
export function hasOwnMessages(translations: Placed, modules: Modules): boolean {
	if (spellsMessages(translations.origin)) return true;
	// Without the plugin, any import or request may be how the catalogs get to the app.
	if (!modules.isCatalog || leadsToCatalogs(translations, modules, new Set())) return false;

	const { origin, file } = definitionOf(translations, modules, new Set());
	// Only the first argument of a call is traced, and the catalogs may be another.
	if (origin.type === 'call') return !fileUsesPlugin(file);
	const whole = origin.type === 'member' ? origin.of : origin;
	return whole.type === 'object' || whole.type === 'module';
}

const spellsMessages = (translations: Origin): boolean =>
	translations.type === 'object' &&
	[...translations.members.values()].some((one) => one.type === 'object' && one.members.size > 0);

/** Follows an import to what the module exports under that name. */
function definitionOf(placed: Placed, modules: Modules, seen: Set<Origin>): Placed {
	const { origin } = placed;
	if (origin.type !== 'member' || origin.of.type !== 'module' || seen.has(origin)) return placed;
	seen.add(origin);
	const file = modules.resolve(origin.of.source, placed.file);
	if (!file || modules.isCatalog?.(file)) return placed;
	const exported = origin.name && exportsOf(file)?.members.get(origin.name);
	return exported ? definitionOf({ origin: exported, file }, modules, seen) : placed;
}

/** Whether anything that a value is made of comes from the plugin, or from a catalog's file. */
function leadsToCatalogs(placed: Placed, modules: Modules, seen: Set<Origin>): boolean {
	const { origin, file } = definitionOf(placed, modules, new Set());
	if (seen.has(origin)) return false;
	seen.add(origin);
	if (origin.type !== 'module') {
		return partsOf(origin).some((part) => leadsToCatalogs({ origin: part, file }, modules, seen));
	}

	if (origin.source.startsWith(PLUGIN_MODULE)) return true;
	const imported = modules.resolve(origin.source, file);
	// What cannot be found may be an alias that only Vite knows.
	if (!imported) return imported === undefined && !origin.source.startsWith('.');
	if (modules.isCatalog?.(imported)) return true;
	const exports = exportsOf(imported);
	return !!exports && leadsToCatalogs({ origin: exports, file: imported }, modules, seen);
}

function partsOf(origin: Origin): Origin[] {
	switch (origin.type) {
		case 'object':
			return [...origin.members.values(), ...origin.spreads];
		case 'function':
			return [origin.returns];
		case 'either':
			return origin.options;
		case 'call':
			return origin.argument ? [origin.of, origin.argument] : [origin.of];
		default:
			return 'of' in origin ? [origin.of] : [];
	}
}
