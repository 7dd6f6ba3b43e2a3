// Writing a folder, and failures of the machine.
import type { None } from "./common-facts.js";

export interface MachineFacts {
  "folder-occupied": None;
  "folder-touched": None;
  "system-failed": { code: string; detail: string };
  interrupted: None;
  "internal-error": { detail: string };
}
