import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { decode } from '../catalog/encoding.js';
import { MAX_BYTES } from '../catalog/file.js';
import type { RelatedFile, RelatedFiles } from '../catalog/format.js';
import { findLocale } from '../catalog/locale-name.js';
import type { CatalogName, CatalogSet } from './catalog-set.js';

/** What a format asked of other files, each question with a digest of its answer. */
export type Asked = Map<string, string>;

/** The related files of one catalog, which remember what they were asked. */
export interface Relations extends RelatedFiles {
	readonly asked: Asked;
	/** Whether an earlier reading would get the same answers now. */
	stillAnswers(asked: Asked): Promise<boolean>;
}

interface Catalogs {
	root: string;
	sets: CatalogSet[];
	sourceLocale: string;
}

interface Answer {
	files: RelatedFile[];
	digest: string;
}

/** The catalogs on disk, for formats whose files lean on each other. Each is read at most once. */
export class RelatedCatalogs {
	readonly #catalogs: Catalogs;
	readonly #names = new Map<CatalogSet, Promise<CatalogName[]>>();
	readonly #answers = new Map<string, Promise<Answer>>();

	constructor(catalogs: Catalogs) {
		this.#catalogs = catalogs;
	}

	/** What is related to the file of that name in `set`, which need not exist yet. */
	of(set: CatalogSet, { locale, namespace }: CatalogName): Relations {
		const { sets, sourceLocale } = this.#catalogs;
		const asked: Asked = new Map();
		const ask = async (question: Question): Promise<RelatedFile[]> => {
			const text = JSON.stringify(question);
			const { files, digest } = await this.#answer(text);
			asked.set(text, digest);
			return files;
		};
		const kin = sets.flatMap((other, index) => (other.format === set.format ? index : []));
		return {
			namespace,
			asked,
			source: async () => {
				if (findLocale(locale, [sourceLocale])) return;
				const namespaces = namespace === undefined ? undefined : [namespace];
				return (await ask({ sets: [sets.indexOf(set)], locale: sourceLocale, namespaces }))[0];
			},
			inLocale: (wanted) => ask({ sets: kin, locale: wanted }),
			stillAnswers: async (earlier) => {
				for (const [question, digest] of earlier) {
					if ((await this.#answer(question)).digest !== digest) return false;
				}
				return true;
			}
		};
	}

	#answer(question: string): Promise<Answer> {
		if (!this.#answers.has(question)) this.#answers.set(question, this.#find(JSON.parse(question)));
		return this.#answers.get(question)!;
	}

	async #find({ sets, locale, namespaces }: Question): Promise<Answer> {
		const files: RelatedFile[] = [];
		const hash = createHash('sha256');
		for (const set of sets.map((index) => this.#catalogs.sets[index])) {
			for (const name of await this.#namesIn(set)) {
				if (!findLocale(name.locale, [locale])) continue;
				if (namespaces && !namespaces.includes(name.namespace!)) continue;
				const path = join(this.#catalogs.root, set.fileFor(name));
				const text = await textOf(path, set);
				if (text === undefined) continue;
				files.push({ path, namespace: name.namespace, text });
				hash.update(`${path}\0${text}\0`);
			}
		}
		return { files, digest: hash.digest('base64') };
	}

	#namesIn(set: CatalogSet): Promise<CatalogName[]> {
		if (!this.#names.has(set)) {
			const listed = set.list(this.#catalogs.root);
			this.#names.set(
				set,
				listed.then((files) => files.flatMap((file) => set.match(file) ?? []))
			);
		}
		return this.#names.get(set)!;
	}
}

/** Which files are wanted. `sets` are indexes into the config's catalogs. */
interface Question {
	sets: number[];
	locale: string;
	namespaces?: string[];
}

async function textOf(path: string, { format, encoding }: CatalogSet): Promise<string | undefined> {
	try {
		if ((await stat(path)).size > MAX_BYTES) return;
		return (await decode(await readFile(path), encoding, format.charset)).text;
	} catch {
		// What keeps a file from being read is reported when it is read for its own sake.
		return undefined;
	}
}
