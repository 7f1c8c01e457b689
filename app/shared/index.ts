export {
  type ApprovalKind,
  type ApprovalRequest,
  type ProposedChange,
  requestApproval,
} from './approvals/approvals.js'
export { lockTutorComplaint, type TutorComplaint } from './approvals/tutor_complaints.js'
export { audit, type AuditDescription, auditNow } from './audit/audit.js'
export { withoutSecrets } from './audit/secrets.js'
export { backups } from './backups/backups.js'
export { type Aggregate, cached } from './cache/cached.js'
export {
  type Actor,
  type AmbientCentre,
  currentContext,
  type Source,
  SOURCES,
  withContext,
  withNewContext,
} from './context/context.js'
export { migrate } from './database/migrate.js'
export { migrationState } from './database/migrations.js'
export { presence } from './database/presence.js'
export {
  lockEverywhere,
  lockInCentre,
  nextNumber,
  preparedSystemSql,
  rewritingHistory,
  sql,
  systemSql,
} from './database/sql.js'
export { afterCommit, transaction } from './database/transaction.js'
export type { Events } from './events/catalogue.js'
export { ATTENDANCE_STATUSES, type AttendanceStatus } from './events/payloads/timetable_events.js'
export { deliverWaiting } from './events/deliver.js'
export { latestOnly } from './events/latest_only.js'
export { type Listener, listener } from './events/listener.js'
export { publish } from './events/publish.js'
export { deleteBytes, deleteStoredFile } from './files/delete_file.js'
export { storageUse } from './files/limits.js'
export { judgeFile } from './files/judge_file.js'
export {
  type FileData,
  fileData,
  readStoredFile,
  sendStoredFile,
  signedFileUrl,
} from './files/read_file.js'
export { storeFile, type Upload, uploadIn } from './files/store_file.js'
export { default as StoredFile } from './files/stored_file.js'
export type { Check } from './health/check.js'
export { runChecks } from './health/health.js'
export { asRefusal } from './http/as_refusal.js'
export { type Answer, answer, type Failure, type Page, type PageMeta } from './http/envelope.js'
export { enumValue } from './http/enum_value.js'
export { findReachable, findReferenced } from './http/find_referenced.js'
export { idempotently } from './http/idempotency.js'
export { limitFailures, spend } from './http/rate_limit.js'
export {
  conflict,
  type FieldProblem,
  forbidden,
  invalid,
  notFound,
  notSignedIn,
  Refusal,
  refusedAt,
  requireVersion,
} from './http/refusals.js'
export {
  API_BASE,
  declareRoutesOf,
  route,
  type RouteRule,
  routeRule,
  ruleOf,
} from './http/routes.js'
export {
  type FailedJob,
  failedJobs,
  type QueueState,
  queueState,
  retryFailedJobs,
} from './jobs/failed_jobs.js'
export { JobRunner } from './jobs/job_runner.js'
export { runSchedule, type Schedule } from './jobs/schedule.js'
export { exportRows, sendRows } from './lists/export_rows.js'
export { filter } from './lists/filters.js'
export { List, type Query } from './lists/list.js'
export { readingFrom } from './lists/reading_from.js'
export { hearSignals } from './live/hear_signals.js'
export { type Channel, type Signal, signal } from './live/signal.js'
export type {
  AttachedFile,
  Attachment,
  MessageDeclaration,
  MessageValues,
  Notice,
} from './messages/declaration.js'
export { unseal } from './messages/sealing.js'
export { declaredMessage, isMailConfigured, notify, sendMail } from './messages/send.js'
export { startMetrics } from './metrics/start_metrics.js'
export {
  type CentreSettings,
  type Grant,
  type ModuleDeclaration,
  type Permission,
  type Plan,
  PLANS,
  type Setting,
} from './modules/declarations.js'
export type { PersonalData, PersonalPart } from './modules/personal_data.js'
export { featuresOf, isAvailable, isOn } from './modules/features.js'
export { registry } from './modules/registry.js'
export { sharedModule } from './modules/shared_module.js'
export { currencyDecimals, isCurrency } from './money/currencies.js'
export { hasMoney, requireNoMoney } from './money/fixed_currency.js'
export { formatMoney, majorUnits, MAX_AMOUNT, priceLine } from './money/money.js'
export { LAYOUT_START } from './pdf/layout.js'
export { overlayPdf } from './pdf/overlay_pdf.js'
export { RestingThread } from './threads/resting_thread.js'
export { addressProblem } from './outbound/address_guard.js'
export { type Posted, postOutside } from './outbound/post_outside.js'
export type { PdfBlock, PdfCell, PdfDocument } from './pdf/pdf_document.js'
export { type OpenPdf, openPdf } from './pdf/read_pdf.js'
export type { PageImage, PageSize } from './pdf/reader_thread.js'
export { renderLayout, renderPdf, sendPdf, usualPaper } from './pdf/render_pdf.js'
export { concealedIds, withoutConcealed } from './permissions/concealed.js'
export {
  can,
  grantedReach,
  permissionsOf,
  reachOf,
  type ReachRules,
  type Standing,
  withinReach,
} from './permissions/reach.js'
export {
  type Holder,
  isFamilyRole,
  outranks,
  type Reach,
  type ReachName,
  type Role,
  ROLE_TEMPLATES,
  ROLES,
  type RoleTemplate,
  TEMPLATE_ROLES,
} from './permissions/roles.js'
export {
  findRecord,
  findRecords,
  type FoundRecord,
  foundRecord,
  loadRecords,
  reachableRecords,
} from './records/find_records.js'
export { type RecordKind, recordKind, type RecordType } from './records/record_kind.js'
export { storePicture } from './rich_text/pictures.js'
export { cleanRichText, plainText, richText, showRichText } from './rich_text/rich_text.js'
export { Ambiguity, type Choice } from './tables/ambiguity.js'
export { type Column, column } from './tables/columns.js'
export { decodeText, type SourceFile } from './tables/decode_text.js'
export { isArchive, readArchive } from './tables/read_archive.js'
export { DATE_ORDERS, type DateOrder, readDate, settleDateOrder } from './tables/read_dates.js'
export { type DecimalMark, readNumber, settleDecimalMark } from './tables/read_numbers.js'
export { readSheets, requireWithinLimits } from './tables/read_sheets.js'
export type { Sheet } from './tables/sheet.js'
export {
  type ColumnChoice,
  headerKey,
  Table,
  type TableColumn,
  type TableField,
  type TableFields,
  type TableRow,
} from './tables/table.js'
export { TABLE_LIMITS, unreadable } from './tables/table_limits.js'
export { asPlainText, writeTable } from './tables/write_table.js'
export { currentActor, currentCentre, inCentre } from './tenancy/current_centre.js'
export { setting } from './tenancy/settings.js'
export { tenantModel } from './tenancy/tenant_model.js'
export {
  addDays,
  asOf,
  dateAt,
  instantAt,
  isCalendarDate,
  isTimeZone,
  now,
  today,
} from './time/calendar.js'
export { formatDate, formatInstant } from './time/format.js'
export {
  type CohortFact,
  type MarkFact,
  type MembershipFact,
  type PeriodFact,
  type SessionFact,
  type Timetable,
  timetable,
  type TimetableFilter,
} from './timetable/timetable.js'
export { field, isId, must } from './validation/fields.js'
export { fieldLabel } from './validation/messages.js'
