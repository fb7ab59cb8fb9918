import { emptyMessage, type PoBlock, type PoMessage } from './parse.js';

export type Syntax = 'icu' | 'gettext';

export const isHeader = ({ message, obsolete }: PoBlock): boolean =>
	!obsolete && !message.id && message.context === undefined;

/** The header's fields, by their names in lower case. */
export function readHeader(blocks: PoBlock[]): Map<string, string> {
	const text = blocks.find(isHeader)?.message.strings[0] ?? '';
	return new Map(
		Array.from(text.matchAll(/^([\w-]+):(.*)$/gm), ([, name, value]) => [
			name.toLowerCase(),
			value.trim()
		])
	);
}

/** Has every field that `msgfmt --check` asks for, and no date that would differ between runs. */
export function newHeader(locale: string, syntax: Syntax, pluralForms?: string): PoMessage {
	const fields = [
		'Project-Id-Version: ',
		'PO-Revision-Date: ',
		'Last-Translator: ',
		'Language-Team: ',
		`Language: ${locale}`,
		'MIME-Version: 1.0',
		'Content-Type: text/plain; charset=UTF-8',
		'Content-Transfer-Encoding: 8bit',
		...(pluralForms ? [`Plural-Forms: ${pluralForms}`] : []),
		`X-Message-Syntax: ${syntax}`
	];
	return { ...emptyMessage(), strings: [fields.join('\n') + '\n'] };
}
