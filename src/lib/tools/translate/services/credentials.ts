import { ProjectError } from '../../catalog/project-error.js';
import type { TranslationBatch, TranslationReply } from '../service.js';

const MAX_QUOTE = 300;
/** Anything shorter is the stand-in that a local server takes, and may be an ordinary word. */
const MIN_SECRET = 8;

/** An API key, and what keeps it out of anything that is shown or stored. */
export class Key {
	readonly variable: string;
	readonly #value: string;

	/** @param advice Where to get one. */
	constructor(env: TranslationBatch['env'], variable: string, advice: string) {
		const value = env[variable]?.trim();
		if (!value) {
			const message = `${variable} is not set. Put ${variable}=… in the environment, or in the project's .env file (keep that out of version control). ${advice}`;
			throw new ProjectError('service', message);
		}
		// An HTTP client would quote the whole key in its complaint about the header.
		if (/[^!-~]/.test(value)) {
			const message = `${variable} has a space, a line break or a character that no key has. Copy the key again.`;
			throw new ProjectError('service', message);
		}
		this.variable = variable;
		this.#value = value;
	}

	reveal(): string {
		return this.#value;
	}

	/** A server's words, fit for an error message. Proxies tend to echo the request's headers. */
	quote(text: string): string {
		const clean = this.#isIn(text) ? text.replaceAll(this.#value, '[key]') : text;
		const line = clean.replace(/\s+/g, ' ').trim().replace(/\.$/, '');
		return line.length > MAX_QUOTE ? `${line.slice(0, MAX_QUOTE)}…` : line;
	}

	/** Turns down a translation that would carry the key into a catalog. */
	screen(reply: TranslationReply, source: string): TranslationReply {
		const isLeak = typeof reply === 'string' && this.#isIn(reply) && !this.#isIn(source);
		return isLeak ? { error: `the reply holds the value of ${this.variable}.` } : reply;
	}

	#isIn(text: string): boolean {
		return this.#value.length >= MIN_SECRET && text.includes(this.#value);
	}
}

/** The host of a service's URL. The rest is never shown, since some gateways take a key in it. */
export function hostOf(url: string, setting: string): string {
	const parsed = URL.canParse(url) ? new URL(url) : undefined;
	if (parsed && /^https?:$/.test(parsed.protocol) && !parsed.username && !parsed.password) {
		return parsed.host;
	}
	const message = `${setting} must be a URL that starts with https:// or http:// and has no user name or password.`;
	throw new ProjectError('config', message);
}
