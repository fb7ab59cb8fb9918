import type { CallExpression } from 'acorn';
import type { AST } from 'svelte/compiler';
import type { Node } from '../../syntax/node.js';
import type { AppFiles } from '../app-files.js';
import type { Source, Syntax } from '../source.js';
import { isTextName, type TextNames } from '../text-names.js';
import { assign } from './assign.js';
import { callBack, parameterAt, thrown } from './calls.js';
import { openComponent, propsOf } from './components.js';
import type { Flow, Tracker } from './flow.js';
import { openFunction } from './functions.js';
import { isActionResult, receiversOf } from './kit.js';
import { importsOf } from './modules.js';
import { isComplaint, isIndex, lastName, THROWN, type Path } from './path.js';
import { step } from './steps.js';
import { readsOnce, runsAtImport } from './timing.js';

// A value that is put into itself would have ever longer paths.
const MAX_PATH = 8;

/** How a text came into a file: as a prop, or as an argument of a function there. */
interface Entry {
	hasUser?: boolean;
	callee?: Node;
}

/**
 * Follows strings forwards: through variables, tables, functions, exports and the props
 * of the app's components, to wherever they are shown or depended on. Within a file it does not tell
 * one call of a function from another, so it may see uses that never happen, and then leaves the
 * text alone.
 */
export class Flows {
	readonly names: TextNames;
	readonly #files: AppFiles;
	/** By component and path, so that each is followed once, however many files use it. */
	readonly #ofProps = new Map<string, Flow>();
	/** Likewise by module and path. */
	readonly #ofExports = new Map<string, Flow>();
	/** Likewise by function, argument and path. */
	readonly #ofArguments = new Map<string, Flow>();

	constructor(names: TextNames, files: AppFiles) {
		this.names = names;
		this.#files = files;
	}

	follow(source: Source, node: Syntax): Flow {
		const flow = emptyFlow(source);
		this.#run(source, flow, {}, (tracker) => tracker.reach(node, []));
		return flow;
	}

	#run(source: Source, flow: Flow, entry: Entry, start: (tracker: Tracker) => void): void {
		const seen = new Map<Syntax, Set<string>>();
		const queue: [Syntax, Path][] = [];
		let current: Syntax | undefined;
		const tracker: Tracker = {
			source,
			names: this.names,
			flow,
			hasUser: entry.hasUser ?? false,
			reach(node, path) {
				if (path.length > MAX_PATH) return tracker.lose(path);
				const paths = seen.get(node) ?? new Set();
				if (!paths.has(path.join('\0'))) queue.push([node, path]);
				seen.set(node, paths.add(path.join('\0')));
			},
			assign: (target, path) => assign(tracker, target, path),
			keep(path) {
				flow[path.length ? 'isKept' : 'isCompared'] = true;
				if (path.length === 1 && isIndex(path[0])) flow.isListKept = true;
			},
			lose(path) {
				// Code that cannot be seen may read the text at once.
				if (current && path.length && runsAtImport(source, current)) flow.isFrozen = true;
				notePassed(flow, path);
			},
			leave: (exports) => this.#leave(tracker, exports),
			enter: (component, props) => this.#enter(tracker, component, props),
			call: (call, index, path) => this.#call(tracker, call, index, path)
		};
		start(tracker);
		for (const [node, path] of queue) {
			current = node;
			if (entry.callee && (!path.length || source.parentOf(node)?.type === 'SpreadElement'))
				flow.isTakenOut = true;
			if (node === entry.callee) flow.returned.push(path);
			else step(tracker, node, path);
		}
	}

	#enter(tracker: Tracker, component: AST.ElementLike, props: Path): boolean {
		const { source, flow } = tracker;
		const child = openComponent(this.#files, source, component);
		if (!child) return false;
		const key = [child.context.path, ...props].join('\0');
		if (!this.#ofProps.has(key)) {
			// Set first, since a component may render itself.
			this.#ofProps.set(key, emptyFlow(child));
			this.#run(child, this.#ofProps.get(key)!, { hasUser: true }, (tracker) =>
				propsOf(tracker, props)
			);
		}
		const inner = this.#ofProps.get(key)!;
		// When a component reads its props is its own affair.
		merge(flow, { ...inner, isIndirect: false, isFrozen: false });
		for (const callback of inner.callbacks) callBack(tracker, component, callback);
		return true;
	}

	#call(tracker: Tracker, call: CallExpression, index: number, path: Path): boolean {
		const { source, flow } = tracker;
		const callee = openFunction(this.#files, source, call.callee);
		if (!callee) return false;
		const key = [callee.source.context.path, callee.node.start, index, ...path].join('\0');
		if (!this.#ofArguments.has(key)) {
			// Set first, since a function may call itself.
			this.#ofArguments.set(key, emptyFlow(callee.source));
			this.#run(callee.source, this.#ofArguments.get(key)!, { callee: callee.node }, (inside) =>
				inside.assign(parameterAt(callee.node.params, index), path)
			);
		}
		const inner = this.#ofArguments.get(key)!;
		// A module may keep what a component tells it, as a list of toasts does.
		merge(flow, { ...inner, isFrozen: inner.isFrozen && source.isShared(call) });
		const isLost = inner.isPassedAsData || inner.isPassedAsText;
		if ((isLost && runsAtImport(source, call)) || (inner.isTakenOut && readsOnce(source, call)))
			flow.isFrozen = true;
		for (const [key, ...rest] of inner.returned) {
			if (key === THROWN) thrown(tracker, call, rest);
			else tracker.reach(call, rest);
		}
		return true;
	}

	#leave({ source, flow }: Tracker, exports: Path): void {
		const module = source.context.path;
		const key = [module, ...exports].join('\0');
		if (!this.#ofExports.has(key)) {
			// Set first, since modules may import each other.
			const all = emptyFlow(source);
			this.#ofExports.set(key, all);
			// Such a module is left as it is, whatever becomes of its text.
			const importers = this.#files.blockerOf(module) ? [] : this.#files.importersOf(module);
			const isForKit = /[/\\](\+|hooks\.)[^/\\]*$/.test(module);
			// A form may be posted from any page, so an action's complaint is known by its name.
			if (isForKit && isActionResult(exports) && exports.slice(3).some(isComplaint))
				all.seemsSaid = true;
			else if (isForKit || !importers.length || exports.length > MAX_PATH)
				notePassed(all, exports.slice(1));
			if (exports.length <= MAX_PATH) {
				for (const importer of importers) merge(all, this.#inImporter(importer, source, exports));
				for (const [path, start] of receiversOf(this.#files, module, exports))
					merge(all, this.#inReceiver(path, source, start));
			}
		}
		merge(flow, this.#ofExports.get(key)!);
		flow.isIndirect = true;
	}

	#inImporter(path: string, module: Source, exports: Path): Flow {
		const importer = this.#files.open(path);
		const flow = emptyFlow(importer ?? module);
		const isModule = (specifier: string): boolean =>
			this.#files.resolve(specifier, path) === module.context.path;
		if (!importer) notePassed(flow, exports.slice(1));
		else this.#run(importer, flow, {}, (tracker) => importsOf(tracker, isModule, exports));
		if (importer?.isLegacy && (flow.isShown || flow.seemsShown)) flow.isShownInLegacy = true;
		return flow;
	}

	/** Loads run again at a change of language, so their text is current wherever props are. */
	#inReceiver(path: string, module: Source, start: (tracker: Tracker) => void): Flow {
		const receiver = this.#files.open(path);
		const flow = emptyFlow(receiver ?? module);
		if (receiver) this.#run(receiver, flow, {}, start);
		return { ...flow, isFrozen: false };
	}
}

/** Adds what became of a text in another file. */
function merge(flow: Flow, other: Flow): void {
	const facts = Object.entries(other).filter(([, value]) => value === true);
	Object.assign(flow, Object.fromEntries(facts));
	const [home] = other.sources;
	for (const block of other.keyed) flow.keyedElsewhere.set(block, home);
	for (const [block, source] of other.keyedElsewhere) flow.keyedElsewhere.set(block, source);
	for (const source of other.sources) flow.sources.add(source);
}

function notePassed(flow: Flow, path: Path): void {
	if (!path.length) flow.isPassed = true;
	else if (isTextName(lastName(path) ?? '')) flow.isPassedAsText = true;
	else flow.isPassedAsData = true;
}

const emptyFlow = (source: Source): Flow => ({
	keyed: [],
	keyedElsewhere: new Map(),
	callbacks: [],
	returned: [],
	sources: new Set([source])
});
