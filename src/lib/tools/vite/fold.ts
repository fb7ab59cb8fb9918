/**
 * Folds each `*.i18n.json` into the project's catalogs, so that a visitor gets it in one language
 * and with the routes that use it. The file then compiles to a name, which only `extend` on the
 * plugin's own instance understands. Where it may go anywhere else, it keeps all its languages.
 */
import { readFileSync } from 'node:fs';
import { walk } from 'zimmerframe';
import type { Tree } from '../../runtime/core/catalog/dictionary.js';
import { chainOf } from '../../runtime/core/locale/chain.js';
import { tagOf } from '../../runtime/core/locale/tag.js';
import { isCompiled } from '../../runtime/core/message/message.js';
import type { Project } from '../api/project.js';
import type { Compiler, FoldedFile } from '../compile/compiler.js';
import { fileOf } from '../project/catalog-set.js';
import { messageId } from '../scan/message-id.js';
import type { ModuleImport } from '../scan/scanner.js';
import { nameOf, type Node } from '../scan/syntax/node.js';
import { parseSource } from '../scan/syntax/parse.js';
import { compileBesideFile, isBesideFile } from './beside-file.js';
import type { Module, ModuleGraph } from './routes/module-graph.js';

export interface Folding {
	/** By absolute path. */
	folded: Map<string, FoldedFile>;
	/** For each file that keeps all its languages, the reason. */
	notes: string[];
}

const codeOf = ({ path }: Module): string => readFileSync(path, 'utf8');
const isCode = ({ path }: Module): boolean => /\.(svelte|[cm]?[jt]s)$/.test(path);

/** Whether a module does nothing with an import but pass it to `extend`. */
function onlyExtends(module: Module, { source, kind, names }: ModuleImport): boolean {
	if (kind !== 'static' || `${names}` !== 'default' || !isCode(module)) return false;
	if (module.scan.unparsed) return false;
	const locals = new Set<string>();
	const otherUses = new Set<string>();
	walk(parseSource(codeOf(module), module.path).root as Node, null, {
		ImportDeclaration(node) {
			if (node.source.value === source)
				for (const { local } of node.specifiers) locals.add(local.name);
		},
		Identifier(node, { path }) {
			const parent = path.at(-1)!;
			const isProperty =
				parent.type === 'MemberExpression' && parent.object !== node && !parent.computed;
			const isType = (parent.type as string) === 'TSTypeQuery';
			if (!isProperty && !isType && !isExtendCall(parent)) otherUses.add(node.name);
		}
	});
	return ![...locals].some((name) => otherUses.has(name));
}

function isExtendCall(node: Node): boolean {
	if (node.type !== 'CallExpression') return false;
	const { callee } = node;
	if (callee.type === 'Identifier') return callee.name === 'extend';
	return callee.type === 'MemberExpression' && nameOf(callee) === 'extend';
}

/** Why an `extend` may meet catalogs other than the plugin's, if it may. */
function obstacleIn(modules: Module[], root: string): string | undefined {
	let hasInstance = false;
	for (const module of modules.filter(isCode)) {
		const code = codeOf(module);
		const file = fileOf(root, module.path);
		if (/\bsetMessages\s*\(/.test(code)) return `${file} calls setMessages`;
		if (!/\bmakeI18n\s*[(<]/.test(code)) continue;
		if (!code.includes('virtual:runeglot')) return `${file} makes an instance without the plugin`;
		hasInstance = true;
	}
	return hasInstance ? undefined : 'no module makes an instance from virtual:runeglot';
}

/** Messages that another language lends keep its plural rules. */
function withRules(node: unknown, rules: string): unknown {
	if (isCompiled(node)) return [node[0], node[1], node[2] ?? rules];
	if (Array.isArray(node)) return node.map((item) => withRules(item, rules));
	if (typeof node !== 'object' || node === null) return node;
	return Object.fromEntries(
		Object.entries(node).map(([name, child]) => [name, withRules(child, rules)])
	);
}

function fold(path: string, project: Project, compiler: Compiler): FoldedFile {
	const file = fileOf(project.root, path);
	// Its faults are reported when the bundler comes to it.
	const { translations } = compileBesideFile(readFileSync(path, 'utf8'), path, project, compiler);
	const locales = Object.keys(translations);
	return {
		name: `~${messageId(file)}`,
		messagesIn(locale) {
			const [closest] = chainOf(locale, locales, locales[0], project.config.fallback);
			const { messages } = translations[closest];
			return (closest === locale ? messages : withRules(messages, tagOf(closest))) as Tree;
		}
	};
}

/** @param modules All of the app. */
export async function foldBesideFiles(
	modules: Module[],
	graph: ModuleGraph,
	project: Project,
	compiler: Compiler
): Promise<Folding> {
	const { root } = project;
	const isOurs = (path: string): boolean =>
		path.endsWith('.i18n.json') && isBesideFile(path.replaceAll('\\', '/'), project);
	const paths = modules.map(({ path }) => path).filter(isOurs);
	if (paths.length === 0) return { folded: new Map(), notes: [] };

	const obstacle = obstacleIn(modules, root);
	if (obstacle) {
		return {
			folded: new Map(),
			notes: [`Every *.i18n.json ships in all its languages, as ${obstacle}.`]
		};
	}

	const kept = new Map<string, string>();
	for (const module of modules) {
		for (const each of module.scan.imports ?? []) {
			const imported = (await graph.filesOf(each, module.path)).filter(isOurs);
			if (imported.length === 0 || onlyExtends(module, each)) continue;
			for (const path of imported) kept.set(path, fileOf(root, module.path));
		}
	}
	return {
		folded: new Map(
			paths.filter((path) => !kept.has(path)).map((path) => [path, fold(path, project, compiler)])
		),
		notes: [...kept].map(
			([path, importer]) =>
				`${fileOf(root, path)} ships in all its languages, as ${importer} does more with it than import it and pass it to extend.`
		)
	};
}
