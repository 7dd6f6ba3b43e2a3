/** Where the manual lists the rulebook's problems. The web page never shows them. */
export const RULEBOOK_LIST = { list: "docs/rulebook/problems.md", areOnPage: false };
