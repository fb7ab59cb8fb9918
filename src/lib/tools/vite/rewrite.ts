import type { SourceMap } from 'magic-string';
import { describeFinding } from '../catalog/finding.js';
import { compileText } from '../compile/compile-text.js';
import type { Compiler } from '../compile/compiler.js';
import { ProjectError } from '../catalog/project-error.js';
import { fileOf } from '../project/catalog-set.js';
import type { Project } from '../api/project.js';
import type { Alias, ScanResult } from '../scan/scanner.js';
import { transformSource } from '../scan/transform.js';
import { noteKinds, type MessageKind } from './trim/message-kinds.js';

interface Context {
	project: Project;
	aliases: readonly Alias[];
	/** In a build: what the catalogs hold, and what was found in this file. */
	compiler?: Compiler;
	scan?: ScanResult;
	/** In a build: gets those of the texts that stay in the code. */
	kinds?: Set<MessageKind>;
	isServer: boolean;
	warn(message: string): void;
}

const MAY_HOLD_TEXT = /`|\b(plural|ordinal|select)\b|\bdefault['"]?\s*:/;
const MAY_EXTEND = /\bextend\s*\(/;

/** Turns the text in a module into ids, compiles its `default` texts, and loads extensions early. */
export function rewrite(
	code: string,
	path: string,
	{ project, aliases, compiler, scan, kinds, isServer, warn }: Context
): { code: string; map: SourceMap } | undefined {
	const hasText = MAY_HOLD_TEXT.test(code) && (!scan || mayHoldText(scan));
	if (!hasText && !MAY_EXTEND.test(code)) return;
	const { root, sourceLocale } = project;
	function compileDefault(text: string): string {
		const compiled = compileText(text, sourceLocale);
		if (kinds) noteKinds(compiled, kinds);
		return JSON.stringify(compiled);
	}
	const run = (inlineDefault: boolean): ReturnType<typeof transformSource> =>
		transformSource(code, {
			path,
			root,
			sourceLocale,
			aliases,
			compileDefault,
			inlineDefault,
			isServer
		});

	// The text stays in the code where the catalogs may lack it: in development, which compiles them
	// a moment later, and in a module outside the config's `sources`.
	let result = run(!compiler);
	const file = fileOf(root, path);
	const unseen = compiler && result.messages?.find(({ key }) => !compiler.needs.inline.has(key));
	if (unseen) {
		const fix = scan
			? 'If an alias leads to `t`, list it under `paths` in tsconfig.json or jsconfig.json.'
			: 'Add the file to `sources` in the config.';
		warn(
			`${file}:${unseen.line}  \`runeglot extract\` does not find this text, so it is never translated. ${fix}`
		);
		result = run(true);
	}
	if (result.problems?.length) {
		const lines = result.problems.map((problem) => describeFinding({ ...problem, file }));
		throw new ProjectError('invalid-message', lines.join('\n'));
	}
	return result.map && { code: result.code, map: result.map };
}

// The scan does not know Vite's own aliases, so it may have missed an import of ours.
const mayHoldText = ({ messages, uses, imports = [] }: ScanResult): boolean =>
	!!messages?.length ||
	uses.some((use) => use.default || use.doubt) ||
	imports.some(({ source }) => !/^(\.|[$#]lib\b|\$(app|env)\/|svelte\b|@sveltejs\/)/.test(source));
