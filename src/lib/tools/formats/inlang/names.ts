import { namedFormats } from '../../../runtime/core/format/named-formats.js';
import { tagOf } from '../../../runtime/core/locale/tag.js';
import {
	DATE,
	NUMBER,
	TAG,
	TIME,
	type MessageNode,
	type StyledNode
} from '../../../runtime/core/message/message.js';
import { parseMessage } from '../../../runtime/core/message/parse.js';
import type { FormatContext } from '../../catalog/format.js';
import { ifReadable } from '../attempt.js';
import { argument } from '../icu/compose.js';
import { optionList } from '../icu/intl-options.js';
import type { Selector } from '../icu/variants.js';
import { unsupported } from '../unsupported.js';
import { formatOf, inputName, pluralOf } from './locals.js';
import type { InlangMessage } from './message.js';
import { escape, tokenize } from './pattern.js';

const KINDS = { [NUMBER]: 'number', [DATE]: 'date', [TIME]: 'time' } as const;

/** What Intl prints for a date without options, where Paraglide would add the time. */
const PLAIN_DATE = { year: 'numeric', month: 'numeric', day: 'numeric' };

/** The variables and markup of one message, spelled as its models spell them. */
export class Names {
	readonly inputs: string[] = [];
	/** Those of the locals in use, and of their inputs. */
	readonly declarations = new Set<string>();
	readonly #inputs = new Map<string, string>();
	readonly #options = new Map<string, string[]>();
	/** Each local's name and declaration, by what it stands for in ICU. */
	readonly #known = new Map<string, { name: string; source: string }>();
	/** A declaration holds in every locale, so a name that any model has is not free. */
	readonly #taken = new Set<string>();
	readonly #tag: string;

	constructor(models: InlangMessage[], { locale, sourceLocale }: FormatContext) {
		this.#tag = tagOf(locale ?? sourceLocale);
		for (const model of models.toReversed()) this.#learn(model);
	}

	#learn({ locals, rows, selectors }: InlangMessage): void {
		for (const name of selectors) this.#inputs.set(inputName(name), name);
		for (const local of locals.values()) {
			this.#taken.add(local.name);
			for (const [meaning, { name }] of this.#known)
				if (name === local.name) this.#known.delete(meaning);
			ifReadable(() => {
				const meaning =
					local.formatter === 'plural'
						? pluralOf(local).id
						: JSON.stringify(
								parseMessage(argument(inputName(local.input), formatOf(local)).icu, this.#tag)[0]
							);
				this.#known.set(meaning, local);
			});
		}
		for (const { pattern } of rows) ifReadable(() => this.#learnPattern(pattern));
	}

	#learnPattern(pattern: string): void {
		const options = new Map<string, string[]>();
		for (const token of tokenize(pattern)) {
			if (typeof token === 'string' || token.kind === 'close') continue;
			if (token.kind === 'variable') this.#inputs.set(inputName(token.name), token.name);
			else options.set(token.name, [...(options.get(token.name) ?? []), token.options]);
		}
		for (const [name, each] of options) this.#options.set(name, each);
	}

	input(icuName: string): string {
		const name = this.#inputs.get(icuName) ?? icuName;
		if (this.#taken.has(name)) {
			throw unsupported(
				`${name} is a local of this message, and no value. Use its input, or another name.`
			);
		}
		if (!this.inputs.includes(name)) this.inputs.push(name);
		return name;
	}

	plural({ id, name, kind, offset }: Selector): string {
		const options = {
			...(kind === 'selectordinal' && { type: 'ordinal' }),
			...(offset && { offset })
		};
		return this.#local(id, name, kind === 'plural' ? 'Plural' : 'Ordinal', 'plural', options);
	}

	pattern(nodes: MessageNode[]): string {
		const seen = new Map<string, number>();
		const print = (node: MessageNode): string => {
			if (typeof node !== 'object') return escape(`${node}`);
			const [name] = node;
			if (node.length === 1) return `{${this.input(name)}}`;
			if (node[1] !== TAG) return `{${this.#formatted(node as StyledNode)}}`;
			// Two links in one text have their own addresses, which follow their order.
			const index = seen.get(name) ?? 0;
			seen.set(name, index + 1);
			const known = this.#options.get(name) ?? [];
			const start = `{#${name}${known[index] ?? known.at(-1) ?? ''}`;
			return node[2].length ? `${start}}${node[2].map(print).join('')}{/${name}}` : `${start}/}`;
		};
		return nodes.map(print).join('');
	}

	#formatted(node: StyledNode): string {
		const [name, kind, style = kind === TIME ? 'medium' : undefined] = node;
		const options = typeof style === 'string' ? namedFormats[KINDS[kind]]![style] : (style ?? {});
		if (!options || style === 'currency' || 'scale' in options) {
			throw unsupported(
				`inlang has no equal for the format of {${name}}. Write its options, as in {${name}, number, style=percent}.`
			);
		}
		const meaning = JSON.stringify(node);
		if (kind === NUMBER) return this.#local(meaning, name, 'Number', 'number', options);
		return this.#local(meaning, name, 'Date', 'datetime', style ? options : PLAIN_DATE);
	}

	#local(
		meaning: string,
		icuName: string,
		suffix: string,
		formatter: string,
		options: object
	): string {
		const input = this.input(icuName);
		if (!this.#known.has(meaning)) {
			if (/\W/.test(input)) {
				throw unsupported(
					`inlang formats only a variable named with A to Z, digits and _. Rename ${input}.`
				);
			}
			let name = input + suffix;
			for (let serial = 2; this.#taken.has(name) || this.#inputs.has(name); serial++)
				name = input + suffix + serial;
			this.#taken.add(name);
			const source = `local ${name} = ${input}: ${formatter} ${optionList(options)}`.trimEnd();
			this.#known.set(meaning, { name, source });
		}
		const { name, source } = this.#known.get(meaning)!;
		this.declarations.add(`input ${input}`).add(source);
		return name;
	}
}
