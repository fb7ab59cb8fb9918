import type { CallExpression, Property } from 'acorn';
import type { Located } from '../../../scan/bindings/scope.js';
import type { Takes } from '../../../scan/bindings/store-wrappers.js';
import type { Span } from '../../../scan/scanner.js';
import { nameOf, type Node } from '../../../scan/syntax/node.js';
import type { Obstacle } from '../note.js';
import type { Source } from '../source.js';
import type { Messages } from './messages.js';

/** A call of a store's function, and all that is needed to rewrite it. */
export interface Call extends Located<CallExpression> {
	source: Source;
	messages: Messages;
	/** What a wrapper of `$_` takes after the key. */
	takes?: Takes;
	/** Judges the messages of a call, where the stores read the same catalogs as `t` does. */
	judge?: Judge;
}

/** What a call of `$_` asks for. */
export interface Request {
	key: Node;
	hasValues: boolean;
	default?: Node;
	hasLocale?: boolean;
}

/** Why `t` would not answer a call as its store does, if it would not. */
export type Judge = (call: Call, request: Request) => Obstacle | undefined;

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
