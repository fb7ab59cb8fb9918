import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { translate, type ImportResult, type Project } from 'runeglot/config';
import { expect, test } from 'vitest';
import { scratch } from '../../support/scratch-project.js';
import { killedAt } from '../project/interruption.js';

const KEYS = ['a', 'b'];
const FORMATS = ['json', 'po', 'xliff', 'csv'];

const key = fc.constantFrom(...KEYS);
const file = fc.nat(2);
const action = fc.oneof(
	fc.record({ does: fc.constantFrom('edit', 'edit', 'editSource'), key }),
	fc.record({ does: fc.constant('export'), format: fc.constantFrom(...FORMATS) }),
	fc.record({ does: fc.constant('fillIn'), file, key }),
	{ weight: 2, arbitrary: fc.record({ does: fc.constant('import'), file }) },
	fc.record({ does: fc.constantFrom('translate', 'changeCheckout') })
);
const step = fc.record({ action, killAt: fc.option(fc.nat(12), { nil: undefined, freq: 2 }) });

/** A developer, a service and a translator at work on German. Every text that they write is new. */
function office() {
	let serial = 0;
	const service = {
		name: 'machine',
		translate: async ({ messages }) => messages.map(() => `machine${serial++}x`)
	};
	const project = scratch({}, { translate: { service } });
	/** The newest first: what each holds now, what of that was typed, and all that it has shown. */
	let files = [];

	const germanOf = async () => {
		const entries = (await project.load()).entries('de');
		return Object.fromEntries(KEYS.map((key) => [key, entries.get(key)?.text]));
	};
	const fileAt = (index: number) => files[index % files.length];

	const actions = {
		edit: ({ key }) => project.edit((each) => each.set('de', key, `person${serial++}x`)),
		editSource: ({ key }) => project.edit((each) => each.set('en', key, `Source ${serial++}`)),
		translate: async () => translate(await project.load()),
		changeCheckout: () => rmSync(project.path('.runeglot'), { recursive: true, force: true }),
		async export({ format }) {
			const texts = await germanOf();
			const [sent] = await project.edit((each) => each.export({ format, locales: ['de'] }));
			const content = Buffer.from(sent.content).toString();
			files.unshift({ ...sent, content, texts, typed: {}, shown: new Set(Object.values(texts)) });
		},
		fillIn({ file: index, key }) {
			const file = fileAt(index);
			if (!file?.texts[key]) return;
			const text = `person${serial++}x`;
			file.content = file.content.replace(file.texts[key], text);
			file.texts[key] = file.typed[key] = text;
			file.shown.add(text);
		},
		import: ({ file: index }) =>
			fileAt(index) &&
			project.edit((each: Project) => each.import(fileAt(index).name, fileAt(index)))
	};

	return {
		reset() {
			rmSync(project.root, { recursive: true });
			project.write({
				'locales/en.json': { a: 'First', b: 'Second' },
				'locales/de.json': { a: `person${serial++}x` }
			});
			files = [];
		},
		germanOf,
		fileAt,
		english: () => project.read('locales/en.json'),
		async run({ action, killAt }) {
			let result;
			const work = async () => void (result = await actions[action.does](action));
			if (killAt === undefined || action.does === 'changeCheckout') await work();
			else if (await killedAt(killAt, project.root, work)) return { result, wasKilled: true };
			return { result, wasKilled: false };
		}
	};
}

const mentions = ({ findings, replaced }: ImportResult, text: string) =>
	JSON.stringify([findings, replaced]).includes(text);

test('every text that a person wrote is still there, was revised by one who saw it, or was reported', async () => {
	const { reset, run, germanOf, fileAt, english } = office();
	const seen = { conflict: 0, kept: 0, imported: 0, killed: 0 };

	await fc.assert(
		fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 16 }), async (steps) => {
			reset();
			/** The texts that have been in the project. */
			const known = new Set<string>();
			let before = await germanOf();
			for (const step of steps) {
				const { action } = step;
				const source = english();
				const file = action.does === 'import' ? fileAt(action.file) : undefined;
				const { result, wasKilled } = await run(step);
				const after = await germanOf();
				if (wasKilled) seen.killed++;
				if (action.does !== 'editSource') expect(english()).toBe(source);

				for (const key of KEYS) {
					const [old, now] = [before[key], after[key]];
					known.add(old);
					const isOwnEdit = action.does === 'edit' && action.key === key;
					if (old?.startsWith('person') && now !== old && !isOwnEdit) {
						expect(file, `${action.does} replaced ${old}`).toBeDefined();
						const wasRevised = file.shown.has(old) && now === file.typed[key];
						expect(wasRevised || mentions(result, old), `${old} is lost`).toBe(true);
					}
					const typed = file?.typed[key];
					if (typed && !known.has(typed) && !wasKilled) {
						expect(now === typed || mentions(result, typed), `${typed} is lost`).toBe(true);
					}
				}
				if (file) {
					seen.conflict += result.rejected.length;
					seen.kept += result.kept.length;
					seen.imported += result.imported.length;
				}
				before = after;
			}
		}),
		{ seed: 16, numRuns: 60 }
	);
	expect(Object.entries(seen).filter(([, count]) => count === 0)).toEqual([]);
});
