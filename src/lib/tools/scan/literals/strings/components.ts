import type { AST } from 'svelte/compiler';
import { exportsOf } from '../../bindings/module-exports.js';
import { memberOf, type Origin } from '../../bindings/origin.js';
import { traceName } from '../../bindings/trace.js';
import type { AppFiles } from '../app-files.js';
import type { Source } from '../source.js';
import type { Tracker } from './flow.js';
import type { Path } from './path.js';

// Barrels may export each other in a ring.
const MAX_BARRELS = 10;

/** Where the name of a component comes from. */
export function originOf(source: Source, component: AST.ElementLike): Origin {
	const [name, ...members] = component.name.split('.');
	return members.reduce(memberOf, traceName(name, source.scopeOf(component)));
}

/** The code of one of the app's own components, by a tag that uses it. */
export function openComponent(
	files: AppFiles,
	user: Source,
	component: AST.ElementLike
): Source | undefined {
	if (component.type !== 'Component') return;
	const path = fileOf(files, originOf(user, component), user.context.path, 0);
	return path?.endsWith('.svelte') ? files.open(path) : undefined;
}

function fileOf(
	files: AppFiles,
	origin: Origin,
	importer: string,
	depth: number
): string | undefined {
	if (origin.type === 'module') return files.resolve(origin.source, importer) || undefined;
	if (origin.type !== 'member' || !origin.name || depth > MAX_BARRELS) return;
	const module = fileOf(files, origin.of, importer, depth);
	if (!module) return;
	if (module.endsWith('.svelte')) return origin.name === 'default' ? module : undefined;
	const exports = exportsOf(module);
	const own = exports?.members.get(origin.name);
	const origins = own ? [own] : exports?.spreads.map((spread) => memberOf(spread, origin.name));
	return origins?.map((each) => fileOf(files, each, module, depth + 1)).find(Boolean);
}

/** Starts a component's tracker wherever it reads its props. */
export function propsOf(tracker: Tracker, props: Path): void {
	const { source } = tracker;
	for (const call of source.all('CallExpression'))
		if (source.textOf(call.callee) === '$props') tracker.reach(call, props);
	if (!source.isLegacy) return;

	for (const name of source.all('Identifier'))
		if (name.name === '$$props' || name.name === '$$restProps') tracker.reach(name, props);
	for (const { declaration } of source.all('ExportNamedDeclaration')) {
		if (declaration?.type !== 'VariableDeclaration') continue;
		for (const { id } of declaration.declarations)
			if (id.type === 'Identifier' && id.name === props[0]) tracker.assign(id, props.slice(1));
	}
}
