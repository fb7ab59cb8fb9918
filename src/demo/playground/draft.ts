/** All that a visitor has entered. It is stored in the URL's query. */
export interface Draft {
	message: string;
	/** A BCP 47 tag. */
	language: string;
	/** The message that this one translates, if any. */
	source: string;
	/** What was typed for each argument, by its name. */
	values: ReadonlyMap<string, string>;
}

export const VALUE_PREFIX = 'v.';

function canonical(tag: string | null): string | undefined {
	try {
		return Intl.getCanonicalLocales(tag ?? [])[0];
	} catch {
		return undefined;
	}
}

/** Reads a query. What it lacks, or spells wrongly, comes from `starter`. */
export function readDraft(
	query: URLSearchParams,
	starter: Pick<Draft, 'message' | 'language'>
): Draft {
	// A form that is sent without JavaScript ends its lines in CRLF, and a textarea does not.
	const text = (name: string): string | undefined => query.get(name)?.replace(/\r\n?/g, '\n');
	const values = [...query]
		.filter(([name]) => name.startsWith(VALUE_PREFIX))
		.map(([name, value]) => [name.slice(VALUE_PREFIX.length), value] as const);
	return {
		message: text('message') ?? starter.message,
		language: canonical(query.get('lang')) ?? starter.language,
		source: text('source') ?? '',
		values: new Map(values)
	};
}

/** The query, with its `?`. */
export function writeDraft({ message, language, source, values }: Draft): string {
	const query = new URLSearchParams({ message, lang: language });
	if (source) query.set('source', source);
	for (const [name, value] of values) query.set(VALUE_PREFIX + name, value);
	return `?${query}`;
}
