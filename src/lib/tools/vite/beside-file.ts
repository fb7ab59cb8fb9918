import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { ProjectError } from '../catalog/project-error.js';
import type { Project } from '../api/project.js';
import { readJson } from '../scan/bindings/path-maps.js';

/** Whether a `*.i18n.json` is ours to compile. Other libraries give their files that name too. */
export function isBesideFile(id: string, project: Project): boolean {
	const [folder] = /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(id) ?? [];
	if (!folder) return !project.isCatalog(id);
	const { dependencies, peerDependencies } = readJson(`${folder}package.json`) ?? {};
	return 'runeglot' in Object.assign({}, dependencies, peerDependencies);
}

/** Rolldown refuses a file in another encoding, but development and Rollup garble it in silence. */
export function requireUtf8(code: string, id: string, file: string): void {
	const offset = code.indexOf('\uFFFD');
	if (offset < 0 || isUtf8(readFileSync(id))) return;
	const line = code.slice(0, offset).split('\n').length;
	throw new ProjectError(
		'unreadable',
		`${file}:${line}  This is not UTF-8. Save the file as UTF-8.`
	);
}
