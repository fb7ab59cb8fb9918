import { isIcuFormatName, namedFormats } from '../../../../runtime/core/format/named-formats.js';
import {
	DATE,
	NUMBER,
	TAG,
	TIME,
	type MessageNode
} from '../../../../runtime/core/message/message.js';
import { ParseError } from '../../../../runtime/core/message/parse-error.js';
import { contentOf, isPlain, parseMessage } from '../../../../runtime/core/message/parse.js';
import { ProjectError } from '../../../catalog/project-error.js';
import type { Configured } from '../config.js';
import type { Obstacle } from '../note.js';
import type { Setup } from '../setup.js';

/** A message in one locale, and where it is written. */
interface Text {
	text: string;
	place: string;
	locale?: string;
	isFallback: boolean;
}

const KINDS: Record<number, 'number' | 'date' | 'time'> = {
	[NUMBER]: 'number',
	[DATE]: 'date',
	[TIME]: 'time'
};

/** Tells whether `t` would show the app's messages as `$_` does, in every locale. */
export class Messages {
	readonly hasHandler: boolean;
	/** Those whose text is empty in some locale. */
	readonly emptyKeys = new Set<string>();
	readonly #formats: Setup['formats'];
	readonly #texts = new Map<string, Text[]>();
	/** The starts of longer keys, with the locales that have those. */
	readonly #groups = new Map<string, Set<Text['locale']>>();

	constructor(
		{ project, obstacle }: Omit<Configured, 'notes'>,
		{ written, formats, hasHandler, fallbackLocale }: Setup
	) {
		const broken = project?.problems.find(({ fatal }) => fatal);
		const why = '--native reads every message to see that its text stays the same';
		if (broken) {
			throw new ProjectError(
				'unreadable',
				`${broken.file}${broken.line ? `:${broken.line}` : ''}  ${broken.message} ${why}, so mend this first.`
			);
		}
		if (!project && !written.length) throw new ProjectError('usage', `${why}, and ${obstacle}`);

		this.hasHandler = hasHandler;
		this.#formats = formats;
		for (const locale of project?.locales ?? []) {
			for (const { key, text, file, line } of project!.entries(locale).values()) {
				const place = line ? `${file}:${line}` : file;
				this.#add(key, text, { place, locale, isFallback: locale === project!.sourceLocale });
			}
		}
		for (const { locale, messages, file, line } of written) {
			this.#add('', messages, {
				place: `${file}:${line}`,
				locale,
				isFallback: locale === fallbackLocale
			});
		}
	}

	has(key: string): boolean {
		return this.#texts.has(key);
	}

	/** Whether every locale has a text for a key, if only the fallback's. */
	isEverywhere(key: string): boolean {
		return this.#texts.get(key)?.some(({ isFallback }) => isFallback) ?? false;
	}

	/** Whether a key may name a list or a subtree. A catalog with a text for it has flat keys. */
	isGroup(key: string): boolean {
		const withText = this.#texts.get(key)?.map(({ locale }) => locale) ?? [];
		return [...(this.#groups.get(key) ?? [])].some((locale) => !withText.includes(locale));
	}

	mayKnowFormat(kind: 'number' | 'date' | 'time', name: string): boolean {
		return (
			this.#formats === null ||
			[this.#formats, namedFormats].some((formats) => formats?.[kind]?.[name])
		);
	}

	keysFrom(prefix: string): string[] {
		return [...this.#texts.keys()].filter((key) => key.startsWith(prefix));
	}

	obstacleAt(key: string, hasValues: boolean): Obstacle | undefined {
		for (const { text, place } of this.#texts.get(key) ?? []) {
			const obstacle = this.obstacleIn(text, `${key} (${place})`, hasValues);
			if (obstacle) return obstacle;
		}
	}

	/** @param subject What a note calls the text. */
	obstacleIn(text: string, subject: string, hasValues: boolean): Obstacle | undefined {
		if (isPlain(text)) return;
		const nodes = everyNodeOf(text);
		const tag = nodes?.find((node) => typeof node === 'object' && node[1] === TAG) as
			[string] | undefined;
		if (tag) {
			const message = `${subject} has the tag <${tag[0]}>, which \`t\` would parse. Render it with {@render t.rich(…)}, or quote the tag as '<${tag[0]}>'.`;
			return { code: 'tags', message };
		}
		if (!hasValues && (nodes?.length !== 1 || nodes[0] !== text)) {
			const message = `${subject} has ICU syntax, which the store shows as written when it gets no values, and \`t\` would parse. Pass its values, or read it with t.raw(…).`;
			return { code: 'syntax', message };
		}
		for (const node of nodes ?? []) {
			const kind = typeof node === 'object' && node[1] && KINDS[node[1]];
			if (!kind) continue;
			const name = node[2] ?? (kind === 'time' && 'medium');
			if (typeof name !== 'string' || !isIcuFormatName(name)) continue;
			if (this.#formats === null || this.#formats?.[kind]?.[name]) {
				const message = `${subject} uses the ${kind} format "${name}", which \`init\` ${this.#formats ? 'redefines' : 'may redefine'}. The store adds to the built-in format, and \`t\` would replace it. Give the whole format a name of its own.`;
				return { code: 'formats', message };
			}
		}
	}

	#add(key: string, value: unknown, origin: Omit<Text, 'text'>): void {
		if (typeof value === 'string') {
			if (value)
				this.#texts.set(key, [...(this.#texts.get(key) ?? []), { text: value, ...origin }]);
			else this.emptyKeys.add(key);
			for (const { index } of key.matchAll(/\./g)) {
				const start = key.slice(0, index);
				this.#groups.set(
					start,
					(this.#groups.get(start) ?? new Set<Text['locale']>()).add(origin.locale)
				);
			}
		} else if (value && typeof value === 'object') {
			for (const [name, inner] of Object.entries(value))
				this.#add(key ? `${key}.${name}` : name, inner, origin);
		}
	}
}

/** Nothing for text that does not parse. */
function everyNodeOf(text: string): MessageNode[] | undefined {
	const withContent = (node: MessageNode): MessageNode[] => [
		node,
		...contentOf(node).flat().flatMap(withContent)
	];
	try {
		return parseMessage(text).flatMap(withContent);
	} catch (error) {
		if (!(error instanceof ParseError)) throw error;
	}
}
