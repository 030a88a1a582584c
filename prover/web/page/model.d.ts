// The page's state, and the plans from which its parts are made.

type Tone = "" | "good" | "warning" | "error";

interface Field {
  text: string;
  /** Whether the page has put it there, and the user has not touched it. */
  isExample: boolean;
}

type FieldName =
  "claims" | "comparedClaims" | "target" | "axioms" | "rules" | "inRules" | "pastedTables";

interface EarlierText {
  field: FieldName;
  text: string;
  /** The key of the logic in which claims were proved. */
  logic?: string;
}

/** A change of a logic that the user may want undone. */
interface Loss {
  description: string;
  before: OwnLogic;
  /** The grid as the change has left it. It is absent if the logic was removed. */
  after?: Grid;
}

/** The indices of the values that it allows, or else the text that names none. */
type Cell = number[] | string;

interface GridTable {
  name: string;
  arity: number;
  /** The last operand changes fastest. */
  cells: Cell[];
}

interface Grid {
  /** There is one designated set, or one for each side of a sequent, or one for each degree. */
  designation: "one" | "sides" | "degrees";
  /** `isIn` says for each of those sets whether it has the value. */
  values: { name: string; isIn: boolean[] }[];
  tables: GridTable[];
}

/** It is kept as it was opened, so that its claims have the ids that the command gives them. */
interface LogicFile {
  name: string;
  text: string;
  /** What the logic was called before the user could rename it. */
  nameOfLogic: string;
}

type OwnLogic = { key: string; name: string } & ({ grid: Grid } | { file: LogicFile });

/** The logic in which the text of Prove was last read. */
interface Language {
  choice: Choice;
  vocabulary: Vocabulary;
}

/** Stored states must stay readable, so a part may be added here, but none may change its shape. */
interface State extends Record<FieldName, Field> {
  tab: string;
  ownLogics: OwnLogic[];
  earlierTexts: EarlierText[];

  /** This and the other strings that stand for logics are keys. */
  logic: string;
  /** The id of the entry of the browser's history that `claims` belongs to. */
  historyEntry: string;
  files: GivenFile[];
  strict: boolean;
  cutFree: boolean;
  explain: boolean;
  comparedLogics: string[];
  definedIn: string;
  using: string;
  /** It is empty if no tables are kept. */
  keptLogic: string;
  maxValues: string;
  goal: string;
  rulesLogic: string;
  shownLogic: string;

  // These parts are not stored.
  losses: Loss[];
  namedLogics: NamedLogic[];
  language: Language | undefined;
  isGuideOpen: boolean;
  linkFault: string;
  /** The number of drops whose files are still being read. */
  pendingReads: number;
}

interface HistoryEntry {
  id: string;
  content: Field;
  key: string;
  /** It serves if the logic with that key is gone. */
  choice: Choice;
}

/** A file that was dropped or chosen, or else why there is none. */
type Offered = { path: string } & ({ file: File } | { fault: string });

/** One text of Prove that has been read, and what has come of its claims so far. */
interface Session {
  typed: Typed;
  claims: Claim[];
  isDoubtful: boolean;
  /** What each open claim gets in the current round. */
  milliseconds: number;
}

interface Exportable extends Session {
  selected: number;
  view: View;
  signal: AbortSignal;
}

interface JobOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface TaskPlan<Question> {
  /** Gives all of the state on which the result depends. */
  ask(): Question;
  /** Is called for each new question, once the result of the last one is withdrawn. */
  onQuestion(wasWorking: boolean): unknown;
  onStop(): void;
  /** The words before an error in the status. */
  noResult: string;
  /** Whether a withdrawn result stays in faint type until the next one comes. */
  fades?: boolean;
}

interface SearchPlan<Question> {
  /** The field in which remarks are marked. */
  editor: import("./field/editor.js").Editor;
  ask(): Question;
  /** The search of each button, by the button's id. */
  buttons: Record<string, (question: Question, options: JobOptions) => Promise<Found>>;
  /** Gives what stands above the result. */
  more?(found: Found): HTMLElement[];
}

interface PickerPlan {
  id: string;
  label?: string;
  /** The label of the option that chooses no logic, if there is such an option. */
  none?: string;
  chosen(): string;
  choose(key: string): void;
  labelOfSix?(): string | undefined;
}
