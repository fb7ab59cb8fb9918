import type {
	CallArguments,
	Expression,
	FunctionReference,
	Literal,
	MessageReference,
	Pattern,
	SelectExpression,
	TermReference,
	Variant
} from '@fluent/syntax';
import { argument, argumentName, choice, compose, type Piece } from '../icu/compose.js';
import type { Expansion } from '../icu/expansion.js';
import { dateFormat, numberFormat, type IntlOptions } from '../icu/intl-options.js';
import { nodesOf } from '../icu/nodes.js';
import { unsupported } from '../unsupported.js';
import { branchesOf, keyOf, kindOf, type Rules } from './variants.js';

interface Scope {
	/** Inside a term: what was passed to it, which is all that it can see. */
	parameters?: Map<string, Literal>;
	/** The argument that `#` stands for here. */
	count?: string;
}

const optionsOf = ({ named }: CallArguments): IntlOptions =>
	Object.fromEntries(named.map(({ name, value }) => [name.name, value.value]));

/** Turns Fluent patterns into ICU. What is known when the file is read is resolved then. */
export class PatternConverter {
	readonly #find: (name: string) => Pattern | undefined;
	readonly #expansion: Expansion;
	readonly #rules: Rules;
	/** The arguments that this message counts. Fluent formats a number wherever it stands. */
	readonly #numbers = new Set<string>();

	constructor(find: (name: string) => Pattern | undefined, expansion: Expansion, rules: Rules) {
		this.#find = find;
		this.#expansion = expansion;
		this.#rules = rules;
	}

	toIcu(pattern: Pattern): string {
		this.#numbers.clear();
		const pieces = this.#pattern(pattern, {});
		const text = compose(this.#numbers.size ? this.#pattern(pattern, {}) : pieces);
		if (!text.includes(', ') || nodesOf(text)) return text;
		throw unsupported(
			'ICU cannot express this message. Use only letters, digits and _ in the keys of variants, and nest less.'
		);
	}

	#pattern({ elements }: Pattern, scope: Scope): Piece[] {
		return elements.flatMap((element) =>
			element.type === 'TextElement' ? element.value : this.#expression(element.expression, scope)
		);
	}

	#expression(node: Expression, scope: Scope): Piece[] {
		switch (node.type) {
			case 'StringLiteral':
				return [node.parse().value];
			case 'NumberLiteral': {
				const { value, precision } = node.parse();
				const { locale } = this.#rules.plural.resolvedOptions();
				return [value.toLocaleString(locale, { minimumFractionDigits: Math.min(precision, 20) })];
			}
			case 'Placeable':
				return this.#expression(node.expression, scope);
			case 'VariableReference':
				return this.#variable(node.id.name, scope);
			case 'FunctionReference':
				return this.#call(node, scope);
			case 'SelectExpression':
				return this.#select(node, scope);
			default:
				return this.#reference(node, scope);
		}
	}

	#variable(given: string, { parameters, count }: Scope): Piece[] {
		if (parameters) {
			if (parameters.has(given)) return this.#expression(parameters.get(given)!, {});
			throw unsupported(
				`A term uses $${given}, which is not passed to it. Pass it, as in -term(${given}: "…").`
			);
		}
		const name = argumentName(given);
		if (name === count) return [{ icu: '#' }];
		return [argument(name, this.#numbers.has(name) ? 'number' : undefined)];
	}

	#call(node: FunctionReference, scope: Scope): Piece[] {
		const name = this.#argumentOf(node, scope);
		const format = node.id.name === 'NUMBER' ? numberFormat : dateFormat;
		return [argument(name, format(optionsOf(node.arguments)))];
	}

	#argumentOf({ id, arguments: { positional } }: FunctionReference, scope: Scope): string {
		if (id.name !== 'NUMBER' && id.name !== 'DATETIME') {
			throw unsupported(
				`${id.name}() has no equal in ICU. Compute the value in code, and pass it as a variable.`
			);
		}
		const [value] = positional;
		if (value?.type === 'VariableReference' && !scope.parameters)
			return argumentName(value.id.name);
		throw unsupported(
			`In ICU, ${id.name}() can only take a variable of the message. Pass the value as one.`
		);
	}

	#reference(node: MessageReference | TermReference, scope: Scope): Piece[] {
		const isTerm = node.type === 'TermReference';
		const name =
			(isTerm ? '-' : '') + node.id.name + (node.attribute ? '.' + node.attribute.name : '');
		const pattern = this.#find(name);
		if (!pattern)
			throw unsupported(
				`${name} is not defined. Define it, or add the file that does to \`catalogs\`.`
			);
		const parameters = isTerm
			? new Map(node.arguments?.named.map(({ name, value }) => [name.name, value]))
			: scope.parameters;
		const { start, end } = pattern.span!;
		return this.#expansion.of(name, end - start, () =>
			this.#pattern(pattern, { ...scope, parameters })
		);
	}

	#select({ selector, variants }: SelectExpression, scope: Scope): Piece[] {
		let name: string;
		let kind = kindOf(variants);
		if (selector.type === 'FunctionReference') {
			name = this.#argumentOf(selector, scope);
			const { type, ...options } = optionsOf(selector.arguments);
			if (
				selector.id.name !== 'NUMBER' ||
				Object.keys(options).some((option) => /(Fraction|Significant)Digits/.test(option))
			) {
				throw unsupported(
					'ICU selects on a value as it is passed. Round it in code, and select on the variable.'
				);
			}
			if (type === 'ordinal') kind = 'selectordinal';
		} else if (selector.type === 'VariableReference' && !scope.parameters) {
			name = argumentName(selector.id.name);
		} else return this.#pattern(this.#knownVariant(selector, variants, scope).value, scope);

		if (variants.length === 1 && kind === 'select') return this.#pattern(variants[0].value, scope);
		const counts = kind !== 'select';
		if (counts) this.#numbers.add(name);
		const inner = { ...scope, count: counts ? name : undefined };
		const texts = new Map(
			variants.map((variant) => [
				variant,
				compose(this.#pattern(variant.value, inner), counts ? 'plural' : 'select')
			])
		);
		const branches = branchesOf(variants, kind === 'select' ? undefined : this.#rules[kind]);
		return [
			{
				icu: choice(
					name,
					kind,
					Array.from(branches, ([key, variant]) => [key, texts.get(variant)!])
				)
			}
		];
	}

	/** The variant for a literal, a term's parameter or a term's attribute. */
	#knownVariant(selector: Expression, variants: Variant[], scope: Scope): Variant {
		const known =
			selector.type === 'VariableReference' ? scope.parameters!.get(selector.id.name) : selector;
		let keys: string[] = [];
		if (known?.type === 'NumberLiteral') {
			keys = [`${+known.value}`, this.#rules.plural.select(+known.value)];
		} else if (
			known &&
			(known.type !== 'TermReference' || this.#find(`-${known.id.name}.${known.attribute?.name}`))
		) {
			keys = [compose(this.#expression(known, scope))];
		}
		return (
			variants.find((variant) => keys.includes(keyOf(variant))) ??
			variants.find((variant) => variant.default)!
		);
	}
}
