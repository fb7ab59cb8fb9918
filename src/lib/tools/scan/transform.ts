import MagicString, { type SourceMap } from 'magic-string';
import { analyze } from './analyze.js';
import { alignAwaitedRenders } from './awaited-renders.js';
import type { MessageSite } from './findings.js';
import { loadExtensionsEarly } from './lazy-extensions.js';
import { messageId } from './message-id.js';
import type { ScanContext, ScanResult, Span } from './scanner.js';
import { isIdentifier } from './syntax/node.js';

export interface TransformOptions extends ScanContext {
	sourceLocale: string;
	/** Gives the JavaScript that stands for an ICU text. What it throws is a problem at that line. */
	compileDefault: (text: string) => string;
	/** For development: keeps each message's text as its compiled `default`, and its line breaks. */
	inlineDefault?: boolean;
	/** Whether the code is for a server. */
	isServer?: boolean;
}

/** A module's scan, with its new code and source map if anything in it was rewritten. */
type TransformResult = ScanResult &
	({ code: string; map: SourceMap } | { code?: undefined; map?: undefined });

/**
 * Rewrites the text in a component or script to ids and values, and compiles `default` texts.
 * Only the code between a message's expressions is replaced. So they run once and in order, keep
 * their place in the source map, and may hold messages of their own.
 */
export function transformSource(code: string, options: TransformOptions): TransformResult {
	const { result, findings, found } = analyze(code, options);
	if (!findings || !found) return result;

	const edited = new MagicString(code);
	const compile = (text: string, start: number): string | undefined => {
		try {
			// A `</script>` in a string would end a component's script.
			return options.compileDefault(text).replace(/<(?=\/script|!--)/gi, '\\x3c');
		} catch (error) {
			const message = `This default text cannot be compiled: ${(error as Error).message}. Mend its ICU syntax.`;
			findings.addProblem({ start, end: start }, message);
		}
	};

	// Svelte tells its inspector, and the editor, the lines of the code that it gets from here.
	const breaksIn = (spans: Span[]): number =>
		spans.reduce((sum, { start, end }) => sum + code.slice(start, end).split('\n').length - 1, 0);
	const lostBreaks = (whole: Span, kept: Span[] = []): string =>
		options.inlineDefault ? '\n'.repeat(breaksIn([whole]) - breaksIn(kept)) : '';

	for (const { start, end, text } of findings.defaults) {
		const compiled = compile(text, start);
		if (compiled) edited.update(start, end, lostBreaks({ start, end }) + compiled);
	}
	for (const site of findings.messages) {
		const fallback = options.inlineDefault ? compile(site.message.text, site.start) : undefined;
		if (site.call?.context) edited.remove(site.call.context.start, site.call.context.end);
		const [before, after] = site.call ? asCall(site, fallback) : asDescriptor(site, fallback);
		// Without semicolons, a statement that starts with a parenthesis would call the line above.
		const guard = !site.call && found.statements.has(site.start) ? 'void 0, ' : '';
		const replaced = { start: site.call?.start ?? site.start, end: site.end };
		const close = `${after.slice(0, -1)}${lostBreaks(replaced, site.values)})`;
		replaceAround(edited, site, guard + before, close);
	}
	loadExtensionsEarly(found, findings, edited, !!options.isServer);
	alignAwaitedRenders(found, findings, edited);
	if (!edited.hasChanged()) return result;

	const map = edited.generateMap({ source: options.path, includeContent: true, hires: 'boundary' });
	return { ...result, code: edited.toString(), map };
}

/** The code before a message's values, and after them. */
type Frame = [before: string, after: string];

function asCall({ message, values }: MessageSite, fallback?: string): Frame {
	const open = `("${messageId(message.key)}"`;
	const close = fallback ? `, { default: ${fallback} })` : ')';
	if (values.length) return [`${open}, { `, ` }${close}`];
	return [fallback ? `${open}, undefined` : open, close];
}

function asDescriptor({ message, values }: MessageSite, fallback?: string): Frame {
	const open = `({ id: "${messageId(message.key)}"`;
	const close = fallback ? `, default: ${fallback} })` : ' })';
	return values.length ? [`${open}, values: { `, ` }${close}`] : [open, close];
}

function replaceAround(
	edited: MagicString,
	site: MessageSite,
	before: string,
	after: string
): void {
	let position = site.call?.start ?? site.start;
	let pending = before;
	site.values.forEach(({ name, start, end, isSequence }, index) => {
		const key = isIdentifier(name) ? name : JSON.stringify(name);
		edited.update(
			position,
			start,
			`${pending}${index ? ', ' : ''}${key}: ${isSequence ? '(' : ''}`
		);
		pending = isSequence ? ')' : '';
		position = end;
	});
	edited.update(position, site.end, pending + after);
}
