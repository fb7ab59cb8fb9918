import type { CallExpression } from 'acorn';
import { basename, dirname, sep } from 'node:path';
import { trace } from '../../bindings/trace.js';
import { nameOf } from '../../syntax/node.js';
import type { AppFiles } from '../app-files.js';
import type { Source } from '../source.js';
import { propsOf } from './components.js';
import type { Tracker } from './flow.js';
import { RESULT, type Path } from './path.js';

/** A component that SvelteKit may give a text to, and how to start its tracker. */
type Receiver = [path: string, start: (tracker: Tracker) => void];

const ROUTE_MODULE = /^\+(page|layout)(\.server)?\.[jt]s$/;
const ROUTE_COMPONENT = /^\+(page|layout)(@.*)?\.svelte$/;

/** The name under which `@sveltejs/kit` exports the function that is called. */
export function kitCalleeOf(source: Source, { callee }: CallExpression): string | undefined {
	const origin = trace(callee, source.scopeOf(callee));
	if (origin.type !== 'member' || origin.of.type !== 'module') return;
	return origin.of.source === '@sveltejs/kit' ? origin.name : undefined;
}

/** Whether a text is in what a form action returns, by the export's name and the path in its value. */
export const isActionResult = (exports: Path): boolean =>
	exports[0] === 'actions' && exports[2] === RESULT;

/** Who gets the result of a route's `load` as `data`, or that of its action as `form`. */
export function receiversOf(files: AppFiles, module: string, exports: Path): Receiver[] {
	const kind = ROUTE_MODULE.exec(basename(module))?.[1];
	const isLoaded = exports[0] === 'load' && exports[1] === RESULT;
	if (!kind || !(isLoaded || isActionResult(exports))) return [];
	const props = isLoaded ? ['data', ...exports.slice(2)] : ['form', ...exports.slice(3)];

	const folder = dirname(module);
	const isOfRoute = (path: string): boolean => {
		const own = ROUTE_COMPONENT.exec(basename(path))?.[1];
		if (kind === 'page') return own === 'page' && dirname(path) === folder;
		return own !== undefined && path.startsWith(folder + sep);
	};
	return [
		...files.components
			.filter(isOfRoute)
			.map((path): Receiver => [path, (tracker) => propsOf(tracker, props)]),
		...files.pageReaders.map((path): Receiver => [path, (tracker) => fromPage(tracker, props)])
	];
}

/** Starts a tracker at each `page.data` or `page.form`, which any component can read. */
function fromPage({ source, reach }: Tracker, [name, ...path]: Path): void {
	for (const member of source.all('MemberExpression'))
		if (nameOf(member) === name && /^\$?page$/.test(source.textOf(member.object)))
			reach(member, path);
}
