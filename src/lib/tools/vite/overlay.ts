import { resolve } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { Finding } from '../catalog/finding.js';
import { describeFindings, fallsBack, type Verdict } from '../compile/verdict.js';

// Without the line, which an edit elsewhere in the file changes.
const identify = ({ file, key, message }: Finding): string => [file, key, message].join('\n');

/**
 * Tells a developer what is wrong. The terminal gets each finding once. Vite's overlay gets what
 * would fail a build, and the translations that have been broken since the server started.
 */
export class Overlay {
	readonly #server: ViteDevServer;
	readonly #root: string;
	#verdict: Verdict = { errors: [], warnings: [] };
	#inherited?: Set<string>;
	#isOpen = false;

	constructor(server: ViteDevServer, root: string) {
		this.#server = server;
		this.#root = root;
		server.ws.on('connection', () => this.#show());
	}

	/** @param isCovered Whether a finding would be in this verdict if it still held. */
	update({ errors, warnings }: Verdict, isCovered: (finding: Finding) => boolean): void {
		const old = this.#verdict;
		const known = new Set([...old.errors, ...old.warnings].map(identify));
		const fresh = [...errors, ...warnings].filter((finding) => !known.has(identify(finding)));
		if (fresh.length) this.#server.config.logger.warn(`[runeglot]\n${describeFindings(fresh)}`);

		const kept = (findings: Finding[]): Finding[] => findings.filter((each) => !isCovered(each));
		this.#verdict = {
			errors: [...errors, ...kept(old.errors)],
			warnings: [...warnings, ...kept(old.warnings)]
		};
		this.#inherited ??= new Set(warnings.map(identify));
		this.#show();
	}

	#show(): void {
		const { errors, warnings } = this.#verdict;
		const broken = warnings.filter(
			(each) => fallsBack(each) && !this.#inherited!.has(identify(each))
		);
		const findings = [...errors, ...broken];
		if (!findings.length && !this.#isOpen) return;
		this.#isOpen = findings.length > 0;

		const { ws } = this.#server;
		// An update closes the overlay. It would also reload the page, were it the page's first.
		ws.send({ type: 'update', updates: [] });
		if (!this.#isOpen) return;
		const file = resolve(this.#root, findings[0].file);
		const loc = { file, line: findings[0].line ?? 1, column: 1 };
		const message = describeFindings(findings);
		ws.send({ type: 'error', err: { plugin: 'runeglot', message, stack: '', id: file, loc } });
	}
}
