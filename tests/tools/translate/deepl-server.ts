import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { KEY, loopback, type Raw } from './loopback.js';

const BOTH = 'ar cs de en es fr it ja nb pl pt ru sr tl zh'.split(' ');
const TARGETS_ONLY = 'de-CH de-DE en-GB en-US es-419 fr-CA pt-BR pt-PT zh-Hans zh-Hant'.split(' ');
const LANGUAGES = [...BOTH, ...TARGETS_ONLY].map((lang) => ({
	lang,
	name: lang,
	status: 'stable',
	usable_as_source: BOTH.includes(lang),
	usable_as_target: true,
	features: {}
}));
const WITH_FORMALITY = /^(de|es|fr|it|ja|pl|pt|ru)/;

export interface TextRequest {
	at: number;
	texts: string[];
	target: string;
	fields: URLSearchParams;
}

export const problem = (status: number, message = 'Failed.'): Raw => ({
	status,
	body: { message }
});

export const translations = (texts: string[]): Raw => ({
	status: 200,
	body: { translations: texts.map((text) => ({ detected_source_language: 'EN', text })) }
});

/** Puts in capitals what DeepL would translate: all but markup and the ignored element. */
const shout = (xml: string, ignored: string) =>
	xml.replace(
		new RegExp(`<${ignored} [^>/]*>.*?</${ignored}>|<[^>]*>|&\\w+;|([^<&]+)`, 'g'),
		(whole, words) => words?.toUpperCase() ?? whole
	);

function isXml(text: string) {
	try {
		new DOMParser({ onError: onErrorStopParsing }).parseFromString(`<a>${text}</a>`, 'text/xml');
		return true;
	} catch {
		return false;
	}
}

export type Script = (request: TextRequest, index: number) => Raw | void;

/** DeepL's text API with its limits. Where the script gives nothing, texts come back in capitals. */
export async function deeplServer(script: Script = () => {}) {
	const requests: TextRequest[] = [];
	const url = await loopback(async ({ method, url, headers }, body) => {
		if (headers.authorization !== `DeepL-Auth-Key ${KEY}`) {
			return problem(403, `Forbidden: ${headers.authorization}`);
		}
		if (url === '/v3/languages?resource=translate_text') return { status: 200, body: LANGUAGES };
		if (method !== 'POST' || url !== '/v2/translate') return problem(404);
		if (body.length > 128 * 1024) return problem(413, 'Request Entity Too Large');

		const fields = new URLSearchParams(body);
		const texts = fields.getAll('text');
		const target = fields.get('target_lang')!;
		const request = { at: Date.now(), texts, target, fields };
		const index = requests.push(request) - 1;
		if (texts.length > 50) return problem(400, 'Too many texts.');
		if (!BOTH.includes(fields.get('source_lang')!)) {
			return problem(400, "Value for 'source_lang' not supported.");
		}
		if (!LANGUAGES.some(({ lang }) => lang.toLowerCase() === target.toLowerCase())) {
			return problem(400, "Value for 'target_lang' not supported.");
		}
		if (/^(more|less)$/.test(fields.get('formality') ?? '') && !WITH_FORMALITY.test(target)) {
			return problem(400, "'formality' is not supported for given 'target_lang'.");
		}
		if (fields.get('tag_handling') === 'xml' && !texts.every(isXml)) {
			return problem(400, 'Tag handling parsing failed, please check input.');
		}
		const ignored = fields.get('ignore_tags') ?? '';
		return script(request, index) ?? translations(texts.map((text) => shout(text, ignored)));
	});
	return { url, requests, texts: () => requests.flatMap(({ texts }) => texts) };
}
