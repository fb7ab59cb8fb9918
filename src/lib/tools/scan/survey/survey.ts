import { walk } from 'zimmerframe';
import type { Node } from '../syntax/node.js';
import { parseSource } from '../syntax/parse.js';
import { emptySurvey, forgetAssigned, type ScriptVisitors, type Survey } from './collected.js';
import { declarationVisitors } from './declarations.js';
import { expressionVisitors } from './expressions.js';
import { importVisitors } from './imports.js';
import { markupVisitors } from './markup.js';

export type { ScriptVisitors, Survey };

/** Parses and walks a file. Throws a `SourceError` for code that has no syntax tree. */
export function survey(code: string, path: string): Survey {
	const found = emptySurvey(parseSource(code, path));
	walk(found.root as Node, found.scope, {
		...declarationVisitors(found),
		...expressionVisitors(found),
		...importVisitors(found),
		// Svelte and acorn give the same nodes under different types.
		...(markupVisitors(found) as ScriptVisitors)
	});
	forgetAssigned(found);
	return found;
}
