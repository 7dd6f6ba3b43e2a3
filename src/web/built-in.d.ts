// Put in by the build (`rolldown.config.ts`), since the page can fetch nothing.

declare const BUILT_VERSION: string;
/** The worker's script. */
declare const BUILT_WORKER: string;
/** The sample files in base64, by their paths under `input/`. */
declare const BUILT_SAMPLE: Readonly<Record<string, string>>;
