import { untrack } from 'svelte';
import { checkMessage, type MessageFinding } from '../../../../runtime/core/check/index.js';
import { withSeverities } from '../../../project/options/severity.js';
import { ask } from '../../client.js';
import type {
	Cell,
	FiledTranslation,
	Message,
	Overview,
	Seen,
	Translation
} from '../../protocol.js';
import { drafts } from '../drafts.js';

/** What an editing works with. Each is asked anew, since the files can change under it. */
export interface Subject {
	message(): Message;
	overview(): Overview;
	/** Takes the message as it is after a change, or loads it again. */
	update(message?: Message): Promise<void>;
}

/** The work on one locale's text of one message. */
export class Editing {
	readonly cell: Cell;
	readonly #subject: Subject;
	#lastSeen: Message;
	/** Why the last action failed. */
	failure: string | undefined = $state();
	suggestion: string | undefined = $state();
	isSaving = $state(false);
	isAsking = $state(false);

	constructor(cell: Cell, subject: Subject) {
		this.cell = cell;
		this.#subject = subject;
		this.#lastSeen = untrack(subject.message);
	}

	/** A reply can come when the user has gone on to another message. */
	get #message(): Message {
		const message = this.#subject.message();
		if (message.key === this.cell.key) this.#lastSeen = message;
		return this.#lastSeen;
	}

	get source(): Translation {
		return this.#message.translations[0];
	}

	get saved(): FiledTranslation {
		const { translations } = this.#message;
		return translations.find(({ locale }) => locale === this.cell.locale)!;
	}

	get isSource(): boolean {
		return this.cell.locale === this.source.locale;
	}

	/** Whether there is a source to translate, and this is not it. */
	get isTranslation(): boolean {
		return !this.isSource && this.source.text !== null;
	}

	get isWrittenInCode(): boolean {
		return this.isSource && this.#message.isInCode;
	}

	get isReadOnly(): boolean {
		if (this.saved.readOnlyFormat) return true;
		return this.isSource ? this.isWrittenInCode : !this.isTranslation;
	}

	get text(): string {
		return drafts.get(this.cell)?.text ?? this.saved.text ?? '';
	}

	set text(typed: string) {
		const { base } = drafts.get(this.cell) ?? { base: this.saved.text };
		// A textarea turns every line end into a line feed.
		const text = base?.includes('\r\n') ? typed.replace(/\r?\n/g, '\r\n') : typed;
		if (text === (this.saved.text ?? '')) drafts.drop(this.cell);
		else drafts.set({ ...this.cell, text, base });
		this.failure = undefined;
	}

	get isChanged(): boolean {
		return this.text !== (this.saved.text ?? '');
	}

	/** Whether the saved text has changed since the typing began. */
	get isInConflict(): boolean {
		return this.isChanged && drafts.get(this.cell)!.base !== this.saved.text;
	}

	get needsApproval(): boolean {
		const { state, isMachine } = this.saved;
		// The marks are in the state file, so a text can be approved where it cannot be changed.
		const isInCatalog = this.isSource ? !this.isWrittenInCode : this.isTranslation;
		return isInCatalog && (state === 'review' || state === 'stale' || isMachine);
	}

	/** What `check` would find in the text. */
	readonly findings: MessageFinding[] = $derived.by(() => {
		if (!this.text) return [];
		const overview = this.#subject.overview();
		const source = this.isSource ? undefined : (this.source.text ?? undefined);
		const { locale } = this.cell;
		const found = checkMessage(this.text, { locale, source, formats: overview.formats });
		// As in `check`, only a source in a catalog is suspected of quoting a placeholder by mistake.
		const isSuspect = this.isSource && !this.isWrittenInCode;
		const meant = found.filter(({ code }) => isSuspect || code !== 'quoted-placeholder');
		return withSeverities(overview, meant);
	});

	get hasError(): boolean {
		return this.findings.some(({ severity }) => severity === 'error');
	}

	revert(): void {
		drafts.drop(this.cell);
		this.failure = undefined;
	}

	/** Saves a changed text, or approves one that awaits it. Resolves to whether all is done. */
	async commit(): Promise<boolean> {
		if (this.isSaving) return false;
		if (!this.isChanged && !this.needsApproval) return true;
		if (this.isChanged && this.isReadOnly) return false;
		if (this.hasError) return this.#refuse('Not saved, since the text has an error.');
		if (this.isInConflict) return this.#refuse('Not saved. Choose one of the two texts first.');

		const { text } = this;
		const seen: Seen = { ...this.cell, base: this.saved.text, source: this.source.text };
		this.isSaving = true;
		this.failure = undefined;
		try {
			const message = await (this.isChanged
				? ask('save', { ...seen, text })
				: ask('approve', seen));
			return await this.#takeSaved(message, text);
		} catch (error) {
			await this.#subject.update();
			return this.#refuse((error as Error).message);
		} finally {
			this.isSaving = false;
		}
	}

	/** Saves the draft over the text that came in meanwhile, which the user has now seen. */
	overwrite(): Promise<boolean> {
		drafts.set({ ...this.cell, text: this.text, base: this.saved.text });
		return this.commit();
	}

	/** A suggestion fills an empty field, and is otherwise shown beside it. */
	async suggest(): Promise<void> {
		if (this.isAsking || this.isSource || this.isReadOnly) return;
		this.isAsking = true;
		this.failure = undefined;
		try {
			const { text } = await ask('suggest', this.cell);
			if (this.text) this.suggestion = text;
			else this.text = text;
		} catch (error) {
			this.failure = (error as Error).message;
		} finally {
			this.isAsking = false;
		}
	}

	async #takeSaved(message: Message, sent: string): Promise<boolean> {
		const typed = drafts.get(this.cell)?.text ?? sent;
		// A format may spell the saved text in its own way.
		const { text: base } = message.translations.find(({ locale }) => locale === this.cell.locale)!;
		if (typed === sent) drafts.drop(this.cell);
		else drafts.set({ ...this.cell, text: typed, base });
		await this.#subject.update(message);
		return typed === sent;
	}

	#refuse(reason: string): false {
		this.failure = reason;
		return false;
	}
}
