// What passes between the page and its workers.

type Program = "prover" | "checker";
type Tone = "" | "good" | "warning" | "error";

interface Choice {
  /** A logic's name, or that of the matrix's file. */
  logic: string;
  /** The text of that file. */
  matrix?: string;
}

interface Typed extends Choice {
  text: string;
}

/** Of the logic in use: that of the text's own tables, or else the chosen one. */
interface Vocabulary {
  /** Each with the spaces or the bracket that its operands need. */
  connectives: string[];
  /** A matrix's own name, or else that of its file, or "the matrix". */
  name: string;
  /** The name of the chosen logic, whether or not the text has tables. */
  chosenName: string;
  hasOrder: boolean;
  isSix: boolean;
  /** As lines of a claims file; empty if the logic is the chosen one. */
  ownTables: string;
}

/** How the reader has chosen to see evidence. */
interface View {
  compact: boolean;
  inGsix: boolean;
}

interface Remark {
  kind: "error" | "warning" | "note";
  line: number;
  /** In `text`, counting characters from 1. */
  column: number;
  text: string;
  message: string;
  help: string;
}

interface Proved {
  valid: boolean;
  asClaimed: boolean;
  fileName: string;
  certificate: Uint8Array;
}

interface Heading {
  name: string | null;
  statement: string;
  isInSix: boolean;
}

interface Outcome {
  proved?: Proved;
  refusal?: string;
}

type Claim = Heading & Outcome;

/** A search sends its report, then all headings in order, and then outcomes in any order. */
interface Progress {
  report?: { count: number; remarks: Remark[]; notes: string[]; isDoubtful: boolean };
  /** What a search for a matrix is doing. */
  stage?: string;
  headings?: Heading[];
  outcomes?: (Outcome & { index: number })[];
}

/** One text, and what has come of it so far. */
interface Session {
  typed: Typed;
  claims: Claim[];
  selected: number;
  /** Of the claims, once the text has been read. */
  count?: number;
  isDoubtful?: boolean;
  /** Why the search has ended early. */
  failure?: string;
}

interface CheckedLine {
  exit: number;
  text: string;
  certificate: string | null;
  claimId: string | null;
}

interface Checked {
  /** How each claim is read, if that was asked for. */
  explanations: string[];
  exit: number;
  lines: CheckedLine[];
  warnings: string[];
  error: string | null;
}

/** What a comparison, or the search for a definition or a matrix, has come to. */
interface Found {
  /** A table; empty unless it is a comparison. */
  html: string;
  /** That table as LaTeX, or else the definition or the claims file. */
  text: string;
  warnings: string[];
  archive?: Uint8Array;
}

/** A user's rules, with at most one logic, and the format of what is to be shown. */
interface Calculus {
  logics: Choice[];
  rules: string;
  format: string;
}

interface ProverJobs {
  compare(request: { logics: Choice[]; claims: string }): Found;
  define(request: { logics: Choice[]; target: string; using: string[] }): Found;
  find(request: {
    logics: Choice[];
    claims: string;
    maxValues: number;
    independent: boolean;
    all: boolean;
  }): Found;
  referee(request: Calculus): Found;
  inRules(request: Calculus & { text: string; isADerivation: boolean }): Found;
  logics(request: undefined): { name: string; description: string }[];
  decode(request: File[]): string[];
  vocabulary(request: Typed): Vocabulary;
  examples(request: Typed): { title: string; claim: string }[];
  showLogic(request: Typed): string;
  search(request: Typed): true;
  show(request: Typed & View & { index: number; certificate: Uint8Array; format: string }): string;
  showAlone(request: File): string;
  appendix(request: Typed & { certificates: Proved[]; format: string; verdicts: boolean }): string;
  archive(request: Typed & { certificates: Proved[] }): Uint8Array;
}

interface CheckerJobs {
  check(request: {
    certificates: Map<string, File>;
    claimsFile?: [string, File];
    strict: boolean;
    cutFree: boolean;
    explain: boolean;
  }): Checked;
}

type Jobs = ProverJobs & CheckerJobs;
