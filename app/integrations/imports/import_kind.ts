import type {
  Choice,
  ColumnChoice,
  DateOrder,
  DecimalMark,
  Permission,
  SourceFile,
  Table,
  TableColumn,
} from '#shared'
import type { Finding, Note } from './findings.js'

export const IMPORT_KINDS = [
  'ROSTER',
  'CLOSURES',
  'BANK',
  'BALANCES',
  'QUESTIONS',
  'COURSE',
] as const
export type ImportKindName = (typeof IMPORT_KINDS)[number]

/** The user's answers and choices. A kind ignores those that are not its own. */
export type ImportOptions = {
  encoding?: string
  dateOrder?: DateOrder
  decimalMark?: DecimalMark
  columns?: ColumnChoice[]
  /** Left out, it is on when every enrolment in the file has ended. */
  enrolFromToday?: boolean
  skipProblems?: boolean
}

/** How many of each kind of record, by its plural: `{ students: 8 }`. */
export type Counts = Record<string, number>

export type ImportResult = {
  /** What the files were recognised as. */
  format: string
  created: Counts
  updated: Counts
  unchanged: Counts
  problems: Finding[]
  notes: Note[]
  /** For a bank statement: all the money that came in, new or not. The centre's currency is first. */
  credits?: { currency: string; count: number; total: number; totalText: string }[]
  /** For opening balances: the sums of the new ones. */
  balances?: { owed: number; credit: number }
  /** For a cartridge: its course, once that exists. */
  courseId?: string
}

export type Change = { action: 'CREATE' | 'UPDATE'; record: string; name: string; detail: string }

export type MatchedTable = {
  file: string
  columns: (TableColumn & { example: string })[]
  fields: { name: string; label: string; repeats: boolean }[]
}

export type ImportPreview = ImportResult & {
  /** Until it is answered, nothing can be planned. */
  question: { option: string; file: string; row: number; message: string; choices: Choice[] } | null
  /** The tables whose columns the user may match differently. */
  tables: MatchedTable[]
  /** Whether the rows with problems can be downloaded as a file of their own. */
  isOneTable?: boolean
  changes: Change[]
  endedEnrolments: { count: number; enrolFromToday: boolean } | null
}

export type Plan = {
  preview: ImportPreview
  /** If there is just one, and some of its rows can be imported without the rest. */
  soleTable?: Table
  /** Writes what the preview shows. Runs in the transaction that made the plan. */
  apply(report: (fraction: number) => Promise<void>): Promise<void>
}

/** An upload, which may be too large to hold in memory. */
export type FileOnDisk = { name: string; size: number; path: string }

export type ImportFile = SourceFile | FileOnDisk

/** Writes nothing. Throws an `Ambiguity` to ask the user. */
type Planner<File> = (files: File[], options: ImportOptions) => Promise<Plan>

/** All that differs from one kind of import to another. */
export type ImportKind = {
  /** Besides `imports.run`. Those without it do not see imports of this kind either. */
  needs: Permission
  /** For a kind that reads tables. */
  template?: { headers: string[]; rows: string[][] }
  /** For any other kind: small files to start from, by name. */
  examples?: Record<string, () => string | Promise<Buffer>>
  /** Refuses files by their sizes, before they are read. By default, by the limits on tables. */
  requireWithinLimits?(sizes: number[]): void
  /** Takes the locks that keep a plan true until it is applied. */
  lock(): Promise<void>
} & (
  | { plan: Planner<SourceFile> }
  /** For a kind whose files are large, and which reads only the parts that it needs. */
  | { planInParts: Planner<ImportFile> }
)
