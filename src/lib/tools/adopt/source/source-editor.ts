import { join } from 'node:path';
import type { Program } from 'acorn';
import type { Located } from '../../scan/bindings/scope.js';
import type { Span } from '../../scan/scanner.js';
import { namesIn, type Names } from '../../scan/survey/names.js';
import { legacySign } from '../../scan/syntax/legacy-mode.js';
import { lineFinder } from '../../scan/syntax/lines.js';
import type { Node } from '../../scan/syntax/node.js';
import { parseSource, SourceError, type Tree } from '../../scan/syntax/parse.js';
import type { App } from './app.js';
import { CannotEdit } from './cannot-edit.js';
import { Edits } from './edits.js';
import { Imports } from './imports.js';
import { mainProgram } from './scripts.js';
import { restyle, styleOf, type Style } from './style.js';
import { Variables } from './variables.js';

/** Edits a script or a component in its own style, and keeps every other character. */
export class SourceEditor {
	readonly app: App;
	/** From the app's folder. */
	readonly file: string;
	readonly path: string;
	readonly code: string;
	readonly tree: Tree['root'];
	/** The module, or a component's instance script. */
	readonly program: Program | undefined;
	readonly names: Names;
	readonly style: Style;
	readonly edits: Edits;
	readonly variables: Variables;
	readonly imports: Imports;
	readonly lineAt: (index: number) => number;
	readonly #appended: string[] = [];

	/** Opens a file as the app's draft has it. Throws a `SourceError` if it has no syntax tree. */
	constructor(app: App, file: string) {
		this.app = app;
		this.file = file;
		this.path = join(app.root, file);
		this.code = app.text(file);
		this.tree = parseSource(this.code, this.path).root;
		try {
			this.names = namesIn({ root: this.tree });
		} catch (error) {
			throw error instanceof RangeError ? new SourceError('it nests too deeply', 0) : error;
		}
		this.program = mainProgram(this.tree);
		this.style = styleOf(this.code, app.style);
		this.edits = new Edits(this.code);
		this.variables = new Variables(this.names);
		this.imports = new Imports(this, this.variables, this.all('ImportDeclaration'));
		this.lineAt = lineFinder(this.code);
	}

	textOf({ start, end }: Span): string {
		return this.code.slice(start, end);
	}

	/** The nodes that pass a test, outermost first. */
	find(test: (node: Node) => boolean): Located[] {
		const found: Located[] = [];
		for (const [node, { scope }] of this.names.places)
			if (test(node as Node)) found.push({ node: node as Node, scope });
		return found;
	}

	all<Type extends Node['type']>(type: Type): Located<Extract<Node, { type: Type }>>[] {
		return this.find((node) => node.type === type) as Located<Extract<Node, { type: Type }>>[];
	}

	/** The nodes around one, innermost first. */
	parentsOf(node: object): Node[] {
		const parent = this.names.places.get(node)?.parent;
		return parent ? [parent, ...this.parentsOf(parent)] : [];
	}

	/** Where a component shows that it is in legacy mode, if it is. */
	get legacySign(): number | undefined {
		return legacySign(this.tree, this.code, this.app.runesAreOff);
	}

	/** How often a name occurs, as a variable or otherwise. */
	count(name: string): number {
		const used = this.all('Identifier').filter(({ node }) => node.name === name);
		return used.length + this.imports.all.filter(({ local }) => local === name).length;
	}

	/** Whether the code has `object.property`, or takes the property out of the object by name. */
	reads(object: string, property: string): boolean {
		const is = (node: Node | null | undefined, name: string): boolean =>
			node?.type === 'Identifier' && node.name === name;
		return (
			this.find((node) =>
				node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern'
					? is(node.init, object) &&
						node.id.properties.some((each) => each.type === 'Property' && is(each.key, property))
					: node.type === 'MemberExpression' &&
						is(node.object, object) &&
						is(node.property, property)
			).length > 0
		);
	}

	/** Code of ours, with the file's quotes, semicolons, indentation and line ends. */
	styled(code: string): string {
		return restyle(code, this.style);
	}

	/** Adds a statement to the end of a module. */
	append(statement: string): void {
		const gap = this.code.trim() && !this.code.endsWith('\n') ? '\n\n' : '\n';
		this.#appended.push(this.styled(`${gap}${statement}\n`));
	}

	/**
	 * Puts the new text in the app's draft, and says whether it differs. It is parsed first, so that
	 * a faulty edit is never written: that throws `CannotEdit`. An editor is saved once.
	 */
	save(): boolean {
		this.imports.apply(this.app.extension === '.ts');
		const text = this.edits.print() + this.#appended.join('');
		if (text === this.code) return false;
		try {
			parseSource(text, this.path);
		} catch (cause) {
			if (!(cause instanceof SourceError)) throw cause;
			throw new CannotEdit('its layout is unusual', { cause });
		}
		this.app.draft.write(this.file, text);
		return true;
	}
}
