// yargs asks for the current folder as it loads, and would crash if that is gone, before `run.ts` could say so.

import { isCurrentFolderGone } from "../node/process.js";

if (isCurrentFolderGone()) process.cwd = () => "/";
