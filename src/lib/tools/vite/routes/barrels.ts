import { exportsOf } from '../../scan/bindings/module-exports.js';
import { reExportsOf, type Borrowed } from '../../scan/bindings/re-exports.js';
import type { Resolve } from '../../scan/bindings/resolve-import.js';
import type { ModuleImport } from '../../scan/scanner.js';

const asImport = ({ source, name }: Borrowed): ModuleImport => ({
	source,
	kind: 'static',
	names: name === undefined ? undefined : [name]
});

/**
 * The imports of a module that matter to someone who takes one export of it. Of what it only passes
 * on, that is the way to this export alone.
 * @param name Without one, only the module's own code runs, as for `import './setup.js'`.
 */
export function importsFor(
	path: string,
	imports: ModuleImport[],
	name: string | undefined,
	resolve: Resolve
): ModuleImport[] {
	const passed = reExportsOf(path);
	if (!passed) return imports;
	const sources = new Set([
		...passed.all,
		...[...passed.named.values()].map(({ source }) => source)
	]);
	const own = [
		...imports.filter(({ source, kind }) => kind !== 'static' || !sources.has(source)),
		...passed.used.filter(({ source }) => sources.has(source)).map(asImport)
	];
	if (name === undefined) return own;

	const named = passed.named.get(name);
	if (named) return [...own, asImport(named)];
	const holders = passed.all.filter((source) => mayExport(resolve(source, path), name, resolve));
	return [...own, ...holders.map((source) => asImport({ source, name }))];
}

function mayExport(
	path: ReturnType<Resolve>,
	name: string,
	resolve: Resolve,
	seen = new Set<string>()
): boolean {
	if (!path || seen.has(path)) return false;
	seen.add(path);
	const exports = exportsOf(path);
	if (!exports || exports.members.has(name)) return true;
	const { all = [] } = reExportsOf(path) ?? {};
	return all.some((source) => mayExport(resolve(source, path), name, resolve, seen));
}
