/** All of `runeglot/config` but `loadProject`, which hands these to the config file that it runs. */
export type { Entry, EntryState } from '../catalog/entry.js';
export type {
	EntryField,
	FileProblem,
	Format,
	FormatContext,
	ReadResult,
	RelatedFile,
	RelatedFiles,
	WrittenEntry
} from '../catalog/format.js';
export type { CheckOptions } from '../tasks/check/check.js';
export type { Finding, FindingCode, Severity } from '../catalog/finding.js';
export { compileCatalogs, type CompileOptions, type CompileResult } from '../compile/compile.js';
export type { MoveResult } from '../tasks/edit/move.js';
export type { EntryChange } from '../tasks/edit/put.js';
export type { ExportedFile, ExportOptions } from '../tasks/exchange/export.js';
export type { ImportOptions, ImportResult } from '../tasks/exchange/import.js';
export type { ImportAllResult } from '../tasks/exchange/import-all.js';
export type { ExtractOptions, ExtractResult } from '../tasks/extract/extract.js';
export { builtInFormats } from '../formats/index.js';
export { defineConfig, type Config } from './config.js';
export type { CatalogConfig } from '../project/options/options.js';
export { ProjectError, type ProjectErrorCode } from '../catalog/project-error.js';
export type { Pipeline, PipelineContext, Project, ResolvedConfig } from './project.js';
export type { ProjectFile } from '../tasks/open-project.js';
export type { ScannedFile } from '../project/sources.js';
export type { ProjectEntry, ProjectProblem } from '../project/store.js';
export type { FileChange } from '../project/save/save.js';
export type {
	Alias,
	InlineMessage,
	KeyUse,
	ModuleImport,
	ScanContext,
	Scanner,
	ScanProblem,
	ScanResult,
	Span,
	UnreadableKey
} from '../scan/scanner.js';
export type { KeyStats, LocaleStats, Stats } from '../tasks/stats/stats.js';
export { approve, type ApproveOptions, type ApproveResult } from '../translate/approve.js';
export { BatchError } from '../translate/batch-error.js';
export { deepl, type DeepLOptions } from '../translate/deepl/index.js';
export { openai, type OpenAIOptions } from '../translate/openai/index.js';
export type { SkippedMessage, TranslateResult } from '../translate/result.js';
export type {
	MessageToTranslate,
	TranslationBatch,
	TranslationReply,
	TranslationService
} from '../translate/service.js';
export type { TranslateConfig } from '../translate/settings.js';
export { translate, type TranslateOptions } from '../translate/translate.js';
