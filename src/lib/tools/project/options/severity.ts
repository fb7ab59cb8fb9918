import type { ResolvedOptions } from './options.js';
import { SEVERITIES, type Finding } from '../../catalog/finding.js';

/** Applies the config's severities, and leaves out what is off. `strict` makes warnings errors. */
export function withSeverities<Each extends Pick<Finding, 'code' | 'severity'>>(
	config: Pick<ResolvedOptions, 'severity'>,
	findings: Each[],
	strict = false
): Each[] {
	const kept: Each[] = [];
	for (const finding of findings) {
		const usual = SEVERITIES[finding.code] === 'off' ? 'off' : finding.severity;
		const chosen = config.severity[finding.code] ?? usual;
		if (chosen === 'off') continue;
		const severity = strict ? 'error' : chosen;
		kept.push(severity === finding.severity ? finding : { ...finding, severity });
	}
	return kept;
}
