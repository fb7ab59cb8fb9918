import type { Located } from './bindings/scope.js';
import { addDescriptions } from './descriptions.js';
import { Findings } from './findings.js';
import { FillingReader } from './inline/fillings.js';
import { readInlineCall, readTemplate } from './inline/sites.js';
import { readCall } from './keys/calls.js';
import { readComponent } from './keys/component.js';
import { fixedStart } from './keys/fixed-start.js';
import { readReference } from './keys/properties.js';
import type { ScanContext, ScanResult } from './scanner.js';
import { withNames } from './survey/imports.js';
import { survey, type Survey } from './survey/survey.js';
import { SourceError } from './syntax/parse.js';
import { guessUnparsed } from './unparsed.js';

interface Analysis {
	result: ScanResult;
	/** What a rewrite needs. A file that does not parse has neither. */
	findings?: Findings;
	found?: Survey;
}

/**
 * Reads one file, in three steps. A survey parses and walks it, for its scopes and for every place
 * that may concern us. Each such place is traced to where its names come from, through other files
 * if need be (bindings/). Those that are ours are read as keys (keys/) or as text (inline/).
 */
export function analyze(code: string, context: ScanContext): Analysis {
	if (/\.d\.[cm]?ts$/.test(context.path)) return { result: { uses: [] } };
	try {
		return read(code, context, survey(code, context.path));
	} catch (error) {
		if (error instanceof SourceError)
			return { result: guessUnparsed(code, error.message, error.index) };
		if (error instanceof RangeError)
			return { result: guessUnparsed(code, 'it nests too deeply', 0) };
		throw error;
	}
}

function read(code: string, context: ScanContext, found: Survey): Analysis {
	const findings = new Findings(code, context);
	const fillings = new FillingReader(findings);
	for (const site of found.sites) {
		if (!findings.consumed.has(site.node)) readSite(findings, fillings, site);
	}
	for (const component of found.components) {
		readComponent(findings, component);
		fillings.component(component);
	}
	for (const { node, scope } of found.joins) {
		const { text, isWhole } = fixedStart(node, scope);
		if (text) (isWhole ? found.literals : found.prefixes).add(text);
	}
	addDescriptions(findings, found);

	const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
	const result: ScanResult = {
		uses: findings.uses.sort((a, b) => a.start - b.start).map(({ use }) => use),
		messages: findings.messages.sort((a, b) => a.start - b.start).map(({ message }) => message),
		unreadable: findings.unreadable.sort(byLine),
		problems: findings.problems.sort(byLine),
		literals: [...found.literals],
		prefixes: [...found.prefixes],
		imports: found.imports.map((each) => withNames(each, code)),
		...fillings.finish()
	};
	return { result, findings, found };
}

function readSite(findings: Findings, fillings: FillingReader, { node, scope }: Located): void {
	if (node.type === 'TaggedTemplateExpression') readTemplate(findings, { node, scope });
	else if (node.type === 'MemberExpression' || node.type === 'VariableDeclarator') {
		readReference(findings, { node, scope });
	} else if (node.type === 'CallExpression') {
		const callee = findings.ours(node.callee, scope);
		if (!callee) return;
		readCall(findings, { node, scope }, callee);
		readInlineCall(findings, { node, scope }, callee);
		fillings.call({ node, scope }, callee);
	}
}
