import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Comment as AcornComment, type Program } from 'acorn';
import type { AST } from 'svelte/compiler';
import { ProjectError } from '../../catalog/project-error.js';
import type { Span } from '../scanner.js';

export interface Comment extends Span {
	value: string;
}

export interface Tree {
	root: Program | AST.Root;
	/** Those of the scripts and expressions. The markup's are nodes of the tree. */
	comments: Comment[];
}

/** A file that has no syntax tree. */
export class SourceError extends Error {
	readonly index: number;

	constructor(message: string, index: number) {
		super(message);
		this.index = index;
	}
}

class ScriptParser extends Parser {
	// TypeScript is parsed by trial and error, and acorn's own errors count lines from the top.
	raise(index: number, message: string): never {
		throw Object.assign(new SyntaxError(message), { pos: index });
	}

	// An exported name may be a type, which acorn does not see declared.
	checkLocalExport(): void {}
}

const TypeScriptParser = ScriptParser.extend(tsPlugin());

/** Parses a component, TypeScript or JavaScript, so that every index is an index into `code`. */
export function parseSource(code: string, path: string): Tree {
	const parse = path.endsWith('.svelte') ? componentParser(path) : parseScript;
	try {
		return parse(code, path);
	} catch (error) {
		const { message, pos, position } = error as Error & { pos?: number; position?: number[] };
		const reason = message.split('\n')[0].replace(/ \(\d+:\d+\)$/, '');
		throw new SourceError(reason, pos ?? position?.[0] ?? 0);
	}
}

function parseScript(code: string, path: string): Tree {
	const comments: AcornComment[] = [];
	const typed = /\.[cm]?ts$/.test(path);
	const root = (typed ? TypeScriptParser : ScriptParser).parse(code, {
		ecmaVersion: 'latest',
		sourceType: 'module',
		locations: typed,
		onComment: comments
	});
	return { root, comments };
}

let compiler: typeof import('svelte/compiler') | undefined;

/** Run by `npx` without an install, the package has no Svelte beside it, and takes the app's. */
function loadCompiler(path: string): typeof import('svelte/compiler') {
	for (const importer of [import.meta.url, resolve(path)]) {
		try {
			const found: typeof import('svelte/compiler') = createRequire(importer)('svelte/compiler');
			// Any release of Svelte 5 gives the syntax tree that is read here.
			if (parseInt(found.VERSION) >= 5) return found;
			const message = `${path}  cannot be read with Svelte ${found.VERSION}. Move the app to Svelte 5 first: \`npx sv migrate svelte-5\`.`;
			throw new ProjectError('unreadable', message);
		} catch (error) {
			if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
		}
	}
	const message = `${path}  cannot be read without Svelte, which is not installed. Run \`npm install\` first.`;
	throw new ProjectError('unreadable', message);
}

function componentParser(path: string): (code: string) => Tree {
	// Svelte is an optional peer and slow to load, so it waits for the first component.
	compiler ??= loadCompiler(path);
	const { parse } = compiler;
	return (code) => {
		// Svelte would drop a byte order mark, and every index would be off by one.
		const root = parse(withoutStyles(code).replace(/^\uFEFF/, ' '), { modern: true });
		return { root, comments: root.comments ?? [] };
	};
}

/** Why Svelte refuses a component that has a syntax tree, if it does. Its styles are not judged. */
export function compileFault(code: string, path: string): string | undefined {
	if (!path.endsWith('.svelte')) return;
	compiler ??= loadCompiler(path);
	try {
		compiler.compile(withoutStyles(code), { generate: false, experimental: { async: true } });
	} catch (error) {
		return (error as Error).message.split('\n')[0];
	}
}

const BLOCK =
	/<!--[^]*?-->|<script[\s>][^]*?<\/script\s*>|(<style(?:\s[^>]*)?>)([^]*?)(?=<\/style)/g;

/** Styles may be in a language that Svelte cannot parse before a preprocessor has run. */
function withoutStyles(code: string): string {
	if (!code.includes('<style')) return code;
	return code.replace(BLOCK, (block, open?: string, css?: string) =>
		// With `${` it is the inside of a template, as in {@html `<style>…</style>`}.
		open && !css!.includes('${') ? open + css!.replace(/./g, ' ') : block
	);
}
