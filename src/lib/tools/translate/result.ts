import type { FileChange } from '../project/save/save.js';

export interface MessageName {
	locale: string;
	key: string;
}

export interface SkippedMessage extends MessageName {
	reason: string;
}

export interface TranslateResult {
	/** The name of the service. */
	service: string;
	/** What there was to send, for each locale that had any. */
	planned: { locale: string; messages: number; characters: number }[];
	translated: MessageName[];
	/** What has no valid translation. Nothing was written for these. */
	failed: SkippedMessage[];
	/** What was left alone because a person wrote it, or changed it during the run. */
	kept: SkippedMessage[];
	/** How many messages were left out because a regional locale takes them from its language. */
	inherited: number;
	/** How many were not dealt with, since the run was interrupted or was a dry run. */
	remaining: number;
	changes: FileChange[];
}
