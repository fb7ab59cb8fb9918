import { finding, type Finding } from '../../catalog/finding.js';
import { tracked } from '../../project/progress.js';
import type { ScannedFile, Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { mayHoldLiterals } from '../../scan/literals/app-files.js';
import { Detector } from '../../scan/literals/detector.js';
import { excerptOf } from '../../scan/literals/message/words.js';
import { describeLeft } from '../../scan/literals/reasons.js';
import { lineFinder } from '../../scan/syntax/lines.js';
import { SourceError } from '../../scan/syntax/parse.js';

/** The text that `wrap` would take, and that which it would leave to a person. */
export function checkLiterals(store: Store, sources: Sources, scanned: ScannedFile[]): Finding[] {
	const { root, sourceLocale, config } = store;
	// A file that cannot be parsed has a finding of its own.
	const files = scanned
		.filter(({ file, unparsed }) => mayHoldLiterals(file) && !unparsed)
		.map(({ file }) => file);
	const detector = new Detector({ root, sourceLocale, sources: files, literals: config.literals });
	const findings: Finding[] = [];
	for (const file of tracked('Looking for text', files)) {
		const code = sources.codeOf(file);
		const lineAt = lineFinder(code);
		for (const [start, message] of describe(detector, code, file))
			findings.push({ ...finding('literal-text', message), file, line: lineAt(start) });
	}
	return findings;
}

function describe(detector: Detector, code: string, file: string): [number, string][] {
	try {
		const { wrappable, left } = detector.detect(code, file);
		return [
			...wrappable.map(({ start, pieces }): [number, string] => [
				start,
				`"${excerptOf(pieces)}" is not translated. Run \`runeglot wrap\`, or put an i18n-ignore comment before it.`
			]),
			...left.map((one): [number, string] => [one.start, describeLeft(one)])
		];
	} catch (error) {
		// One of the config's own scanners may have read a file that the built-in parser cannot.
		if (!(error instanceof SourceError)) throw error;
		const message = `its text cannot be checked, since it cannot be parsed (${error.message}). Mend the syntax, or check it by hand.`;
		return [[error.index, message]];
	}
}
