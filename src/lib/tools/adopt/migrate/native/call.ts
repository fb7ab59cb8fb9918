import type { CallExpression, Property } from 'acorn';
import type { Located } from '../../../scan/bindings/scope.js';
import type { Span } from '../../../scan/scanner.js';
import { nameOf, type Node } from '../../../scan/syntax/node.js';
import type { Obstacle } from '../note.js';
import type { Source } from '../source.js';
import type { Messages } from './messages.js';

/** A call of a store's function, and all that is needed to rewrite it. */
export interface Call extends Located<CallExpression> {
	source: Source;
	messages: Messages;
}

/** The native call that does the same. */
export interface Replacement {
	name: 't' | 'format';
	method?: string;
	/** New code for some of the arguments. */
	edit?: Span & { print(): string };
}

export const unusualOptions = (reason: string): Obstacle => ({
	code: 'options',
	message: `this call stays on the store, since ${reason}.`
});

export const NOT_SPELLED = unusualOptions(
	'its options are not spelled out here. Write them as an object in the call'
);

/** The properties of an object literal by name, unless any is known only at run time. */
export function propertiesOf(node: Node): Map<string, Property> | undefined {
	if (node.type !== 'ObjectExpression') return;
	const properties = new Map<string, Property>();
	for (const property of node.properties) {
		if (property.type !== 'Property' || property.kind !== 'init' || property.method) return;
		const name = nameOf(property);
		if (name === undefined || properties.has(name)) return;
		properties.set(name, property);
	}
	return properties;
}

/** Whether a stretch has a comment, or a parenthesis, outside the parts of it that are kept. */
export function wouldLose({ code }: Source, { start, end }: Span, kept: Span[]): boolean {
	const edges = [
		start,
		...kept.flatMap((span) => [span.start, span.end]).sort((a, b) => a - b),
		end
	];
	return edges.some(
		(edge, index) => index % 2 === 0 && /[/()]/.test(code.slice(edge, edges[index + 1]))
	);
}

export const WOULD_LOSE = unusualOptions(
	'a comment or a parenthesis in its options would have no place. Move it out of the call'
);
