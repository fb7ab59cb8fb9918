import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ProjectError } from '../catalog/project-error.js';
import type { Project } from '../api/project.js';
import { compileBeside } from '../compile/beside.js';
import type { Compiler } from '../compile/compiler.js';
import { describeFindings } from '../compile/verdict.js';
import { fileOf } from '../project/catalog-set.js';
import { readJson } from '../scan/bindings/path-maps.js';

/** Whether a `*.i18n.json` is ours to compile. Other libraries give their files that name too. */
export function isBesideFile(id: string, project: Project): boolean {
	const [folder] = /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(id) ?? [];
	if (!folder) return !project.isCatalog(id);
	const { dependencies, peerDependencies } = readJson(`${folder}package.json`) ?? {};
	return 'runeglot' in Object.assign({}, dependencies, peerDependencies);
}

/** Rolldown refuses a file in another encoding, but development and Rollup garble it in silence. */
function requireUtf8(code: string, id: string, file: string): void {
	const offset = code.indexOf('\uFFFD');
	if (offset < 0 || isUtf8(readFileSync(id))) return;
	const line = code.slice(0, offset).split('\n').length;
	throw new ProjectError(
		'unreadable',
		`${file}:${line}  This is not UTF-8. Save the file as UTF-8.`
	);
}

/** A file's catalogs, as the project's compiler would make them. */
export const compileBesideFile = (
	code: string,
	path: string,
	project: Project,
	compiler: Compiler,
	strict = false
): ReturnType<typeof compileBeside> =>
	compileBeside(code, project, {
		file: fileOf(project.root, path),
		raw: compiler.needs.raw,
		pseudo: compiler.locales.length > project.locales.length,
		strict
	});

interface Context {
	project: Project;
	compiler: Compiler;
	strict: boolean;
	warn(message: string): void;
}

/** What a `*.i18n.json` compiles to: its catalogs, or their name in those of the project. */
export function besideModule(
	code: string,
	id: string,
	{ project, compiler, strict, warn }: Context
): { code: string; map: { mappings: '' } } | undefined {
	if (!isBesideFile(id, project)) return undefined;
	requireUtf8(code, id, fileOf(project.root, id));
	const { translations, errors, warnings } = compileBesideFile(code, id, project, compiler, strict);
	if (errors.length > 0) throw new ProjectError('invalid-message', describeFindings(errors));
	if (warnings.length > 0) warn(describeFindings(warnings));
	const folded = compiler.unitOfFile(resolve(id));
	return {
		code: JSON.stringify(folded ? { runeglot: folded.key } : translations),
		map: { mappings: '' }
	};
}
