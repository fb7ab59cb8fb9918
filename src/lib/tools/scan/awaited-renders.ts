import type MagicString from 'magic-string';
import { namesIn } from './bindings/re-exports.js';
import type { Findings } from './findings.js';
import type { Survey } from './survey/survey.js';

/**
 * Lets `{@render t.rich(…)}` hydrate in a component whose script awaits.
 *
 * A variable that the script touches after an `await` holds back the markup that names it. For a
 * render tag, Svelte's server output counts the variables of the callee and of the arguments, and
 * its client output only those of the arguments, so the two write different markers. With the
 * callee's variables named in an argument as well, they agree.
 */
export function alignAwaitedRenders(found: Survey, findings: Findings, edited: MagicString): void {
	const script = found.root.type === 'Root' ? found.root.instance : undefined;
	if (!script || !/\bawait\b/.test(findings.code.slice(script.start, script.end))) return;

	for (const { node, scope } of found.sites) {
		if (node.type !== 'CallExpression') continue;
		const [first] = node.arguments;
		if (!first || first.type === 'SpreadElement') continue;
		if (findings.ours(node.callee, scope)?.role !== 't.rich') continue;
		const variables = namesIn(node.callee).filter((name) => scope.find(name));
		if (variables.length === 0) continue;
		edited.appendLeft(first.start, `(${variables.join(', ')}, `);
		edited.prependRight(first.end, ')');
	}
}
