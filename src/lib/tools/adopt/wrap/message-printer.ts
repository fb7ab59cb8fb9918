import { placeholderName } from '../../scan/inline/placeholder-name.js';
import {
	allPieces,
	type Literal,
	type Piece,
	type Plural,
	type Slot,
	type Tag
} from '../../scan/literals/literal.js';
import type { Source } from '../../scan/literals/source.js';
import type { Span } from '../../scan/scanner.js';
import type { SourceEditor } from '../source/source-editor.js';
import { quoted } from '../source/style.js';
import type { I18nNames } from './i18n-names.js';
import { guardsOf } from './narrowing.js';
import { snippetNames } from './snippet-name.js';
import { inTemplate, type Setting } from './template.js';
import { Values } from './values.js';

type Names = Map<Tag | Slot, string>;

/** Writes the code that stands for a text. What lies in its values and markup is printed with its own edits. */
export class MessagePrinter {
	readonly #editor: SourceEditor;
	readonly #source: Source;
	readonly #i18n: I18nNames;
	readonly #values: Values;

	constructor(editor: SourceEditor, source: Source, i18n: I18nNames) {
		this.#editor = editor;
		this.#source = source;
		this.#i18n = i18n;
		this.#values = new Values(source);
	}

	print(literal: Literal): string {
		const comments = this.#join(literal.comments ?? []);
		if (literal.form === 'T') return comments + this.#component(literal);
		const expression = this.#expression(literal, new Map());
		return literal.place === 'expression' ? expression : `${comments}{${expression}}`;
	}

	#expression({ pieces, form }: Literal, names: Names): string {
		const [only] = pieces;
		const setting = { style: this.#editor.style, hasSlots: form !== 't', isInPlural: false };
		if (pieces.length > 1 || only.kind !== 'plural')
			return `${this.#i18n.get(form === 't' ? 't' : 'msg')}\`${this.#text(pieces, setting, names)}\``;
		const descriptor = this.#plural(only, { ...setting, hasSlots: true }, names);
		return form === 't' ? `${this.#i18n.get('t')}(${descriptor})` : descriptor;
	}

	#text(pieces: Piece[], setting: Setting, names: Names): string {
		const print = (piece: Piece): string => {
			if (piece.kind === 'text') return inTemplate(piece, setting);
			if (piece.kind === 'plural') return `\${${this.#plural(piece, setting, names)}}`;
			if (piece.kind === 'value')
				return `\${${this.#values.shown(piece.node, this.#editor.edits.print(piece.node))}}`;
			const name = names.get(piece)!;
			if (piece.kind === 'slot') return piece.isBuiltIn ? `<${name}/>` : `{${name}}`;
			return `<${name}>${this.#text(piece.pieces, setting, names)}</${name}>`;
		};
		return pieces.map(print).join('');
	}

	#plural({ count, branches }: Plural, outer: Setting, names: Names): string {
		const forms = branches.map(([selector, pieces]) => {
			const text = this.#text(pieces, { ...outer, isInPlural: true }, names);
			return `${selector}: ${/\\|\$\{/.test(text) ? `\`${text}\`` : quoted(text, outer.style.quote)}`;
		});
		const subject = this.#values.count(count, this.#editor.edits.print(count));
		return `${this.#i18n.get('plural')}(${subject}, { ${forms.join(', ')} })`;
	}

	#component(literal: Literal): string {
		const { edits, style } = this.#editor;
		const { names, snippets } = this.#snippets(literal);
		const component = this.#i18n.get('T');
		const opening = `<${component} msg={${this.#expression(literal, names)}}`;
		if (!snippets.length) return `${opening} />`;
		const margin = style.newline + edits.indentAt(literal.start);
		const lines = snippets.map((snippet) => margin + style.indent + snippet);
		return `${opening}>${lines.join('')}${margin}</${component}>`;
	}

	/** Elements that are written alike share a snippet. */
	#snippets({ pieces }: Literal): { names: Names; snippets: string[] } {
		const all = allPieces(pieces);
		const markup = all.filter((piece) => piece.kind === 'tag' || piece.kind === 'slot');
		const builtIn = markup.filter(({ isBuiltIn }) => isBuiltIn);
		const names: Names = new Map(builtIn.map((piece) => [piece, (piece.node as Tag['node']).name]));
		const taken = new Set(names.values());
		for (const piece of all)
			if (piece.kind === 'value') taken.add(placeholderName(piece.node) ?? 'value');
		const parameter = this.#freeName(['content', 'inner'], taken);

		const byBody = new Map<string, string>();
		const snippets: string[] = [];
		for (const piece of markup.filter(({ isBuiltIn }) => !isBuiltIn)) {
			const body = this.#body(piece, parameter);
			if (!byBody.has(body)) {
				const name = this.#freeName(snippetNames(piece), taken);
				byBody.set(body, name);
				snippets.push(
					`{#snippet ${name}(${piece.kind === 'tag' ? parameter : ''})}${body}{/snippet}`
				);
			}
			names.set(piece, byBody.get(body)!);
		}
		return { names, snippets };
	}

	#body(piece: Tag | Slot, parameter: string): string {
		const { edits } = this.#editor;
		const { start, end } = piece.node;
		const markup =
			piece.kind === 'slot'
				? edits.print({ start, end })
				: `${edits.print({ start, end: piece.inner.start })}{@render ${parameter}()}${edits.print({ start: piece.inner.end, end })}`;
		return guardsOf(this.#source, piece).reduceRight(
			(inner, { test, isNegated }) => {
				const condition = edits.print(test);
				return `{#if ${isNegated ? `!(${condition})` : condition}}${inner}{/if}`;
			},
			this.#join(piece.comments) + markup
		);
	}

	/** A snippet would hide a variable of its name from the markup in it. */
	#freeName(choices: string[], taken: Set<string>): string {
		const isFree = (name: string): boolean =>
			!taken.has(name) && this.#editor.variables.isFree(name);
		let name = choices.find(isFree);
		for (let number = 2; name === undefined; number++)
			if (isFree(`${choices[0]}${number}`)) name = `${choices[0]}${number}`;
		taken.add(name);
		return name;
	}

	#join(comments: Span[]): string {
		return comments.map((comment) => this.#editor.textOf(comment)).join('');
	}
}
