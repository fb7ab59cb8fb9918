import type { Format } from '../../catalog/format.js';
import type { Sources } from '../../project/sources.js';
import { LOCAL_FOLDER, LOCAL_IGNORE } from '../../project/state-folder.js';
import { readStamp, writeStamp, type Stamp } from './stamp.js';

const MAX_STAMPS_A_KEY = 8;

interface Stored {
	/** The name of the format that was last exchanged, of those that share the extension. */
	format?: string;
	/** By key, the oldest first. */
	stamps: Map<string, string>;
}

// It holds JSON, under a name that formatters and linters leave alone.
const fileFor = (locale: string, extension: string): string =>
	`${LOCAL_FOLDER}/exchanged/${locale}${extension}.log`;

/** The format in which a locale last went out in a file with that extension, if it has. */
export const formatSentIn = (
	sources: Sources,
	locale: string,
	extension: string
): string | undefined => read(sources, fileFor(locale, extension)).format;

/**
 * What this checkout has exported and imported, in one locale and one kind of file. It stands in for
 * the stamps of a file that has no place for them, or lost them. It is not committed.
 */
export class History {
	readonly #sources: Sources;
	readonly #file: string;
	readonly #format: string;
	readonly #stamps: Stored['stamps'];

	constructor(sources: Sources, locale: string, { name, extensions }: Format) {
		this.#sources = sources;
		this.#file = fileFor(locale, extensions[0]);
		this.#format = name;
		this.#stamps = read(sources, this.#file).stamps;
	}

	of(key: string): Stamp[] {
		return (this.#stamps.get(key)?.split(' ') ?? []).flatMap((text) => readStamp(text) ?? []);
	}

	add(key: string, stamp: Stamp): void {
		const text = writeStamp(stamp);
		const earlier = (this.#stamps.get(key)?.split(' ') ?? []).filter((each) => each !== text);
		this.#stamps.set(key, [...earlier, text].slice(-MAX_STAMPS_A_KEY).join(' '));
	}

	/** Makes it part of the next save. */
	stage(): void {
		if (!this.#stamps.size) return;
		const stored = { version: 1, format: this.#format, stamps: Object.fromEntries(this.#stamps) };
		this.#sources.replace(this.#file, Buffer.from(JSON.stringify(stored)));
		this.#sources.replace(LOCAL_IGNORE.file, Buffer.from(LOCAL_IGNORE.text));
	}
}

/** Without a history, an import reports each text that it replaces. So a damaged one is dropped. */
function read(sources: Sources, file: string): Stored {
	try {
		const { format, stamps } = JSON.parse(sources.bytesOf(file)?.toString() ?? '');
		return {
			format: typeof format === 'string' ? format : undefined,
			stamps: new Map(Object.entries(stamps).map(([key, each]) => [key, `${each}`]))
		};
	} catch {
		return { stamps: new Map() };
	}
}
