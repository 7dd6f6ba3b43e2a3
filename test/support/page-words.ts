// What may not appear on the page or in a stored report, whose reader may never have seen a terminal.

/** An option, a field's code, or a command. */
export const TERMINAL_WORDS =
  /(^|[\s(])--|\b[a-z]+_[a-z]+\b|bax-cra (convert|dry-run|reconcile|verify|inspect|explain|compare|terms|pack|roll-call)\b|\b(the|same|your|la|même|votre) commande?\b/;

/** The problems that only the command can have. The page writes to no disk, signs nothing, and has no such options. */
export const COMMAND_ONLY = [
  ...["usage", "option-missing", "not-convertible", "strict-warnings", "verdict-incomplete", "fingerprint-differs"],
  ...["option-repeated", "option-dash", "option-empty", "option-conflict"],
  ...["where-not-found", "column-not-found", "account-unused"],
  ...["folder-occupied", "folder-touched", "folder-is-top", "folder-in-use", "folder-unsigned", "folder-in-source"],
  ...["parent-unwritable", "file-in-use", "current-folder-gone", "system-failed", "interrupted", "amendment-of-breaks"],
];
