/* eslint-disable prettier/prettier */
import type { routes } from './index.ts'

export interface ApiDefinition {
  files: {
    show: typeof routes['files.show']
  }
  uploads: {
    store: typeof routes['uploads.store']
  }
  pictures: {
    store: typeof routes['pictures.store']
  }
  settings: {
    show: typeof routes['settings.show']
    update: typeof routes['settings.update']
    updateFeatures: typeof routes['settings.update_features']
    showLogo: typeof routes['settings.show_logo']
    updateLogo: typeof routes['settings.update_logo']
    destroyLogo: typeof routes['settings.destroy_logo']
  }
  centres: {
    index: typeof routes['centres.index']
    suspend: typeof routes['centres.suspend']
    resume: typeof routes['centres.resume']
  }
  users: {
    index: typeof routes['users.index']
    store: typeof routes['users.store']
    show: typeof routes['users.show']
    update: typeof routes['users.update']
    destroy: typeof routes['users.destroy']
  }
  guardians: {
    store: typeof routes['guardians.store']
    destroy: typeof routes['guardians.destroy']
  }
  families: {
    store: typeof routes['families.store']
    duplicates: typeof routes['families.duplicates']
  }
  careDetails: {
    show: typeof routes['care_details.show']
    update: typeof routes['care_details.update']
  }
  privacyNotices: {
    index: typeof routes['privacy_notices.index']
    store: typeof routes['privacy_notices.store']
  }
  consents: {
    index: typeof routes['consents.index']
    show: typeof routes['consents.show']
    store: typeof routes['consents.store']
  }
  personalData: {
    show: typeof routes['personal_data.show']
    download: typeof routes['personal_data.download']
  }
  erasures: {
    index: typeof routes['erasures.index']
    store: typeof routes['erasures.store']
    destroy: typeof routes['erasures.destroy']
  }
  retention: {
    show: typeof routes['retention.show']
  }
  scans: {
    store: typeof routes['scans.store']
  }
  centreEntry: {
    store: typeof routes['centre_entry.store']
    switch: typeof routes['centre_entry.switch']
  }
  permissions: {
    index: typeof routes['permissions.index']
  }
  logins: {
    csrfToken: typeof routes['logins.csrf_token']
    store: typeof routes['logins.store']
    secondFactor: typeof routes['logins.second_factor']
    destroy: typeof routes['logins.destroy']
  }
  devices: {
    index: typeof routes['devices.index']
    destroy: typeof routes['devices.destroy']
    signOutSelf: typeof routes['devices.sign_out_self']
    signOutUser: typeof routes['devices.sign_out_user']
  }
  me: {
    show: typeof routes['me.show']
  }
  accounts: {
    own: typeof routes['accounts.own']
    show: typeof routes['accounts.show']
  }
  invitations: {
    store: typeof routes['invitations.store']
    invitees: typeof routes['invitations.invitees']
    storeMany: typeof routes['invitations.store_many']
    preview: typeof routes['invitations.preview']
    accept: typeof routes['invitations.accept']
  }
  passwords: {
    update: typeof routes['passwords.update']
  }
  passwordResets: {
    availability: typeof routes['password_resets.availability']
    store: typeof routes['password_resets.store']
    preview: typeof routes['password_resets.preview']
    accept: typeof routes['password_resets.accept']
  }
  emailChanges: {
    store: typeof routes['email_changes.store']
    preview: typeof routes['email_changes.preview']
    accept: typeof routes['email_changes.accept']
  }
  signInCards: {
    store: typeof routes['sign_in_cards.store']
  }
  secondFactors: {
    store: typeof routes['second_factors.store']
    confirm: typeof routes['second_factors.confirm']
    destroy: typeof routes['second_factors.destroy']
    renewCodes: typeof routes['second_factors.renew_codes']
    clear: typeof routes['second_factors.clear']
  }
  apiTokens: {
    index: typeof routes['api_tokens.index']
    store: typeof routes['api_tokens.store']
    destroy: typeof routes['api_tokens.destroy']
  }
  live: {
    show: typeof routes['live.show']
  }
  rooms: {
    index: typeof routes['rooms.index']
    store: typeof routes['rooms.store']
    show: typeof routes['rooms.show']
    update: typeof routes['rooms.update']
    destroy: typeof routes['rooms.destroy']
  }
  cohorts: {
    index: typeof routes['cohorts.index']
    store: typeof routes['cohorts.store']
    show: typeof routes['cohorts.show']
    update: typeof routes['cohorts.update']
    destroy: typeof routes['cohorts.destroy']
  }
  memberships: {
    index: typeof routes['memberships.index']
    store: typeof routes['memberships.store']
    show: typeof routes['memberships.show']
    update: typeof routes['memberships.update']
    transfer: typeof routes['memberships.transfer']
    destroy: typeof routes['memberships.destroy']
  }
  terms: {
    index: typeof routes['terms.index']
    store: typeof routes['terms.store']
    show: typeof routes['terms.show']
    update: typeof routes['terms.update']
    destroy: typeof routes['terms.destroy']
  }
  closures: {
    index: typeof routes['closures.index']
    store: typeof routes['closures.store']
    show: typeof routes['closures.show']
    update: typeof routes['closures.update']
    destroy: typeof routes['closures.destroy']
    cancelSessions: typeof routes['closures.cancel_sessions']
  }
  schedules: {
    index: typeof routes['schedules.index']
    store: typeof routes['schedules.store']
    previewNew: typeof routes['schedules.preview_new']
    show: typeof routes['schedules.show']
    update: typeof routes['schedules.update']
    previewChange: typeof routes['schedules.preview_change']
    destroy: typeof routes['schedules.destroy']
  }
  sessions: {
    index: typeof routes['sessions.index']
    store: typeof routes['sessions.store']
    previewNew: typeof routes['sessions.preview_new']
    show: typeof routes['sessions.show']
    update: typeof routes['sessions.update']
    previewChange: typeof routes['sessions.preview_change']
    restore: typeof routes['sessions.restore']
    destroy: typeof routes['sessions.destroy']
  }
  availability: {
    show: typeof routes['availability.show']
    update: typeof routes['availability.update']
  }
  leaves: {
    index: typeof routes['leaves.index']
    store: typeof routes['leaves.store']
    show: typeof routes['leaves.show']
    update: typeof routes['leaves.update']
    destroy: typeof routes['leaves.destroy']
  }
  substitutes: {
    index: typeof routes['substitutes.index']
    store: typeof routes['substitutes.store']
  }
  oneToOne: {
    store: typeof routes['one_to_one.store']
  }
  calendarFeeds: {
    show: typeof routes['calendar_feeds.show']
    store: typeof routes['calendar_feeds.store']
    destroy: typeof routes['calendar_feeds.destroy']
    calendar: typeof routes['calendar_feeds.calendar']
  }
  attendance: {
    index: typeof routes['attendance.index']
  }
  registers: {
    show: typeof routes['registers.show']
    update: typeof routes['registers.update']
  }
  sessionSummaries: {
    index: typeof routes['session_summaries.index']
    update: typeof routes['session_summaries.update']
  }
  absenceReports: {
    index: typeof routes['absence_reports.index']
    store: typeof routes['absence_reports.store']
    destroy: typeof routes['absence_reports.destroy']
  }
  catchUps: {
    index: typeof routes['catch_ups.index']
    store: typeof routes['catch_ups.store']
    show: typeof routes['catch_ups.show']
    update: typeof routes['catch_ups.update']
    destroy: typeof routes['catch_ups.destroy']
    complete: typeof routes['catch_ups.complete']
    addMaterial: typeof routes['catch_ups.add_material']
    addFile: typeof routes['catch_ups.add_file']
    removeMaterial: typeof routes['catch_ups.remove_material']
  }
  enquiryForms: {
    show: typeof routes['enquiry_forms.show']
    store: typeof routes['enquiry_forms.store']
  }
  enquiries: {
    bookTrial: typeof routes['enquiries.book_trial']
    cancelTrial: typeof routes['enquiries.cancel_trial']
    index: typeof routes['enquiries.index']
    store: typeof routes['enquiries.store']
    show: typeof routes['enquiries.show']
    update: typeof routes['enquiries.update']
    destroy: typeof routes['enquiries.destroy']
    convert: typeof routes['enquiries.convert']
  }
  waitingList: {
    index: typeof routes['waiting_list.index']
    store: typeof routes['waiting_list.store']
    show: typeof routes['waiting_list.show']
    update: typeof routes['waiting_list.update']
    destroy: typeof routes['waiting_list.destroy']
    answer: typeof routes['waiting_list.answer']
  }
  makeUpCredits: {
    policy: typeof routes['make_up_credits.policy']
    index: typeof routes['make_up_credits.index']
    store: typeof routes['make_up_credits.store']
    show: typeof routes['make_up_credits.show']
    destroy: typeof routes['make_up_credits.destroy']
    options: typeof routes['make_up_credits.options']
    book: typeof routes['make_up_credits.book']
    cancel: typeof routes['make_up_credits.cancel']
  }
  makeUpLinks: {
    index: typeof routes['make_up_links.index']
    store: typeof routes['make_up_links.store']
    destroy: typeof routes['make_up_links.destroy']
  }
  courses: {
    index: typeof routes['courses.index']
    store: typeof routes['courses.store']
    show: typeof routes['courses.show']
    update: typeof routes['courses.update']
    destroy: typeof routes['courses.destroy']
    copy: typeof routes['courses.copy']
  }
  modules: {
    index: typeof routes['modules.index']
    store: typeof routes['modules.store']
    show: typeof routes['modules.show']
    update: typeof routes['modules.update']
    destroy: typeof routes['modules.destroy']
    copy: typeof routes['modules.copy']
  }
  lessons: {
    index: typeof routes['lessons.index']
    store: typeof routes['lessons.store']
    show: typeof routes['lessons.show']
    update: typeof routes['lessons.update']
    destroy: typeof routes['lessons.destroy']
    copy: typeof routes['lessons.copy']
  }
  contents: {
    store: typeof routes['contents.store']
    update: typeof routes['contents.update']
    destroy: typeof routes['contents.destroy']
  }
  enrolments: {
    index: typeof routes['enrolments.index']
    store: typeof routes['enrolments.store']
    show: typeof routes['enrolments.show']
    destroy: typeof routes['enrolments.destroy']
  }
  study: {
    complete: typeof routes['study.complete']
    keepPlace: typeof routes['study.keep_place']
    askForHelp: typeof routes['study.ask_for_help']
  }
  helpRequests: {
    index: typeof routes['help_requests.index']
    destroy: typeof routes['help_requests.destroy']
  }
  progress: {
    ofCourse: typeof routes['progress.of_course']
    ofSession: typeof routes['progress.of_session']
  }
  homework: {
    index: typeof routes['homework.index']
    store: typeof routes['homework.store']
    show: typeof routes['homework.show']
    update: typeof routes['homework.update']
    destroy: typeof routes['homework.destroy']
    publish: typeof routes['homework.publish']
    attach: typeof routes['homework.attach']
    detach: typeof routes['homework.detach']
  }
  assignments: {
    index: typeof routes['assignments.index']
    show: typeof routes['assignments.show']
    update: typeof routes['assignments.update']
    saveDraft: typeof routes['assignments.save_draft']
    addFiles: typeof routes['assignments.add_files']
    removeFile: typeof routes['assignments.remove_file']
    handIn: typeof routes['assignments.hand_in']
    mark: typeof routes['assignments.mark']
    unmark: typeof routes['assignments.unmark']
    redo: typeof routes['assignments.redo']
  }
  markingQueue: {
    index: typeof routes['marking_queue.index']
  }
  rubrics: {
    index: typeof routes['rubrics.index']
    store: typeof routes['rubrics.store']
    show: typeof routes['rubrics.show']
    update: typeof routes['rubrics.update']
    destroy: typeof routes['rubrics.destroy']
  }
  savedComments: {
    index: typeof routes['saved_comments.index']
    store: typeof routes['saved_comments.store']
    destroy: typeof routes['saved_comments.destroy']
  }
  gradebook: {
    marks: typeof routes['gradebook.marks']
    show: typeof routes['gradebook.show']
  }
  questions: {
    index: typeof routes['questions.index']
    store: typeof routes['questions.store']
    show: typeof routes['questions.show']
    update: typeof routes['questions.update']
    destroy: typeof routes['questions.destroy']
    topics: typeof routes['questions.topics']
  }
  quizzes: {
    index: typeof routes['quizzes.index']
    store: typeof routes['quizzes.store']
    show: typeof routes['quizzes.show']
    update: typeof routes['quizzes.update']
    destroy: typeof routes['quizzes.destroy']
    preview: typeof routes['quizzes.preview']
    addQuestions: typeof routes['quizzes.add_questions']
    moveQuestion: typeof routes['quizzes.move_question']
    removeQuestion: typeof routes['quizzes.remove_question']
  }
  quizAttempts: {
    start: typeof routes['quiz_attempts.start']
    index: typeof routes['quiz_attempts.index']
    show: typeof routes['quiz_attempts.show']
    save: typeof routes['quiz_attempts.save']
    submit: typeof routes['quiz_attempts.submit']
    mark: typeof routes['quiz_attempts.mark']
    destroy: typeof routes['quiz_attempts.destroy']
  }
  library: {
    index: typeof routes['library.index']
    store: typeof routes['library.store']
    show: typeof routes['library.show']
    update: typeof routes['library.update']
    replaceFile: typeof routes['library.replace_file']
    destroy: typeof routes['library.destroy']
    review: typeof routes['library.review']
    usage: typeof routes['library.usage']
    place: typeof routes['library.place']
  }
  riskFlags: {
    index: typeof routes['risk_flags.index']
  }
  subjectLevels: {
    index: typeof routes['subject_levels.index']
    store: typeof routes['subject_levels.store']
    destroy: typeof routes['subject_levels.destroy']
    subjects: typeof routes['subject_levels.subjects']
  }
  progressReports: {
    index: typeof routes['progress_reports.index']
    show: typeof routes['progress_reports.show']
    pdf: typeof routes['progress_reports.pdf']
    update: typeof routes['progress_reports.update']
    destroy: typeof routes['progress_reports.destroy']
    publish: typeof routes['progress_reports.publish']
    withdraw: typeof routes['progress_reports.withdraw']
    draftCohort: typeof routes['progress_reports.draft_cohort']
    publishCohort: typeof routes['progress_reports.publish_cohort']
  }
  tutorChanges: {
    store: typeof routes['tutor_changes.store']
  }
  reception: {
    scan: typeof routes['reception.scan']
    checkIn: typeof routes['reception.check_in']
    checkOut: typeof routes['reception.check_out']
  }
  visits: {
    index: typeof routes['visits.index']
    close: typeof routes['visits.close']
    rollCall: typeof routes['visits.roll_call']
  }
  studentCards: {
    print: typeof routes['student_cards.print']
    show: typeof routes['student_cards.show']
    store: typeof routes['student_cards.store']
    destroy: typeof routes['student_cards.destroy']
  }
  gamification: {
    show: typeof routes['gamification.show']
    celebrate: typeof routes['gamification.celebrate']
  }
  leaderboard: {
    show: typeof routes['leaderboard.show']
  }
  xpEntries: {
    index: typeof routes['xp_entries.index']
    store: typeof routes['xp_entries.store']
  }
  xpSettings: {
    show: typeof routes['xp_settings.show']
    update: typeof routes['xp_settings.update']
  }
  badgeRules: {
    index: typeof routes['badge_rules.index']
    store: typeof routes['badge_rules.store']
    show: typeof routes['badge_rules.show']
    update: typeof routes['badge_rules.update']
    destroy: typeof routes['badge_rules.destroy']
  }
  badgeAwards: {
    store: typeof routes['badge_awards.store']
    destroy: typeof routes['badge_awards.destroy']
  }
  invoices: {
    index: typeof routes['invoices.index']
    store: typeof routes['invoices.store']
    show: typeof routes['invoices.show']
    update: typeof routes['invoices.update']
    destroy: typeof routes['invoices.destroy']
    issue: typeof routes['invoices.issue']
    void: typeof routes['invoices.void']
  }
  plans: {
    index: typeof routes['plans.index']
    store: typeof routes['plans.store']
    show: typeof routes['plans.show']
    update: typeof routes['plans.update']
    destroy: typeof routes['plans.destroy']
  }
  feeAssignments: {
    index: typeof routes['fee_assignments.index']
    store: typeof routes['fee_assignments.store']
    update: typeof routes['fee_assignments.update']
    destroy: typeof routes['fee_assignments.destroy']
    cohorts: typeof routes['fee_assignments.cohorts']
  }
  scholarships: {
    index: typeof routes['scholarships.index']
    store: typeof routes['scholarships.store']
    update: typeof routes['scholarships.update']
    destroy: typeof routes['scholarships.destroy']
  }
  studentFees: {
    show: typeof routes['student_fees.show']
    update: typeof routes['student_fees.update']
  }
  runs: {
    index: typeof routes['runs.index']
    store: typeof routes['runs.store']
    show: typeof routes['runs.show']
    withoutPlan: typeof routes['runs.without_plan']
    issue: typeof routes['runs.issue']
    destroy: typeof routes['runs.destroy']
    items: typeof routes['runs.items']
    updateItem: typeof routes['runs.update_item']
  }
  schedule: {
    show: typeof routes['schedule.show']
    update: typeof routes['schedule.update']
  }
  credits: {
    index: typeof routes['credits.index']
    decide: typeof routes['credits.decide']
  }
  payments: {
    index: typeof routes['payments.index']
    store: typeof routes['payments.store']
    show: typeof routes['payments.show']
    allocate: typeof routes['payments.allocate']
    reverse: typeof routes['payments.reverse']
  }
  studentAccounts: {
    show: typeof routes['student_accounts.show']
    ledger: typeof routes['student_accounts.ledger']
  }
  refunds: {
    index: typeof routes['refunds.index']
    store: typeof routes['refunds.store']
    show: typeof routes['refunds.show']
    reverse: typeof routes['refunds.reverse']
  }
  creditNotes: {
    index: typeof routes['credit_notes.index']
    store: typeof routes['credit_notes.store']
    show: typeof routes['credit_notes.show']
    lines: typeof routes['credit_notes.lines']
  }
  feeWaivers: {
    index: typeof routes['fee_waivers.index']
    store: typeof routes['fee_waivers.store']
  }
  tickets: {
    index: typeof routes['tickets.index']
    store: typeof routes['tickets.store']
    show: typeof routes['tickets.show']
    update: typeof routes['tickets.update']
    destroy: typeof routes['tickets.destroy']
    resolve: typeof routes['tickets.resolve']
    comment: typeof routes['tickets.comment']
    attach: typeof routes['tickets.attach']
    download: typeof routes['tickets.download']
    choices: typeof routes['tickets.choices']
  }
  slaTargets: {
    index: typeof routes['sla_targets.index']
    update: typeof routes['sla_targets.update']
  }
  assets: {
    index: typeof routes['assets.index']
    store: typeof routes['assets.store']
    show: typeof routes['assets.show']
    update: typeof routes['assets.update']
    destroy: typeof routes['assets.destroy']
  }
  assetLabels: {
    print: typeof routes['asset_labels.print']
    show: typeof routes['asset_labels.show']
    store: typeof routes['asset_labels.store']
    destroy: typeof routes['asset_labels.destroy']
    scanned: typeof routes['asset_labels.scanned']
  }
  loans: {
    index: typeof routes['loans.index']
    store: typeof routes['loans.store']
    update: typeof routes['loans.update']
    takeBack: typeof routes['loans.take_back']
  }
  stockMovements: {
    index: typeof routes['stock_movements.index']
    store: typeof routes['stock_movements.store']
  }
  moneyPapers: {
    invoice: typeof routes['money_papers.invoice']
    creditNote: typeof routes['money_papers.credit_note']
    receipt: typeof routes['money_papers.receipt']
    statement: typeof routes['money_papers.statement']
  }
  invoiceReminders: {
    index: typeof routes['invoice_reminders.index']
    store: typeof routes['invoice_reminders.store']
    schedule: typeof routes['invoice_reminders.schedule']
    changeSchedule: typeof routes['invoice_reminders.change_schedule']
  }
  checkouts: {
    options: typeof routes['checkouts.options']
    index: typeof routes['checkouts.index']
    store: typeof routes['checkouts.store']
    show: typeof routes['checkouts.show']
  }
  stripeAccount: {
    show: typeof routes['stripe_account.show']
    update: typeof routes['stripe_account.update']
    destroy: typeof routes['stripe_account.destroy']
  }
  stripeWebhooks: {
    store: typeof routes['stripe_webhooks.store']
  }
  bankAccount: {
    show: typeof routes['bank_account.show']
    update: typeof routes['bank_account.update']
  }
  bankLines: {
    index: typeof routes['bank_lines.index']
    show: typeof routes['bank_lines.show']
    match: typeof routes['bank_lines.match']
    setAside: typeof routes['bank_lines.set_aside']
    reopen: typeof routes['bank_lines.reopen']
  }
  bankMatches: {
    show: typeof routes['bank_matches.show']
    confirm: typeof routes['bank_matches.confirm']
  }
  payRates: {
    index: typeof routes['pay_rates.index']
    store: typeof routes['pay_rates.store']
    update: typeof routes['pay_rates.update']
    destroy: typeof routes['pay_rates.destroy']
  }
  timesheets: {
    soFar: typeof routes['timesheets.so_far']
    index: typeof routes['timesheets.index']
    store: typeof routes['timesheets.store']
    show: typeof routes['timesheets.show']
    pdf: typeof routes['timesheets.pdf']
    destroy: typeof routes['timesheets.destroy']
    approve: typeof routes['timesheets.approve']
    reopen: typeof routes['timesheets.reopen']
    lock: typeof routes['timesheets.lock']
    adjust: typeof routes['timesheets.adjust']
    lines: typeof routes['timesheets.lines']
    removeLine: typeof routes['timesheets.remove_line']
  }
  auditEvents: {
    index: typeof routes['audit_events.index']
    show: typeof routes['audit_events.show']
  }
  approvals: {
    index: typeof routes['approvals.index']
    show: typeof routes['approvals.show']
    decide: typeof routes['approvals.decide']
    withdraw: typeof routes['approvals.withdraw']
  }
  documents: {
    index: typeof routes['documents.index']
    store: typeof routes['documents.store']
    show: typeof routes['documents.show']
    update: typeof routes['documents.update']
    destroy: typeof routes['documents.destroy']
    purge: typeof routes['documents.purge']
    addVersion: typeof routes['documents.add_version']
  }
  documentLabels: {
    print: typeof routes['document_labels.print']
    show: typeof routes['document_labels.show']
    store: typeof routes['document_labels.store']
    destroy: typeof routes['document_labels.destroy']
  }
  documentVersions: {
    file: typeof routes['document_versions.file']
    thumbnail: typeof routes['document_versions.thumbnail']
    picture: typeof routes['document_versions.picture']
    annotations: typeof routes['document_versions.annotations']
    annotate: typeof routes['document_versions.annotate']
    annotatedCopy: typeof routes['document_versions.annotated_copy']
  }
  notifications: {
    index: typeof routes['notifications.index']
    read: typeof routes['notifications.read']
  }
  messageDeliveries: {
    index: typeof routes['message_deliveries.index']
    channels: typeof routes['message_deliveries.channels']
    retry: typeof routes['message_deliveries.retry']
  }
  messageTemplates: {
    index: typeof routes['message_templates.index']
    store: typeof routes['message_templates.store']
    preview: typeof routes['message_templates.preview']
    update: typeof routes['message_templates.update']
    destroy: typeof routes['message_templates.destroy']
  }
  notificationPreferences: {
    show: typeof routes['notification_preferences.show']
    update: typeof routes['notification_preferences.update']
  }
  pushSubscriptions: {
    store: typeof routes['push_subscriptions.store']
    destroy: typeof routes['push_subscriptions.destroy']
  }
  unsubscribe: {
    open: typeof routes['unsubscribe.open']
    store: typeof routes['unsubscribe.store']
    preview: typeof routes['unsubscribe.preview']
  }
  conversations: {
    index: typeof routes['conversations.index']
    store: typeof routes['conversations.store']
    show: typeof routes['conversations.show']
    read: typeof routes['conversations.read']
    messages: typeof routes['conversations.messages']
    reply: typeof routes['conversations.reply']
    correspondents: typeof routes['conversations.correspondents']
  }
  announcements: {
    index: typeof routes['announcements.index']
    store: typeof routes['announcements.store']
    preview: typeof routes['announcements.preview']
    show: typeof routes['announcements.show']
    read: typeof routes['announcements.read']
    destroy: typeof routes['announcements.destroy']
  }
  importDownloads: {
    template: typeof routes['import_downloads.template']
    problems: typeof routes['import_downloads.problems']
    problemRows: typeof routes['import_downloads.problem_rows']
  }
  imports: {
    index: typeof routes['imports.index']
    store: typeof routes['imports.store']
    show: typeof routes['imports.show']
    update: typeof routes['imports.update']
    destroy: typeof routes['imports.destroy']
    preview: typeof routes['imports.preview']
    commit: typeof routes['imports.commit']
  }
  worksheets: {
    show: typeof routes['worksheets.show']
    prepare: typeof routes['worksheets.prepare']
    print: typeof routes['worksheets.print']
    revoke: typeof routes['worksheets.revoke']
    upload: typeof routes['worksheets.upload']
    discardSetAside: typeof routes['worksheets.discard_set_aside']
  }
  worksheetPages: {
    waiting: typeof routes['worksheet_pages.waiting']
    assign: typeof routes['worksheet_pages.assign']
    takeBack: typeof routes['worksheet_pages.take_back']
    annotate: typeof routes['worksheet_pages.annotate']
    destroy: typeof routes['worksheet_pages.destroy']
    index: typeof routes['worksheet_pages.index']
    download: typeof routes['worksheet_pages.download']
  }
  centreExports: {
    roster: typeof routes['centre_exports.roster']
    everything: typeof routes['centre_exports.everything']
  }
  webhooks: {
    events: typeof routes['webhooks.events']
    index: typeof routes['webhooks.index']
    store: typeof routes['webhooks.store']
    show: typeof routes['webhooks.show']
    update: typeof routes['webhooks.update']
    destroy: typeof routes['webhooks.destroy']
    rotate: typeof routes['webhooks.rotate']
  }
  webhookDeliveries: {
    test: typeof routes['webhook_deliveries.test']
    replayMissed: typeof routes['webhook_deliveries.replay_missed']
    index: typeof routes['webhook_deliveries.index']
    replay: typeof routes['webhook_deliveries.replay']
  }
  openapi: {
    show: typeof routes['openapi.show']
  }
  comparison: {
    show: typeof routes['comparison.show']
  }
  setupSteps: {
    show: typeof routes['setup_steps.show']
  }
  teachingReports: {
    attendance: typeof routes['teaching_reports.attendance']
    attendanceRows: typeof routes['teaching_reports.attendance_rows']
    homework: typeof routes['teaching_reports.homework']
    homeworkRows: typeof routes['teaching_reports.homework_rows']
    courses: typeof routes['teaching_reports.courses']
    coursesRows: typeof routes['teaching_reports.courses_rows']
    catchUps: typeof routes['teaching_reports.catch_ups']
    catchUpsRows: typeof routes['teaching_reports.catch_ups_rows']
    teachers: typeof routes['teaching_reports.teachers']
    teachersRows: typeof routes['teaching_reports.teachers_rows']
  }
  growthReports: {
    enrolment: typeof routes['growth_reports.enrolment']
    enrolmentRows: typeof routes['growth_reports.enrolment_rows']
    seats: typeof routes['growth_reports.seats']
    seatsRows: typeof routes['growth_reports.seats_rows']
    enquiries: typeof routes['growth_reports.enquiries']
    enquiriesRows: typeof routes['growth_reports.enquiries_rows']
  }
  compliance: {
    compliance: typeof routes['compliance.compliance']
    complianceRows: typeof routes['compliance.compliance_rows']
  }
  moneyReports: {
    agedDebt: typeof routes['money_reports.aged_debt']
    debtors: typeof routes['money_reports.debtors']
    income: typeof routes['money_reports.income']
    incomeRows: typeof routes['money_reports.income_rows']
    tax: typeof routes['money_reports.tax']
    taxRows: typeof routes['money_reports.tax_rows']
    movements: typeof routes['money_reports.movements']
    entries: typeof routes['money_reports.entries']
  }
  xeroExport: {
    show: typeof routes['xero_export.show']
    saveCodes: typeof routes['xero_export.save_codes']
  }
  search: {
    index: typeof routes['search.index']
  }
  system: {
    checks: typeof routes['system.checks']
    jobs: typeof routes['system.jobs']
    retry: typeof routes['system.retry']
  }
  setup: {
    show: typeof routes['setup.show']
    preview: typeof routes['setup.preview']
    store: typeof routes['setup.store']
  }
}
