import type { AST } from 'svelte/compiler';
import type { Node } from '../../syntax/node.js';
import {
	holderOf,
	isComponent,
	isOwnValue,
	isVerbatim,
	showsAttribute
} from '../markup/elements.js';
import type { Source, Syntax } from '../source.js';
import { originOf } from './components.js';
import type { Tracker } from './flow.js';
import { isIndex, lastName, type Path } from './path.js';

/** A library's component that shows the `name` of each of its choices. */
const CHOOSER = /Select$/;

/** The value of `node` holds the text at `path`: sees what the markup around it does with that. */
export function intoMarkup(tracker: Tracker, parent: Syntax, node: Syntax, path: Path): void {
	const { source, flow, names, reach, assign, lose } = tracker;
	const owner = (): AST.ElementLike => source.parentOf(parent) as AST.ElementLike;
	switch (parent.type) {
		case 'ExpressionTag':
			return reach(parent, path);
		case 'RenderTag':
			return reach(parent, []);
		case 'Fragment':
			flow[isVerbatim(source, parent) ? 'isCompared' : 'isShown'] = true;
			if (isOwnValue(holderOf(source, parent))) flow.isCompared = true;
			return;
		case 'HtmlTag':
			flow.isHtml = true;
			return;
		case 'Attribute':
			return asAttribute(tracker, owner(), parent, [parent.name, ...path]);
		case 'SpreadAttribute':
			return path.length ? asAttribute(tracker, owner(), parent, path) : undefined;
		case 'UseDirective':
			if (!names.isAction(parent.name)) return lose(path);
			if (!path.length || path.at(-1) === 'content' || names.isProp(lastName(path) ?? ''))
				flow.seemsShown = true;
			else flow.isCompared = true;
			return;
		case 'BindDirective':
		case 'StyleDirective':
		case 'SvelteElement':
			return tracker.keep(path);
		case 'AttachTag':
		case 'TransitionDirective':
			return lose(path);
		case 'EachBlock':
			if (parent.key === node && !path.length && !isKeyedByIndex(source, parent))
				flow.keyed.push(parent);
			else if (parent.expression === node && isIndex(path[0]))
				assign(parent.context as Node | undefined, path.slice(1));
			return;
		case 'AwaitBlock':
			if (parent.expression === node) assign(parent.value as Node | undefined, path);
	}
}

/** As in ``(`${item.label}-${index}`)``, which no translation can make the same for two items. */
const isKeyedByIndex = (source: Source, { key, index }: AST.EachBlock): boolean =>
	source
		.textOf(key as Node)
		.split(/[^\w$]+/)
		.includes(index ?? ' ');

/** @param props The attribute's name, then the path in its value. */
function asAttribute(
	tracker: Tracker,
	element: AST.ElementLike,
	attribute: Syntax,
	props: Path
): void {
	const { source, flow, names } = tracker;
	const [name, ...path] = props;
	const configured = names.configured(name);
	if (element.type === 'SlotElement') return tracker.lose(path);

	if (!isComponent(element)) {
		if (path.length) {
			if (name === 'value') tracker.keep(path);
		} else if (showsAttribute(element, name, names) && !isVerbatim(source, attribute))
			flow.isShown = true;
		else flow.isCompared = true;
	} else if (source.evaluator.ours(originOf(source, element))?.role === 'T') {
		flow[name === 'key' ? 'isOurs' : 'isShown'] = true;
	} else if (configured === false || name === 'slot' || isVerbatim(source, attribute)) {
		flow.isCompared = true;
	} else if (configured && !lastName(path)) flow.isShown = true;
	else if (!tracker.enter(element, props)) {
		const isChoice =
			CHOOSER.test(element.name) && /^(items|options)$/.test(name) && lastName(path) === 'name';
		if (isChoice || names.isProp(lastName(props)!)) flow.seemsShown = true;
		else tracker.lose(path);
	}
}
