// What passes between the page and its workers.

type Program = "prover" | "checker";

interface Choice {
  /** A logic's name, or that of the matrix's file. */
  logic: string;
  /** The text of that file. */
  matrix?: string;
  /** What the user has renamed it to. */
  name?: string;
  /** Why the logic cannot be used. */
  fault?: string;
}

interface Typed extends Choice {
  text: string;
}

interface NamedLogic {
  name: string;
  description: string;
}

interface Matrix {
  values: string[];
  /** Each has the set for the left of a sequent, and that for the right. */
  designations: [string[], string[]][];
  tables: { name: string; arity: number; cells: string[][] }[];
}

interface Symbols {
  /** Each with the spaces or the bracket that its operands need. */
  connectives: string[];
  hasOrder: boolean;
}

/** Of the logic in use: that of the text's own tables, or else the chosen one. */
interface Vocabulary extends Symbols {
  /** A matrix's own name, or else that of its file, or "the matrix". */
  name: string;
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

interface Remarks {
  /** These point into the typed text. */
  placed: Remark[];
  notes: string[];
  isDoubtful: boolean;
}

/** What a file holds. */
interface Described {
  text: string;
  /** It is null unless the file states a logic. */
  logicName: string | null;
  hasClaims: boolean;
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

interface Progress {
  /** What the job is doing, in words. */
  stage?: string;
  outcomes?: (Outcome & { index: number })[];
  /** The index of the claim that the search turns to. */
  next?: number;
}

type GivenFile = { path: string } & (
  | { kind: "certificate" | "claims" | "other"; content: Uint8Array | File }
  | { kind: "unreadable"; fault: string }
);

interface CheckRequest {
  files: GivenFile[];
  strict: boolean;
  cutFree: boolean;
  explain: boolean;
}

interface CheckedLine {
  exit: number;
  text: string;
  certificate: string | null;
  claimId: string | null;
  /** The claim that the line is about, which stands in `claimsFile`. */
  claim: { name: string | null; line: number } | null;
  claimsFile?: string;
}

interface Checked {
  exit: number;
  lines: CheckedLine[];
  warnings: string[];
  /** Why claims files were refused. */
  errors: { claimsFile: string; text: string }[];
  /** How each claim is read, if that was asked for. */
  explanations: string[];
}

/** What a search has come to. */
interface Found {
  summary: string;
  /** Whether the answer is yes. It is null if that is unknown, or if the question has no yes. */
  isAsHoped: boolean | null;
  html: string;
  text: string;
  /** The name of each format, with the result in that format. */
  copies: [string, string][];
  /** `denied` names the claim that a matrix shows to be independent. */
  matrices: { denied: string | null; matrix: Matrix }[];
  remarks: Remarks;
  archive?: Uint8Array;
}

interface Calculus {
  logics: Choice[];
  rules: string;
}

type ShowRequest = Typed & View & { index: number; certificate: Uint8Array; format: string };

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

  logics(request: undefined): NamedLogic[];
  describe(request: { name: string; content: Uint8Array }): Described;
  readTables(request: { text: string; values: string[] }): { matrix: Matrix; notes: string[] };
  matrix(request: Choice): Matrix;
  caveat(request: Choice): string | undefined;
  vocabulary(request: Typed): Vocabulary;
  examples(request: Typed): { title: string; claim: string }[];
  showLogic(request: Typed): string;

  read(request: Typed): { claims: Heading[]; remarks: Remarks; awaitsAClaim: boolean };
  /** Gives each open claim one try, and sends the outcomes as its progress. */
  search(request: Typed & { open: number[]; milliseconds: number | undefined }): void;
  show(request: ShowRequest): string;
  showForPaper(request: ShowRequest): { text: string; isWhole: boolean };
  showChecked(request: { certificate: Uint8Array; claims: Uint8Array | undefined }): string;
  appendix(request: Typed & { certificates: Proved[]; format: string; verdicts: boolean }): string;
  archive(request: Typed & { certificates: Proved[] }): Uint8Array;
}

interface CheckerJobs {
  check(request: CheckRequest): Checked;
  explain(request: { claims: Uint8Array; line: number }): string;
  unpack(request: Uint8Array): { path: string; content: Uint8Array }[];
}
