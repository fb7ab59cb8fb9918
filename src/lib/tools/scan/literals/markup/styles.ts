import type { Identifier } from 'acorn';
import type { AST } from 'svelte/compiler';
import type { Source, Syntax } from '../source.js';
import { fixedValue, isElement } from './elements.js';

const KEEPS_SPACE = /white-space(-collapse)?\s*:\s*(pre|break-spaces)/;
const KEEPS_SPACE_CLASS = /(^|[\s:])(whitespace-(pre|break-spaces)|pre-(wrap|line))/;

/**
 * What a component's styles may do to an element. They can be in any language, so they are read
 * as text, and each answer errs on the side that keeps the page as it is.
 */
export class Styles {
	readonly #source: Source;
	readonly #css: string;
	/** The selectors of all rules, and of those that keep white space. */
	readonly #selectors: string;
	readonly #spaceKeepers: string;

	constructor(source: Source) {
		const content = source.root.type === 'Root' ? source.root.css?.content : undefined;
		this.#source = source;
		this.#css = content ? source.textOf(content).replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '') : '';
		const open: string[] = [];
		const [all, keepers]: string[][] = [[], []];
		for (const [, text, end] of this.#css.matchAll(/([^{};]*)([{};]|$)/g)) {
			if (end === '{') {
				open.push(text);
				all.push(text);
			} else if (KEEPS_SPACE.test(text)) keepers.push(...open);
			if (end === '}') open.pop();
		}
		// Indented Sass and Stylus have no braces to tell selectors by.
		this.#selectors = all.length ? all.join(',') : this.#css;
		this.#spaceKeepers = keepers.join(',');
	}

	/** Whether a rule may match the element. Svelte must then see it where it stands. */
	mayMatch(element: AST.ElementLike): boolean {
		const matchesAny = /(^|[\s>+~,(])(\*|\[|:(?!global|root))/.test(this.#selectors);
		const hasOthers = /@(import|include|extend)\b|@use\b(?!\s*['"]sass:)/.test(this.#css);
		const hasComputed = element.attributes.some(
			(one) => one.type === 'SpreadAttribute' || this.#source.textOf(one).match(/^class(:|=.*\{)/s)
		);
		return (
			matchesAny ||
			hasOthers ||
			(hasComputed && this.#selectors !== '') ||
			isNamedIn(this.#selectors, element)
		);
	}

	/** Whether a rule may match the element by the one before it. */
	followsSibling(element: AST.ElementLike): boolean {
		const followers = this.#selectors.match(/(?<=[+~]\s*)[^\s,>+~=][^\s,>+~]*/g) ?? [];
		return followers.some((one) => /^[*&]/.test(one) || isNamedIn(one, element));
	}

	/** Whether the line breaks of a text show on the page, where it stands or its snippet is rendered. */
	keepsSpace(node: Syntax, seen = new Set<Syntax>()): boolean {
		return this.#source.ancestorsOf(node).some((around) => {
			if (isElement(around)) return this.#isSpaceKeeper(around);
			if (around.type !== 'SnippetBlock' || seen.has(around)) return false;
			seen.add(around);
			const uses = this.#source.usesOf(around.expression as Identifier);
			return uses.some((use) => this.keepsSpace(use, seen));
		});
	}

	#isSpaceKeeper(element: AST.ElementLike): boolean {
		return (
			element.name === 'pre' ||
			KEEPS_SPACE_CLASS.test(fixedValue(element, 'class')) ||
			element.attributes.some((one) => this.#isSpaceStyle(one)) ||
			isNamedIn(this.#spaceKeepers, element)
		);
	}

	#isSpaceStyle(attribute: AST.ElementLike['attributes'][number]): boolean {
		if (attribute.type === 'StyleDirective') return attribute.name.startsWith('white-space');
		return (
			attribute.type === 'Attribute' &&
			attribute.name === 'style' &&
			KEEPS_SPACE.test(this.#source.textOf(attribute))
		);
	}
}

function isNamedIn(selectors: string, element: AST.ElementLike): boolean {
	if (!selectors) return false;
	const named = new Set(selectors.match(/[.#]?[\w-]+/g));
	const classes = fixedValue(element, 'class').split(/\s+/);
	const own = [element.name, `#${fixedValue(element, 'id')}`, ...classes.map((name) => `.${name}`)];
	// Sass spells `.card-title` as `&-title` inside `.card`.
	const suffixes = selectors.match(/(?<=&)[\w-]+/g) ?? [];
	return own.some((name) => named.has(name) || suffixes.some((suffix) => name.endsWith(suffix)));
}
