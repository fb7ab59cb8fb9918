import { ProjectError } from '../../catalog/project-error.js';
import { UNPREFIXED, type CatalogSet } from '../../project/catalog-set.js';
import type { Store } from '../../project/store.js';
import { StoredFile } from '../../project/stored-file.js';

/** Where a key lives in every locale. */
export interface Home {
	set: CatalogSet;
	namespace?: string;
}

// A namespace becomes a file's name, so only a plain word may start a new one.
const NAMESPACED_KEY = /^([\p{L}\p{N}][\p{L}\p{N}_-]{0,63})\.\S+$/u;

export const homeOfFile = ({ set, name }: StoredFile): Home => ({ set, namespace: name.namespace });

/**
 * The home of a new source message: a namespace that its key starts with, or else the first
 * writable catalog. A message that is known by its text never gets a namespace.
 */
export function homeOfNewKey(store: Store, key: string, isInline = false): Home {
	const writable = store.sets.filter(({ format }) => format.write);
	const namespace = isInline ? undefined : NAMESPACED_KEY.exec(key)?.[1];
	const [owner] = store
		.filesOf(store.sourceLocale)
		.filter(({ prefix }) => !isInline && prefix && key.startsWith(prefix))
		.filter(({ prefix, set }) => set.format.write && /^\S/.test(key.slice(prefix.length)))
		.sort((a, b) => b.prefix.length - a.prefix.length);
	if (owner) return homeOfFile(owner);

	const [first = store.sets[0]] = writable;
	if (first.hasNamespaces && namespace) return { set: first, namespace };
	const plain = writable.find(({ hasNamespaces }) => !hasNamespaces);
	return plain ? { set: plain } : { set: first, namespace: UNPREFIXED };
}

/** A locale's file for a home, which is created if need be. */
export function fileAt(store: Store, locale: string, { set, namespace }: Home): StoredFile {
	const siblings = store.filesOf(locale).filter((file) => file.set === set);
	const found = siblings.find(({ name }) => name.namespace === namespace);
	if (found) return found;

	const name = { locale: siblings[0]?.name.locale ?? locale, namespace };
	const file = new StoredFile(set.fileFor(name), set, name);
	file.locale = locale;
	requireWritable(file);
	// A locale that was removed and added again before a save starts from its old file, emptied.
	const removed = store.files.find((each) => each.file === file.file);
	if (removed) {
		file.saved = removed.saved;
		store.files = store.files.filter((each) => each !== removed);
	}
	store.add(file);
	return file;
}

export function requireWritable({ file, set, saved }: StoredFile): void {
	if (!set.format.write) {
		throw new ProjectError(
			'read-only',
			`${file}  the ${set.format.name} format is read only. Edit the file by hand, or convert the catalogs with \`runeglot export --format json --out src/messages\` and set \`catalogs\` to 'src/messages/{locale}.json'.`
		);
	}
	const fatal = saved?.problems.find((problem) => problem.fatal);
	if (fatal) {
		const place = fatal.line ? `${file}:${fatal.line}` : file;
		throw new ProjectError('unreadable', `${place}  ${fatal.message}`);
	}
}
