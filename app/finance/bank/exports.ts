export type { BankAccountData } from './details/bank_account_controller.js'
export { type BankDetails, bankDetails } from './details/bank_details.js'
export { saveBankAccount } from './details/save_bank_account.js'
export { default as BankLine, type BankLineStatus } from './lines/bank_line.js'
export type { BankLineData } from './lines/bank_line_list.js'
export {
  type Credit,
  lockBankLines,
  newLinesIn,
  saveLines,
  type Statement,
} from './lines/new_lines.js'
export { matchLine, setAside } from './matching/match_line.js'
export type { BankMatch, MatchReason } from './matching/matcher.js'
export { bankModule } from './module.js'
