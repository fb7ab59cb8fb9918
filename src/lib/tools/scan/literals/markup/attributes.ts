import type { AST } from 'svelte/compiler';
import type { Node } from '../../syntax/node.js';
import type { Detection } from '../detection.js';
import { readExpression, type Draft } from '../message/expression.js';
import { settlePlurals } from '../message/plurals.js';
import { ownText } from '../message/words.js';
import { REASONS } from '../reasons.js';
import { judge } from '../strings/verdict.js';
import { isButtonInput, isComponent, partsOf, showsAttribute } from './elements.js';

/** Finds the attributes and props whose value is written as text. */
export function findAttributes(detection: Detection): void {
	const { source, flows } = detection;
	for (const attribute of source.all('Attribute')) {
		const parts = partsOf(attribute);
		// A value that is one expression is a string like any other.
		if (!parts.some(({ type }) => type === 'Text')) continue;
		const element = source.parentOf(attribute) as AST.ElementLike;
		const isSent = attribute.name === 'value' && isButtonInput(element);
		if (!isComponent(element) && !isSent && !showsAttribute(element, attribute.name, flows.names))
			continue;

		const drafts = parts.flatMap((part): Draft[] =>
			part.type === 'Text'
				? [{ kind: 'text', text: part.data.replaceAll('\r\n', '\n') }]
				: readExpression(part.expression as Node)
		);
		const pieces = settlePlurals(source, drafts);
		const text = ownText(pieces);
		if (!detection.isText(text)) continue;

		const equals = source.code.indexOf('=', attribute.start + attribute.name.length);
		const span = { start: equals + 1, end: attribute.end };
		const literal = { ...span, pieces, place: 'attribute', form: 't' } as const;
		const flow = flows.follow(source, parts[0]);
		if (isSent && flow.isCompared) detection.add(literal, REASONS.submitted);
		else {
			const verdict = judge(flow, text, { name: attribute.name, isInMarkup: true });
			if (verdict) detection.add(literal, verdict.obstacle);
		}
	}
}
