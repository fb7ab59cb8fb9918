import { readFileSync } from 'node:fs';
import type { AST } from 'svelte/compiler';
import { exportsOf } from '../../bindings/module-exports.js';
import { memberOf, type Origin } from '../../bindings/origin.js';
import type { Resolve } from '../../bindings/resolve-import.js';
import { traceName } from '../../bindings/trace.js';
import { SourceError } from '../../syntax/parse.js';
import { Source } from '../source.js';
import type { Tracker } from './flow.js';
import type { Path } from './path.js';

// Barrels may export each other in a ring.
const MAX_BARRELS = 10;

/** Where the name of a component comes from. */
export function originOf(source: Source, component: AST.ElementLike): Origin {
	const [name, ...members] = component.name.split('.');
	return members.reduce(memberOf, traceName(name, source.scopeOf(component)));
}

/** Opens the app's own components by the tags that use them. Each is parsed once. */
export class Components {
	readonly #resolve: Resolve;
	readonly #opened = new Map<string, Source | undefined>();

	constructor(resolve: Resolve) {
		this.#resolve = resolve;
	}

	open(user: Source, component: AST.ElementLike): Source | undefined {
		if (component.type !== 'Component') return;
		const path = this.#fileOf(originOf(user, component), user.context.path, 0);
		if (!path?.endsWith('.svelte')) return;
		if (!this.#opened.has(path)) {
			try {
				this.#opened.set(path, new Source(readFileSync(path, 'utf8'), { ...user.context, path }));
			} catch (error) {
				// That file's own turn reports it.
				if (!(error instanceof SourceError || error instanceof RangeError)) throw error;
				this.#opened.set(path, undefined);
			}
		}
		return this.#opened.get(path);
	}

	#fileOf(origin: Origin, importer: string, depth: number): string | undefined {
		if (origin.type === 'module') return this.#resolve(origin.source, importer) || undefined;
		if (origin.type !== 'member' || !origin.name || depth > MAX_BARRELS) return;
		const module = this.#fileOf(origin.of, importer, depth);
		if (!module) return;
		if (module.endsWith('.svelte')) return origin.name === 'default' ? module : undefined;
		const exports = exportsOf(module);
		const own = exports?.members.get(origin.name);
		const origins = own ? [own] : exports?.spreads.map((spread) => memberOf(spread, origin.name));
		return origins?.map((each) => this.#fileOf(each, module, depth + 1)).find(Boolean);
	}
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
