// What can go wrong. docs/reference/protocol.md lists the kinds, and the page adds two.

/** @typedef {"input" | "unsolvable" | "time" | "memory" | "unsuited" | "denied" | "taken" | "busy" | "internal" | "unreachable" | "cancelled"} ProblemKind */
/** @typedef {{kind: ProblemKind, key: string, values?: Record<string, any>, message?: string, file?: string, line?: number, hint?: {key: string, values?: Record<string, any>}}} Problem */

/** Its message is for a page that could not even fetch its strings. @type {Problem} */
export const UNREACHABLE = {
  kind: "unreachable",
  key: "page.unreachable",
  message: "The server does not answer.",
};

/** @param {string} key @param {Partial<Problem>} more @returns {Problem} */
export const inputProblem = (key, more = {}) => ({ kind: "input", key, ...more });

/** Whether the same request may succeed later. @param {Problem | undefined} problem */
export const isPassing = (problem) =>
  ["unreachable", "busy", "internal"].includes(problem?.kind ?? "");
