import { codesIn, type Content } from '../content.js';
import type { Element, Node } from '../node.js';
import type { Version } from '../version.js';
import { childrenOf } from '../xml.js';
import { angularSpelling } from './angular.js';
import { isAngularCode } from './angular-names.js';
import { icuSpelling, type Spelling } from './spelling.js';
import { xcodeSpelling } from './xcode.js';

export type Tool = 'runeglot' | 'angular' | 'xcode';

/** Which program wrote the `<file>` that an element is in, if it says so. */
export function toolOf(element: Node | null): Tool | undefined {
	if (!element) return;
	if (element.localName !== 'file') return toolOf(element.parentNode);
	const file = element as Element;
	const original = file.getAttribute('original') ?? file.getAttribute('id') ?? '';
	if (original === 'messages') return 'runeglot';
	if (/^ng2?\.template$/.test(original)) return 'angular';
	if (/\.(strings|stringsdict|xcstrings|storyboard|xib)$/.test(original)) return 'xcode';
	const tools = childrenOf(childrenOf(file, 'header')[0], 'tool');
	if (tools.some((tool) => tool.getAttribute('tool-id') === 'com.apple.dt.xcode')) return 'xcode';
}

/** Translation platforms write a file anew, so its sources may be all that tells where it is from. */
export function toolBehindSources(xml: string): Tool | undefined {
	const inSource = (sign: RegExp): boolean =>
		new RegExp(`<source[^<>]*>[^<]*${sign.source}`).test(xml);
	const isApples = xml.includes('@') && inSource(/%(\d\$)?#?@/) && !inSource(/(?<!\$)\{\w+[,}]/);
	return isApples ? 'xcode' : undefined;
}

/** The tool in whose way some content is spelled, if that is not ICU. */
export function toolBehind(content: Content, ofFile?: Tool): Tool | undefined {
	if (ofFile === 'angular' || ofFile === 'xcode') return ofFile;
	return codesIn(content).some(isAngularCode) ? 'angular' : undefined;
}

/** @param original The unit's source in the source locale's file. */
export function spellingOf(
	tool: Tool | undefined,
	version: Version,
	source: Content,
	original?: Content
): Spelling {
	if (tool === 'angular') return angularSpelling(source, version, original);
	return tool === 'xcode' ? xcodeSpelling(source, version) : icuSpelling(source, version);
}
