/** A message beside the one to translate, which shows its subject and the project's wording. */
export interface Neighbour {
	key: string;
	text: string;
	/** A translation that a person wrote or approved. */
	translation?: string;
}

export interface MessageToTranslate {
	key: string;
	/** ICU text in the source locale. It is known to parse. */
	text: string;
	description?: string;
	context?: string;
	neighbours: Neighbour[];
	/** The translation of an earlier source text, if the message is stale. */
	outdated?: string;
	/** On the second and last try: what came back the first time, and what was wrong with it. */
	rejected?: { text?: string; reason: string };
}

export interface TranslationBatch {
	/** A BCP 47 tag. */
	sourceLocale: string;
	/**
	 * A BCP 47 tag. It is the source locale when `set --plural` asks for that language's own forms:
	 * the message is then a plural with only `other`, which holds the singular.
	 */
	locale: string;
	messages: MessageToTranslate[];
	/** The config's guidance for this locale. */
	guidance?: string;
	/** The config's terms that occur in these messages, each with its rendering in this locale. */
	glossary: Record<string, string>;
	/** The environment over the project's `.env` files. It is one object throughout a run. */
	env: Readonly<Record<string, string | undefined>>;
	/** Aborted when the run is interrupted. */
	signal: AbortSignal;
}

/** ICU text, or why there is none. */
export type TranslationReply = string | { error: string };

/** Translates batches. Checking, the second try and saving are done for it. */
export interface TranslationService {
	name: string;
	/** One reply for each message, in their order. An error ends the run, except a `BatchError`. */
	translate(batch: TranslationBatch): Promise<TranslationReply[]>;
	/** The characters that a message costs, if that is not the length of its text. */
	measure?(text: string, locales: Pick<TranslationBatch, 'sourceLocale' | 'locale'>): number;
}
