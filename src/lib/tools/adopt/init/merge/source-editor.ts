import type { ImportDeclaration, Program } from 'acorn';
import MagicString from 'magic-string';
import { walk } from 'zimmerframe';
import { spelledName, type Node } from '../../../scan/syntax/node.js';
import { parseSource, type Tree } from '../../../scan/syntax/parse.js';

/** Why a file is left to a person. The message reads on from "because". */
export class CannotMerge extends Error {}

/** Adds to a script or a component in its own style, and keeps every other character. */
export class SourceEditor {
	readonly code: string;
	readonly file: string;
	readonly root: Tree['root'];
	/** The module, or a component's instance script. */
	readonly program: Program | undefined;
	readonly edits: MagicString;
	readonly newline: string;
	/** One level of indentation. */
	readonly indent: string;
	readonly #nodes: { node: Node; path: Node[] }[] = [];
	readonly #imports: ImportDeclaration[] = [];
	/** Whether a blank line already parts new imports from the code below them. */
	#hasGap = false;

	constructor(code: string, file: string) {
		this.code = code;
		this.file = file;
		const { root } = parseSource(code, file);
		this.root = root;
		this.program = root.type === 'Program' ? root : (root.instance?.content as Program | undefined);
		this.edits = new MagicString(code);
		this.newline = code.includes('\r\n') ? '\r\n' : '\n';
		this.indent = /^(\t| +)(?=[^\s*])/m.exec(code)?.[1] ?? '\t';
		walk(root as Node, null, {
			_: (node, { path, next }) => {
				this.#nodes.push({ node, path: [...path] });
				if (node.type === 'ImportDeclaration') this.#imports.push(node);
				next();
			}
		});
	}

	/** Each node that passes a test, with the nodes around it, outermost first. */
	find(test: (node: Node) => boolean): { node: Node; path: Node[] }[] {
		return this.#nodes.filter(({ node }) => test(node));
	}

	/** How often a name occurs, as a variable or otherwise. */
	count(name: string): number {
		return this.find((node) => node.type === 'Identifier' && node.name === name).length;
	}

	/** Whether the code has `object.property`, or takes the property out of the object by name. */
	reads(object: string, property: string): boolean {
		const is = (node: Node | null | undefined, name: string): boolean =>
			node?.type === 'Identifier' && node.name === name;
		return this.#nodes.some(({ node }) =>
			node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern'
				? is(node.init, object) &&
					node.id.properties.some((each) => each.type === 'Property' && is(each.key, property))
				: node.type === 'MemberExpression' && is(node.object, object) && is(node.property, property)
		);
	}

	/** The local name of something that the file imports. */
	importedAs(name: string, source?: string): string | undefined {
		return this.#imports
			.filter((node) => source === undefined || node.source.value === source)
			.flatMap((node) => node.specifiers)
			.find((one) => one.type === 'ImportSpecifier' && spelledName(one.imported) === name)?.local
			.name;
	}

	/** Imports a name, unless the file does already. */
	addImport(name: string, source: string): void {
		const bare = (path: unknown): string => String(path).replace(/\.[jt]s$/, '');
		const same = this.#imports.find(
			(node) =>
				bare(node.source.value) === bare(source) &&
				node.specifiers.some((one) => one.local.name === name)
		);
		if (same) return;
		if (this.count(name)) throw new CannotMerge(`the name ${name} is taken there`);

		const line = this.statement(`import { ${name} } from '${source}'`);
		const { body, start } = this.program!;
		const last = body.findLast((node) => node.type === 'ImportDeclaration');
		if (last) {
			this.edits.appendLeft(
				this.#endOfLine(last.end),
				this.newline + this.indentAt(last.start) + line
			);
		} else if (this.root.type === 'Root') {
			this.edits.appendLeft(
				start,
				this.newline + (body[0] ? this.indentAt(body[0].start) : this.indent) + line
			);
		} else {
			// Directives such as `// @ts-check` only count at the very top.
			const top = /^\uFEFF?((#!|\/\/\/ *<|\/\/ *@ts-(no)?check).*\r?\n)*/.exec(this.code)![0]
				.length;
			this.edits.appendLeft(top, line + this.newline);
			if (/^.+/.test(this.code.slice(top)) && !this.#hasGap)
				this.edits.prependRight(top, this.newline);
			this.#hasGap = true;
		}
	}

	/** Adds a statement to the end of a module. */
	append(code: string): void {
		const gap = this.code.trim() && !this.code.endsWith('\n') ? 2 : 1;
		this.edits.append(this.newline.repeat(gap) + this.statement(code) + this.newline);
	}

	/** A statement of ours, with the file's quotes, semicolons, indentation and line ends. */
	statement(code: string): string {
		const model = this.#imports[0] ?? this.program?.body.find((node) => this.#takesSemicolon(node));
		const hasSemicolons = !model || this.code[model.end - 1] === ';';
		const quoted = this.#imports[0]?.source.raw?.startsWith('"') ? code.replaceAll("'", '"') : code;
		const ended = hasSemicolons ? `${quoted};` : quoted.replace(/;$/gm, '');
		return ended.replaceAll('\t', this.indent).replaceAll('\n', this.newline);
	}

	indentAt(index: number): string {
		return /^[ \t]*/.exec(this.code.slice(this.code.lastIndexOf('\n', index) + 1))![0];
	}

	/** The new text, which is parsed again so that a faulty edit is never written. */
	finish(): string {
		const text = this.edits.toString();
		try {
			parseSource(text, this.file);
		} catch {
			throw new CannotMerge('its layout is unusual');
		}
		return text;
	}

	#takesSemicolon(node: Node): boolean {
		const inner = node.type === 'ExportNamedDeclaration' ? (node.declaration ?? node) : node;
		return /^(Variable|Expression|ExportNamed)/.test(inner.type);
	}

	/** Past a comment that ends the line, so that it stays with its code. */
	#endOfLine(index: number): number {
		return index + (/^[ \t]*\/\/.*/.exec(this.code.slice(index))?.[0].length ?? 0);
	}
}
