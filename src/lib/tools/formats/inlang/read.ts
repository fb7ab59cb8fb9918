import type { FormatContext } from '../../catalog/format.js';
import { argument, choice, compose, PLURAL_CATEGORIES, type Piece } from '../icu/compose.js';
import { isExact, MAX_VARIANTS, rulesFor, selectorOf, type Selector } from '../icu/variants.js';
import type { Reading } from '../tree/dialect.js';
import { unsupported } from '../unsupported.js';
import { formatOf, inputName, pluralOf } from './locals.js';
import type { InlangMessage, Row } from './message.js';
import { checkPairs, tokenize } from './pattern.js';

/** One of inlang's selectors as ICU's. A count and its plural category share one of those. */
interface Role {
	selector: Selector;
	tests: 'value' | 'category';
}

type Within = Parameters<typeof compose>[1];

/** The ICU text that prints what Paraglide prints. */
export function readInlang(message: InlangMessage, context: FormatContext): Reading {
	const reader = new MessageReader(message, context);
	return { text: reader.text(), ignored: [...reader.ignored] };
}

class MessageReader {
	readonly ignored = new Set<string>();
	readonly #message: InlangMessage;
	readonly #context: FormatContext;
	readonly #roles = new Map<string, Role>();
	#texts = 0;

	constructor(message: InlangMessage, context: FormatContext) {
		this.#message = message;
		this.#context = context;
	}

	text(): string | null {
		const { rows, selectors } = this.#message;
		if (!rows.length) return null;
		// Paraglide does not look at the conditions of an only variant.
		if (rows.length === 1) return this.#pattern(rows[0].pattern);

		for (const name of selectors)
			if (this.#valuesOf(name, rows).length) this.#roles.set(name, this.#roleOf(name));
		// A variant that names a value goes before one with `*`, selector by selector.
		const rank = (row: Row): string =>
			selectors.map((name) => (valueIn(row, name) ? 0 : 1)).join('');
		const live = rows.filter((row) => this.#canMatch(row));
		const text = this.#decide(
			live.toSorted((a, b) => rank(a).localeCompare(rank(b))),
			new Set()
		);
		if (text === undefined) throw unsupported('No variant can ever match. Correct the conditions.');
		return text;
	}

	#valuesOf(name: string, rows: Row[]): string[] {
		return [...new Set(rows.flatMap((row) => valueIn(row, name) ?? []))];
	}

	#roleOf(name: string): Role {
		const { locals, rows, selectors } = this.#message;
		const local = locals.get(name);
		if (local?.formatter === 'plural') return { selector: pluralOf(local), tests: 'category' };

		const input = inputName(local?.input ?? name);
		const values = this.#valuesOf(name, rows);
		if (local && formatOf(local) && (local.formatter !== 'number' || !values.every(isExact))) {
			throw unsupported(`ICU cannot choose by "${local.source}". Match ${local.input} itself.`);
		}
		if (values.every(isExact)) {
			const plural = selectors
				.map((other) => locals.get(other))
				.find((other) => other?.formatter === 'plural' && inputName(other.input) === input);
			return { selector: plural ? pluralOf(plural) : selectorOf(input, 'plural'), tests: 'value' };
		}
		const odd = values.find((value) => inputName(value) !== value);
		if (odd) {
			throw unsupported(
				`An option of an ICU select has only letters, digits and _. Write ${name}=${inputName(odd)}, and pass that.`
			);
		}
		return { selector: selectorOf(input, 'select'), tests: 'value' };
	}

	#canMatch(row: Row): boolean {
		for (const [name, { selector, tests }] of this.#roles) {
			const value = valueIn(row, name);
			if (tests === 'value' || !value || PLURAL_CATEGORIES.includes(value)) continue;
			const fix = isExact(value)
				? `Write ${selector.name}=${value}`
				: `Use ${PLURAL_CATEGORIES.join(', ')}`;
			this.ignored.add(
				`The variant "${row.key}" is never shown, as ${value} is no plural category. ${fix}.`
			);
			return false;
		}
		return true;
	}

	/** The text for the rows that are left, of which the first that matches wins. */
	#decide(rows: Row[], decided: Set<string>, within?: Within): string | undefined {
		if (!rows.length) return;
		const open = [...this.#roles].filter(([, { selector }]) => !decided.has(selector.id));
		if (!open.some(([name]) => valueIn(rows[0], name)))
			return this.#pattern(rows[0].pattern, within);

		const [, { selector }] = open.find(([name]) => this.#valuesOf(name, rows).length)!;
		const roles = open.filter(([, role]) => role.selector.id === selector.id);
		const textFor = (given: Partial<Record<Role['tests'], string>>): string | undefined =>
			this.#decide(
				rows.filter((row) =>
					roles.every(([name, { tests }]) => [undefined, given[tests]].includes(valueIn(row, name)))
				),
				new Set([...decided, selector.id]),
				selector.kind === 'select' ? 'select' : 'plural'
			);
		const named = (tests: Role['tests']): string[] =>
			roles.flatMap(([name, role]) => (role.tests === tests ? this.#valuesOf(name, rows) : []));

		const branches =
			selector.kind === 'select'
				? selectBranches(selector, named('value'), textFor)
				: pluralBranches(selector, named, textFor, rulesFor(this.#context, selector));
		const present = [...branches].filter(
			(branch): branch is [string, string] => branch[1] !== undefined
		);
		// Where nothing matches, Paraglide prints the key. The last variant serves a visitor better.
		if (branches.get('other') === undefined) present.push(['other', present.at(-1)![1]]);
		return choice(selector.name, selector.kind, present, selector.offset);
	}

	#pattern(pattern: string, within?: Within): string {
		if (++this.#texts > MAX_VARIANTS) {
			throw unsupported(`Its variants make more than ${MAX_VARIANTS} texts. Split the message.`);
		}
		const tokens = tokenize(pattern);
		checkPairs(tokens);
		const pieces = tokens.map((token): Piece => {
			if (typeof token === 'string') return token;
			const { kind, name } = token;
			if (kind === 'variable') return this.#variable(name);
			if (token.options) {
				this.ignored.add(
					`A tag has no options, so ${token.options.trim()} does not reach <${name}>. Put it in the snippet for that tag.`
				);
			}
			return { icu: { open: `<${name}>`, close: `</${name}>`, empty: `<${name}/>` }[kind] };
		});
		return compose(pieces, within, 'text');
	}

	#variable(name: string): Piece {
		const { locals } = this.#message;
		const local = locals.get(name);
		if (!local) return argument(inputName(name));
		if (locals.has(local.input)) {
			throw unsupported(`ICU formats a value once, unlike "${local.source}". Format an input.`);
		}
		return argument(inputName(local.input), formatOf(local));
	}
}

type TextFor = (given: Partial<Record<Role['tests'], string>>) => string | undefined;

function valueIn({ conditions }: Row, name: string): string | undefined {
	const value = conditions.get(name);
	return value === '*' ? undefined : value;
}

function selectBranches(
	{ name }: Selector,
	values: string[],
	textFor: TextFor
): Map<string, string | undefined> {
	const [literal, any] = [textFor({ value: 'other' }), textFor({})];
	if (any !== undefined && literal !== any) {
		throw unsupported(
			`In ICU, other stands for any value, so ${name}=other and ${name}=* cannot differ. Give the first another name.`
		);
	}
	const options = values.filter((value) => value !== 'other');
	return new Map([
		...options.map((value) => [value, textFor({ value })] as const),
		['other', literal]
	]);
}

function pluralBranches(
	{ offset }: Selector,
	named: (tests: Role['tests']) => string[],
	textFor: TextFor,
	rules: Intl.PluralRules
): Map<string, string | undefined> {
	const branches = new Map<string, string | undefined>();
	for (const value of named('value').toSorted((a, b) => +a - +b)) {
		branches.set(`=${value}`, textFor({ value, category: rules.select(+value - offset) }));
	}
	const other = textFor({ category: 'other' });
	const used: string[] = rules.resolvedOptions().pluralCategories;
	for (const category of PLURAL_CATEGORIES) {
		const isNamed = named('category').includes(category);
		const text = isNamed || used.includes(category) ? textFor({ category }) : undefined;
		if (isNamed || text !== other) branches.set(category, text);
	}
	return branches.set('other', other);
}
