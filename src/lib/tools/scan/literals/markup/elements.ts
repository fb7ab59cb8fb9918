import type { AST } from 'svelte/compiler';
import { stringOf, type Node } from '../../syntax/node.js';
import type { Source, Syntax } from '../source.js';
import type { TextNames } from '../text-names.js';

export type Child = AST.Fragment['nodes'][number];

const names = (list: string): Set<string> => new Set(list.split(' '));

/** Elements whose content is part of the sentence around them. */
const PHRASING = names(
	'a abbr b bdi bdo big button cite code data del dfn em font i ins kbd label mark output q s samp small span strike strong sub sup time tt u var'
);
/** Elements that stand in a sentence as one thing. */
const ATOMS = names(
	'audio br canvas img input math meter picture progress ruby select svg textarea video wbr'
);
const VERBATIM = names('code pre script style kbd samp var tt math textarea template');
const VERBATIM_COMPONENT = /^(Code|CodeBlock|CodeSnippet|Highlight\w*|Prism|Pre|Kbd)$/;
// The text in an icon font's element is the name of a picture.
const VERBATIM_CLASS = /(^|\s)(notranslate|material-(icons|symbols)[\w-]*)(\s|$)/;
const TEXT_META = /^(description|keywords|(og|twitter):(title|description|image:alt))$/;

export const isElement = (node: Syntax): node is AST.ElementLike =>
	'attributes' in node && 'fragment' in node;

export const isComponent = ({ type }: Syntax): boolean =>
	type === 'Component' || type === 'SvelteComponent' || type === 'SvelteSelf';

export const isAtom = (node: Syntax): boolean =>
	node.type === 'RegularElement' && ATOMS.has(node.name);

export const attributeOf = (element: AST.ElementLike, name: string): AST.Attribute | undefined =>
	element.attributes.find(
		(one): one is AST.Attribute => one.type === 'Attribute' && one.name.toLowerCase() === name
	);

export const partsOf = ({ value }: AST.Attribute): (AST.Text | AST.ExpressionTag)[] =>
	value === true ? [] : [value].flat();

/** As much of an attribute's value as is written out. */
export function fixedValue(element: AST.ElementLike, name: string): string {
	const attribute = attributeOf(element, name);
	return (attribute ? partsOf(attribute) : [])
		.map((part) => (part.type === 'Text' ? part.data : (stringOf(part.expression as Node) ?? ' ')))
		.join('')
		.trim();
}

export function fragmentsOf(node: Syntax): AST.Fragment[] {
	const isFragment = (value: unknown): value is AST.Fragment =>
		(value as Syntax | null)?.type === 'Fragment';
	return Object.values(node).filter(isFragment);
}

/** Whether a node can stand in a sentence, or else ends it. */
export function isInline(node: Child): boolean {
	if (isElement(node) && attributeOf(node, 'slot')) return false;
	if (isAtom(node)) return true;
	const holdsInline = (): boolean =>
		fragmentsOf(node).every(({ nodes }) =>
			nodes.every((one) => isDeclaration(one) || isInline(one))
		);
	if (node.type === 'RegularElement')
		return (PHRASING.has(node.name) || node.name.includes('-')) && holdsInline();
	if (isElement(node))
		return (isComponent(node) || /^(Slot|Svelte)Element$/.test(node.type)) && holdsInline();
	return !isDeclaration(node) && holdsInline();
}

/** Svelte moves these out of the flow of their fragment. */
export const isDeclaration = ({ type }: Child): boolean =>
	/^(SnippetBlock|ConstTag|DeclarationTag|DebugTag)$/.test(type);

/** What an element says of its own attributes and its content, if it says anything. */
function declaredTranslate(source: Source, element: AST.ElementLike): boolean | undefined {
	const declared = fixedValue(element, 'translate').toLowerCase();
	if (declared) return declared !== 'no';
	if (VERBATIM_CLASS.test(fixedValue(element, 'class'))) return false;
	// Text that is marked as another language, as in a list of languages, is meant to stay in it.
	const [language] = isComponent(element)
		? []
		: fixedValue(element, 'lang').toLowerCase().split('-');
	const [own] = (source.context.sourceLocale ?? 'en').toLowerCase().split(/[-_]/);
	return language && language !== own ? false : undefined;
}

/** Whether what stands at a node, or in it if it is an element, must not be translated. */
export function isVerbatim(source: Source, node: Syntax): boolean {
	const chain = [node, ...source.ancestorsOf(node)];
	for (const [index, element] of chain.entries()) {
		if (!isElement(element)) continue;
		const declared = declaredTranslate(source, element);
		if (declared !== undefined) return !declared;
		const isContent = index === 0 || chain[index - 1].type === 'Fragment';
		if (isContent && (VERBATIM.has(element.name) || VERBATIM_COMPONENT.test(element.name)))
			return true;
	}
	return false;
}

/** The element that a node is the content of, seen through blocks. */
export const holderOf = (source: Source, node: Syntax): AST.ElementLike | undefined =>
	source.ancestorsOf(node).find(isElement);

/** Without a value, an option stands for its text. */
export const isOwnValue = (element: AST.ElementLike | undefined): boolean =>
	element?.name === 'option' &&
	!attributeOf(element, 'value') &&
	!element.attributes.some(({ type }) => type === 'SpreadAttribute');

export const isButtonInput = (element: AST.ElementLike): boolean =>
	element.name === 'input' && /^(submit|button|reset)$/i.test(fixedValue(element, 'type'));

/** Whether an attribute of an element, not of a component, is shown or read out to people. */
export function showsAttribute(element: AST.ElementLike, name: string, known: TextNames): boolean {
	if (name === 'value' && isButtonInput(element)) return !attributeOf(element, 'name');
	if (name === 'content' && element.name === 'meta')
		return TEXT_META.test(
			(fixedValue(element, 'name') || fixedValue(element, 'property')).toLowerCase()
		);
	return known.isAttribute(name);
}
