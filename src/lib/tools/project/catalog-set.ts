import { relative, resolve, sep } from 'node:path';
import { escapePath, glob } from 'tinyglobby';
import type { Format } from '../catalog/format.js';
import { isLocaleName, LOCALE_PATTERN } from '../catalog/locale-name.js';

/** The namespace whose keys get no prefix, where every catalog path has a `{namespace}`. */
export const UNPREFIXED = '_default';

const PLACEHOLDER = /(\{locale\}|\{namespace\})/;

export interface CatalogName {
	locale: string;
	namespace?: string;
}

/** A path from the project's folder, with forward slashes. */
export const fileOf = (root: string, path: string): string =>
	relative(root, resolve(root, path)).split(sep).join('/');

/** The files that one catalog path of the config stands for. */
export class CatalogSet {
	readonly format: Format;
	readonly encoding?: string;
	readonly hasNamespaces: boolean;
	readonly glob: string;
	readonly path: string;
	readonly #pattern: RegExp;

	constructor(path: string, format: Format, encoding?: string) {
		this.encoding = encoding;
		this.path = path;
		this.format = format;
		this.hasNamespaces = path.includes('{namespace}');
		const parts = path.split(PLACEHOLDER);
		this.glob = parts.map((part, index) => (index % 2 ? '*' : escapePath(part))).join('');
		const source = parts.map((part, index) => {
			if (index % 2 === 0) return part.replace(/[^\w/]/g, (sign) => `\\${sign}`);
			const name = part.slice(1, -1);
			if (parts.indexOf(part) < index) return `\\k<${name}>`;
			return `(?<${name}>${name === 'locale' ? LOCALE_PATTERN : '[^/]+?'})`;
		});
		this.#pattern = new RegExp(`^${source.join('')}$`);
	}

	/** Every file that has the shape of the path, whether or not it names a locale. */
	async list(root: string): Promise<string[]> {
		return (await glob(this.glob, { cwd: root, expandDirectories: false })).sort();
	}

	match(file: string): CatalogName | undefined {
		const { locale, namespace } = this.#pattern.exec(file)?.groups ?? {};
		return locale && isLocaleName(locale) ? { locale, namespace } : undefined;
	}

	fileFor({ locale, namespace }: CatalogName): string {
		return this.path.replace(/\{(locale|namespace)\}/g, (_, name) =>
			name === 'locale' ? locale : namespace!
		);
	}
}
