import '@adonisjs/core/types/http'

type ParamValue = string | number | bigint | boolean

export type ScannedRoutes = {
  ALL: {
    'files.show': { paramsTuple?: []; params?: {} }
    'uploads.store': { paramsTuple?: []; params?: {} }
    'pictures.store': { paramsTuple?: []; params?: {} }
    'settings.show': { paramsTuple?: []; params?: {} }
    'settings.update': { paramsTuple?: []; params?: {} }
    'settings.update_features': { paramsTuple?: []; params?: {} }
    'settings.show_logo': { paramsTuple?: []; params?: {} }
    'settings.update_logo': { paramsTuple?: []; params?: {} }
    'settings.destroy_logo': { paramsTuple?: []; params?: {} }
    'centres.index': { paramsTuple?: []; params?: {} }
    'centres.suspend': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'centres.resume': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'users.index': { paramsTuple?: []; params?: {} }
    'users.store': { paramsTuple?: []; params?: {} }
    'users.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'users.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'users.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'guardians.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'guardians.destroy': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'guardianId': ParamValue} }
    'families.store': { paramsTuple?: []; params?: {} }
    'families.duplicates': { paramsTuple?: []; params?: {} }
    'care_details.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'care_details.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'privacy_notices.index': { paramsTuple?: []; params?: {} }
    'privacy_notices.store': { paramsTuple?: []; params?: {} }
    'consents.index': { paramsTuple?: []; params?: {} }
    'consents.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'consents.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'personal_data.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'personal_data.download': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'erasures.index': { paramsTuple?: []; params?: {} }
    'erasures.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'erasures.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'retention.show': { paramsTuple?: []; params?: {} }
    'scans.store': { paramsTuple?: []; params?: {} }
    'centre_entry.store': { paramsTuple?: []; params?: {} }
    'centre_entry.switch': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'permissions.index': { paramsTuple?: []; params?: {} }
    'logins.csrf_token': { paramsTuple?: []; params?: {} }
    'logins.store': { paramsTuple?: []; params?: {} }
    'logins.second_factor': { paramsTuple?: []; params?: {} }
    'logins.destroy': { paramsTuple?: []; params?: {} }
    'devices.index': { paramsTuple?: []; params?: {} }
    'devices.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'devices.sign_out_self': { paramsTuple?: []; params?: {} }
    'devices.sign_out_user': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'me.show': { paramsTuple?: []; params?: {} }
    'accounts.own': { paramsTuple?: []; params?: {} }
    'accounts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invitations.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invitations.invitees': { paramsTuple?: []; params?: {} }
    'invitations.store_many': { paramsTuple?: []; params?: {} }
    'invitations.preview': { paramsTuple?: []; params?: {} }
    'invitations.accept': { paramsTuple?: []; params?: {} }
    'passwords.update': { paramsTuple?: []; params?: {} }
    'password_resets.availability': { paramsTuple?: []; params?: {} }
    'password_resets.store': { paramsTuple?: []; params?: {} }
    'password_resets.preview': { paramsTuple?: []; params?: {} }
    'password_resets.accept': { paramsTuple?: []; params?: {} }
    'email_changes.store': { paramsTuple?: []; params?: {} }
    'email_changes.preview': { paramsTuple?: []; params?: {} }
    'email_changes.accept': { paramsTuple?: []; params?: {} }
    'sign_in_cards.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'second_factors.store': { paramsTuple?: []; params?: {} }
    'second_factors.confirm': { paramsTuple?: []; params?: {} }
    'second_factors.destroy': { paramsTuple?: []; params?: {} }
    'second_factors.renew_codes': { paramsTuple?: []; params?: {} }
    'second_factors.clear': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'api_tokens.index': { paramsTuple?: []; params?: {} }
    'api_tokens.store': { paramsTuple?: []; params?: {} }
    'api_tokens.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'live.show': { paramsTuple?: []; params?: {} }
    'rooms.index': { paramsTuple?: []; params?: {} }
    'rooms.store': { paramsTuple?: []; params?: {} }
    'rooms.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rooms.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rooms.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'cohorts.index': { paramsTuple?: []; params?: {} }
    'cohorts.store': { paramsTuple?: []; params?: {} }
    'cohorts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'cohorts.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'cohorts.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'memberships.index': { paramsTuple?: []; params?: {} }
    'memberships.store': { paramsTuple?: []; params?: {} }
    'memberships.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'memberships.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'memberships.transfer': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'memberships.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'terms.index': { paramsTuple?: []; params?: {} }
    'terms.store': { paramsTuple?: []; params?: {} }
    'terms.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'terms.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'terms.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'closures.index': { paramsTuple?: []; params?: {} }
    'closures.store': { paramsTuple?: []; params?: {} }
    'closures.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'closures.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'closures.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'closures.cancel_sessions': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.index': { paramsTuple?: []; params?: {} }
    'schedules.store': { paramsTuple?: []; params?: {} }
    'schedules.preview_new': { paramsTuple?: []; params?: {} }
    'schedules.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.preview_change': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.index': { paramsTuple?: []; params?: {} }
    'sessions.store': { paramsTuple?: []; params?: {} }
    'sessions.preview_new': { paramsTuple?: []; params?: {} }
    'sessions.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.preview_change': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.restore': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'availability.show': { paramsTuple: [ParamValue]; params: {'teacherId': ParamValue} }
    'availability.update': { paramsTuple: [ParamValue]; params: {'teacherId': ParamValue} }
    'leaves.index': { paramsTuple?: []; params?: {} }
    'leaves.store': { paramsTuple?: []; params?: {} }
    'leaves.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'leaves.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'leaves.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'substitutes.index': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'substitutes.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'one_to_one.store': { paramsTuple?: []; params?: {} }
    'calendar_feeds.show': { paramsTuple?: []; params?: {} }
    'calendar_feeds.store': { paramsTuple?: []; params?: {} }
    'calendar_feeds.destroy': { paramsTuple?: []; params?: {} }
    'calendar_feeds.calendar': { paramsTuple?: []; params?: {} }
    'attendance.index': { paramsTuple?: []; params?: {} }
    'registers.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'registers.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'session_summaries.index': { paramsTuple?: []; params?: {} }
    'session_summaries.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'absence_reports.index': { paramsTuple?: []; params?: {} }
    'absence_reports.store': { paramsTuple?: []; params?: {} }
    'absence_reports.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.index': { paramsTuple?: []; params?: {} }
    'catch_ups.store': { paramsTuple?: []; params?: {} }
    'catch_ups.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.complete': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.add_material': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.add_file': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.remove_material': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiry_forms.show': { paramsTuple: [ParamValue]; params: {'slug': ParamValue} }
    'enquiry_forms.store': { paramsTuple: [ParamValue]; params: {'slug': ParamValue} }
    'enquiries.book_trial': { paramsTuple?: []; params?: {} }
    'enquiries.cancel_trial': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiries.index': { paramsTuple?: []; params?: {} }
    'enquiries.store': { paramsTuple?: []; params?: {} }
    'enquiries.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiries.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiries.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiries.convert': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.index': { paramsTuple?: []; params?: {} }
    'waiting_list.store': { paramsTuple?: []; params?: {} }
    'waiting_list.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.answer': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.policy': { paramsTuple?: []; params?: {} }
    'make_up_credits.index': { paramsTuple?: []; params?: {} }
    'make_up_credits.store': { paramsTuple?: []; params?: {} }
    'make_up_credits.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.options': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.book': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.cancel': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_links.index': { paramsTuple?: []; params?: {} }
    'make_up_links.store': { paramsTuple?: []; params?: {} }
    'make_up_links.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'courses.index': { paramsTuple?: []; params?: {} }
    'courses.store': { paramsTuple?: []; params?: {} }
    'courses.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'courses.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'courses.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'courses.copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.index': { paramsTuple?: []; params?: {} }
    'modules.store': { paramsTuple?: []; params?: {} }
    'modules.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.index': { paramsTuple?: []; params?: {} }
    'lessons.store': { paramsTuple?: []; params?: {} }
    'lessons.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'contents.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'contents.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'contents.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enrolments.index': { paramsTuple?: []; params?: {} }
    'enrolments.store': { paramsTuple?: []; params?: {} }
    'enrolments.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enrolments.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'study.complete': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'study.keep_place': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'study.ask_for_help': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'help_requests.index': { paramsTuple?: []; params?: {} }
    'help_requests.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress.of_course': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress.of_session': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.index': { paramsTuple?: []; params?: {} }
    'homework.store': { paramsTuple?: []; params?: {} }
    'homework.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.publish': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.attach': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.detach': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'storedFileId': ParamValue} }
    'assignments.index': { paramsTuple?: []; params?: {} }
    'assignments.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.save_draft': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.add_files': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.remove_file': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'storedFileId': ParamValue} }
    'assignments.hand_in': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.mark': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.unmark': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.redo': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'marking_queue.index': { paramsTuple?: []; params?: {} }
    'rubrics.index': { paramsTuple?: []; params?: {} }
    'rubrics.store': { paramsTuple?: []; params?: {} }
    'rubrics.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rubrics.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rubrics.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'saved_comments.index': { paramsTuple?: []; params?: {} }
    'saved_comments.store': { paramsTuple?: []; params?: {} }
    'saved_comments.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'gradebook.marks': { paramsTuple?: []; params?: {} }
    'gradebook.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.index': { paramsTuple?: []; params?: {} }
    'questions.store': { paramsTuple?: []; params?: {} }
    'questions.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.topics': { paramsTuple?: []; params?: {} }
    'quizzes.index': { paramsTuple?: []; params?: {} }
    'quizzes.store': { paramsTuple?: []; params?: {} }
    'quizzes.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.preview': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.add_questions': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.move_question': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'questionId': ParamValue} }
    'quizzes.remove_question': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'questionId': ParamValue} }
    'quiz_attempts.start': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.index': { paramsTuple?: []; params?: {} }
    'quiz_attempts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.save': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.submit': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.mark': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.index': { paramsTuple?: []; params?: {} }
    'library.store': { paramsTuple?: []; params?: {} }
    'library.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.replace_file': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.review': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.usage': { paramsTuple?: []; params?: {} }
    'library.place': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'risk_flags.index': { paramsTuple?: []; params?: {} }
    'subject_levels.index': { paramsTuple?: []; params?: {} }
    'subject_levels.store': { paramsTuple?: []; params?: {} }
    'subject_levels.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'subject_levels.subjects': { paramsTuple?: []; params?: {} }
    'progress_reports.index': { paramsTuple?: []; params?: {} }
    'progress_reports.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.pdf': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.publish': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.withdraw': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.draft_cohort': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.publish_cohort': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tutor_changes.store': { paramsTuple?: []; params?: {} }
    'reception.scan': { paramsTuple?: []; params?: {} }
    'reception.check_in': { paramsTuple?: []; params?: {} }
    'reception.check_out': { paramsTuple?: []; params?: {} }
    'visits.index': { paramsTuple?: []; params?: {} }
    'visits.close': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'visits.roll_call': { paramsTuple?: []; params?: {} }
    'student_cards.print': { paramsTuple?: []; params?: {} }
    'student_cards.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_cards.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_cards.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'gamification.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'gamification.celebrate': { paramsTuple?: []; params?: {} }
    'leaderboard.show': { paramsTuple?: []; params?: {} }
    'xp_entries.index': { paramsTuple?: []; params?: {} }
    'xp_entries.store': { paramsTuple?: []; params?: {} }
    'xp_settings.show': { paramsTuple?: []; params?: {} }
    'xp_settings.update': { paramsTuple?: []; params?: {} }
    'badge_rules.index': { paramsTuple?: []; params?: {} }
    'badge_rules.store': { paramsTuple?: []; params?: {} }
    'badge_rules.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'badge_rules.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'badge_rules.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'badge_awards.store': { paramsTuple?: []; params?: {} }
    'badge_awards.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.index': { paramsTuple?: []; params?: {} }
    'invoices.store': { paramsTuple?: []; params?: {} }
    'invoices.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.issue': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.void': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'plans.index': { paramsTuple?: []; params?: {} }
    'plans.store': { paramsTuple?: []; params?: {} }
    'plans.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'plans.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'plans.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_assignments.index': { paramsTuple?: []; params?: {} }
    'fee_assignments.store': { paramsTuple?: []; params?: {} }
    'fee_assignments.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_assignments.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_assignments.cohorts': { paramsTuple?: []; params?: {} }
    'scholarships.index': { paramsTuple?: []; params?: {} }
    'scholarships.store': { paramsTuple?: []; params?: {} }
    'scholarships.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'scholarships.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_fees.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_fees.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.index': { paramsTuple?: []; params?: {} }
    'runs.store': { paramsTuple?: []; params?: {} }
    'runs.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.without_plan': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.issue': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.items': { paramsTuple?: []; params?: {} }
    'runs.update_item': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedule.show': { paramsTuple?: []; params?: {} }
    'schedule.update': { paramsTuple?: []; params?: {} }
    'credits.index': { paramsTuple?: []; params?: {} }
    'credits.decide': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'payments.index': { paramsTuple?: []; params?: {} }
    'payments.store': { paramsTuple?: []; params?: {} }
    'payments.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'payments.allocate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'payments.reverse': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_accounts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_accounts.ledger': { paramsTuple?: []; params?: {} }
    'refunds.index': { paramsTuple?: []; params?: {} }
    'refunds.store': { paramsTuple?: []; params?: {} }
    'refunds.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'refunds.reverse': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'credit_notes.index': { paramsTuple?: []; params?: {} }
    'credit_notes.store': { paramsTuple?: []; params?: {} }
    'credit_notes.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'credit_notes.lines': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_waivers.index': { paramsTuple?: []; params?: {} }
    'fee_waivers.store': { paramsTuple?: []; params?: {} }
    'tickets.index': { paramsTuple?: []; params?: {} }
    'tickets.store': { paramsTuple?: []; params?: {} }
    'tickets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.resolve': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.comment': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.attach': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.download': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.choices': { paramsTuple?: []; params?: {} }
    'sla_targets.index': { paramsTuple?: []; params?: {} }
    'sla_targets.update': { paramsTuple?: []; params?: {} }
    'assets.index': { paramsTuple?: []; params?: {} }
    'assets.store': { paramsTuple?: []; params?: {} }
    'assets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assets.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assets.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'asset_labels.print': { paramsTuple?: []; params?: {} }
    'asset_labels.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'asset_labels.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'asset_labels.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'asset_labels.scanned': { paramsTuple?: []; params?: {} }
    'loans.index': { paramsTuple?: []; params?: {} }
    'loans.store': { paramsTuple?: []; params?: {} }
    'loans.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'loans.take_back': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'stock_movements.index': { paramsTuple?: []; params?: {} }
    'stock_movements.store': { paramsTuple?: []; params?: {} }
    'money_papers.invoice': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'money_papers.credit_note': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'money_papers.receipt': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'money_papers.statement': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoice_reminders.index': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoice_reminders.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoice_reminders.schedule': { paramsTuple?: []; params?: {} }
    'invoice_reminders.change_schedule': { paramsTuple?: []; params?: {} }
    'checkouts.options': { paramsTuple?: []; params?: {} }
    'checkouts.index': { paramsTuple?: []; params?: {} }
    'checkouts.store': { paramsTuple?: []; params?: {} }
    'checkouts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'stripe_account.show': { paramsTuple?: []; params?: {} }
    'stripe_account.update': { paramsTuple?: []; params?: {} }
    'stripe_account.destroy': { paramsTuple?: []; params?: {} }
    'stripe_webhooks.store': { paramsTuple: [ParamValue]; params: {'centreId': ParamValue} }
    'bank_account.show': { paramsTuple?: []; params?: {} }
    'bank_account.update': { paramsTuple?: []; params?: {} }
    'bank_lines.index': { paramsTuple?: []; params?: {} }
    'bank_lines.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_lines.match': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_lines.set_aside': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_lines.reopen': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_matches.show': { paramsTuple?: []; params?: {} }
    'bank_matches.confirm': { paramsTuple?: []; params?: {} }
    'pay_rates.index': { paramsTuple?: []; params?: {} }
    'pay_rates.store': { paramsTuple?: []; params?: {} }
    'pay_rates.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'pay_rates.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.so_far': { paramsTuple?: []; params?: {} }
    'timesheets.index': { paramsTuple?: []; params?: {} }
    'timesheets.store': { paramsTuple?: []; params?: {} }
    'timesheets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.pdf': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.approve': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.reopen': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.lock': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.adjust': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.lines': { paramsTuple?: []; params?: {} }
    'timesheets.remove_line': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'audit_events.index': { paramsTuple?: []; params?: {} }
    'audit_events.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'approvals.index': { paramsTuple?: []; params?: {} }
    'approvals.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'approvals.decide': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'approvals.withdraw': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.index': { paramsTuple?: []; params?: {} }
    'documents.store': { paramsTuple?: []; params?: {} }
    'documents.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.purge': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.add_version': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.print': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.file': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.thumbnail': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.picture': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.annotations': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.annotate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.annotated_copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'notifications.index': { paramsTuple?: []; params?: {} }
    'notifications.read': { paramsTuple?: []; params?: {} }
    'message_deliveries.index': { paramsTuple?: []; params?: {} }
    'message_deliveries.channels': { paramsTuple?: []; params?: {} }
    'message_deliveries.retry': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'message_templates.index': { paramsTuple?: []; params?: {} }
    'message_templates.store': { paramsTuple?: []; params?: {} }
    'message_templates.preview': { paramsTuple?: []; params?: {} }
    'message_templates.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'message_templates.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'notification_preferences.show': { paramsTuple?: []; params?: {} }
    'notification_preferences.update': { paramsTuple?: []; params?: {} }
    'push_subscriptions.store': { paramsTuple?: []; params?: {} }
    'push_subscriptions.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'unsubscribe.open': { paramsTuple?: []; params?: {} }
    'unsubscribe.store': { paramsTuple?: []; params?: {} }
    'unsubscribe.preview': { paramsTuple?: []; params?: {} }
    'conversations.index': { paramsTuple?: []; params?: {} }
    'conversations.store': { paramsTuple?: []; params?: {} }
    'conversations.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'conversations.read': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'conversations.messages': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'conversations.reply': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'conversations.correspondents': { paramsTuple?: []; params?: {} }
    'announcements.index': { paramsTuple?: []; params?: {} }
    'announcements.store': { paramsTuple?: []; params?: {} }
    'announcements.preview': { paramsTuple?: []; params?: {} }
    'announcements.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'announcements.read': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'announcements.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'import_downloads.template': { paramsTuple?: []; params?: {} }
    'imports.index': { paramsTuple?: []; params?: {} }
    'imports.store': { paramsTuple?: []; params?: {} }
    'imports.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'imports.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'imports.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'imports.preview': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'import_downloads.problems': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'import_downloads.problem_rows': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'imports.commit': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.prepare': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.print': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.revoke': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.upload': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.discard_set_aside': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.waiting': { paramsTuple?: []; params?: {} }
    'worksheet_pages.assign': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.take_back': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.annotate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.index': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.download': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'centre_exports.roster': { paramsTuple?: []; params?: {} }
    'centre_exports.everything': { paramsTuple?: []; params?: {} }
    'webhooks.events': { paramsTuple?: []; params?: {} }
    'webhooks.index': { paramsTuple?: []; params?: {} }
    'webhooks.store': { paramsTuple?: []; params?: {} }
    'webhooks.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhooks.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhooks.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhooks.rotate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhook_deliveries.test': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhook_deliveries.replay_missed': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhook_deliveries.index': { paramsTuple?: []; params?: {} }
    'webhook_deliveries.replay': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'openapi.show': { paramsTuple?: []; params?: {} }
    'comparison.show': { paramsTuple?: []; params?: {} }
    'setup_steps.show': { paramsTuple?: []; params?: {} }
    'teaching_reports.attendance': { paramsTuple?: []; params?: {} }
    'teaching_reports.attendance_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.homework': { paramsTuple?: []; params?: {} }
    'teaching_reports.homework_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.courses': { paramsTuple?: []; params?: {} }
    'teaching_reports.courses_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.catch_ups': { paramsTuple?: []; params?: {} }
    'teaching_reports.catch_ups_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.teachers': { paramsTuple?: []; params?: {} }
    'teaching_reports.teachers_rows': { paramsTuple?: []; params?: {} }
    'growth_reports.enrolment': { paramsTuple?: []; params?: {} }
    'growth_reports.enrolment_rows': { paramsTuple?: []; params?: {} }
    'growth_reports.seats': { paramsTuple?: []; params?: {} }
    'growth_reports.seats_rows': { paramsTuple?: []; params?: {} }
    'growth_reports.enquiries': { paramsTuple?: []; params?: {} }
    'growth_reports.enquiries_rows': { paramsTuple?: []; params?: {} }
    'compliance.compliance': { paramsTuple?: []; params?: {} }
    'compliance.compliance_rows': { paramsTuple?: []; params?: {} }
    'money_reports.aged_debt': { paramsTuple?: []; params?: {} }
    'money_reports.debtors': { paramsTuple?: []; params?: {} }
    'money_reports.income': { paramsTuple?: []; params?: {} }
    'money_reports.income_rows': { paramsTuple?: []; params?: {} }
    'money_reports.tax': { paramsTuple?: []; params?: {} }
    'money_reports.tax_rows': { paramsTuple?: []; params?: {} }
    'money_reports.movements': { paramsTuple?: []; params?: {} }
    'money_reports.entries': { paramsTuple?: []; params?: {} }
    'xero_export.show': { paramsTuple?: []; params?: {} }
    'xero_export.save_codes': { paramsTuple?: []; params?: {} }
    'search.index': { paramsTuple?: []; params?: {} }
    'system.checks': { paramsTuple?: []; params?: {} }
    'system.jobs': { paramsTuple?: []; params?: {} }
    'system.retry': { paramsTuple?: []; params?: {} }
    'setup.show': { paramsTuple?: []; params?: {} }
    'setup.preview': { paramsTuple?: []; params?: {} }
    'setup.store': { paramsTuple?: []; params?: {} }
    'health.live': { paramsTuple?: []; params?: {} }
    'health.ready': { paramsTuple?: []; params?: {} }
    'health.metrics': { paramsTuple?: []; params?: {} }
    'pages.admin_home': { paramsTuple?: []; params?: {} }
    'pages.admin': { paramsTuple: [...ParamValue[]]; params: {'*': ParamValue[]} }
    'pages.reference': { paramsTuple?: []; params?: {} }
    'pages.portal_home': { paramsTuple?: []; params?: {} }
    'pages.portal': { paramsTuple: [...ParamValue[]]; params: {'*': ParamValue[]} }
  }
  GET: {
    'files.show': { paramsTuple?: []; params?: {} }
    'settings.show': { paramsTuple?: []; params?: {} }
    'settings.show_logo': { paramsTuple?: []; params?: {} }
    'centres.index': { paramsTuple?: []; params?: {} }
    'users.index': { paramsTuple?: []; params?: {} }
    'users.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'care_details.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'privacy_notices.index': { paramsTuple?: []; params?: {} }
    'consents.index': { paramsTuple?: []; params?: {} }
    'consents.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'personal_data.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'personal_data.download': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'erasures.index': { paramsTuple?: []; params?: {} }
    'retention.show': { paramsTuple?: []; params?: {} }
    'permissions.index': { paramsTuple?: []; params?: {} }
    'logins.csrf_token': { paramsTuple?: []; params?: {} }
    'devices.index': { paramsTuple?: []; params?: {} }
    'me.show': { paramsTuple?: []; params?: {} }
    'accounts.own': { paramsTuple?: []; params?: {} }
    'accounts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invitations.invitees': { paramsTuple?: []; params?: {} }
    'password_resets.availability': { paramsTuple?: []; params?: {} }
    'api_tokens.index': { paramsTuple?: []; params?: {} }
    'live.show': { paramsTuple?: []; params?: {} }
    'rooms.index': { paramsTuple?: []; params?: {} }
    'rooms.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'cohorts.index': { paramsTuple?: []; params?: {} }
    'cohorts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'memberships.index': { paramsTuple?: []; params?: {} }
    'memberships.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'terms.index': { paramsTuple?: []; params?: {} }
    'terms.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'closures.index': { paramsTuple?: []; params?: {} }
    'closures.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.index': { paramsTuple?: []; params?: {} }
    'schedules.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.index': { paramsTuple?: []; params?: {} }
    'sessions.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'availability.show': { paramsTuple: [ParamValue]; params: {'teacherId': ParamValue} }
    'leaves.index': { paramsTuple?: []; params?: {} }
    'leaves.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'substitutes.index': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'calendar_feeds.show': { paramsTuple?: []; params?: {} }
    'calendar_feeds.calendar': { paramsTuple?: []; params?: {} }
    'attendance.index': { paramsTuple?: []; params?: {} }
    'registers.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'session_summaries.index': { paramsTuple?: []; params?: {} }
    'absence_reports.index': { paramsTuple?: []; params?: {} }
    'catch_ups.index': { paramsTuple?: []; params?: {} }
    'catch_ups.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiry_forms.show': { paramsTuple: [ParamValue]; params: {'slug': ParamValue} }
    'enquiries.index': { paramsTuple?: []; params?: {} }
    'enquiries.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.index': { paramsTuple?: []; params?: {} }
    'waiting_list.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.policy': { paramsTuple?: []; params?: {} }
    'make_up_credits.index': { paramsTuple?: []; params?: {} }
    'make_up_credits.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.options': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_links.index': { paramsTuple?: []; params?: {} }
    'courses.index': { paramsTuple?: []; params?: {} }
    'courses.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.index': { paramsTuple?: []; params?: {} }
    'modules.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.index': { paramsTuple?: []; params?: {} }
    'lessons.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enrolments.index': { paramsTuple?: []; params?: {} }
    'enrolments.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'help_requests.index': { paramsTuple?: []; params?: {} }
    'progress.of_course': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress.of_session': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.index': { paramsTuple?: []; params?: {} }
    'homework.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.index': { paramsTuple?: []; params?: {} }
    'assignments.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'marking_queue.index': { paramsTuple?: []; params?: {} }
    'rubrics.index': { paramsTuple?: []; params?: {} }
    'rubrics.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'saved_comments.index': { paramsTuple?: []; params?: {} }
    'gradebook.marks': { paramsTuple?: []; params?: {} }
    'gradebook.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.index': { paramsTuple?: []; params?: {} }
    'questions.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.topics': { paramsTuple?: []; params?: {} }
    'quizzes.index': { paramsTuple?: []; params?: {} }
    'quizzes.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.preview': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.index': { paramsTuple?: []; params?: {} }
    'quiz_attempts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.index': { paramsTuple?: []; params?: {} }
    'library.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.usage': { paramsTuple?: []; params?: {} }
    'risk_flags.index': { paramsTuple?: []; params?: {} }
    'subject_levels.index': { paramsTuple?: []; params?: {} }
    'subject_levels.subjects': { paramsTuple?: []; params?: {} }
    'progress_reports.index': { paramsTuple?: []; params?: {} }
    'progress_reports.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.pdf': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'visits.index': { paramsTuple?: []; params?: {} }
    'visits.roll_call': { paramsTuple?: []; params?: {} }
    'student_cards.print': { paramsTuple?: []; params?: {} }
    'student_cards.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'gamification.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'leaderboard.show': { paramsTuple?: []; params?: {} }
    'xp_entries.index': { paramsTuple?: []; params?: {} }
    'xp_settings.show': { paramsTuple?: []; params?: {} }
    'badge_rules.index': { paramsTuple?: []; params?: {} }
    'badge_rules.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.index': { paramsTuple?: []; params?: {} }
    'invoices.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'plans.index': { paramsTuple?: []; params?: {} }
    'plans.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_assignments.index': { paramsTuple?: []; params?: {} }
    'fee_assignments.cohorts': { paramsTuple?: []; params?: {} }
    'scholarships.index': { paramsTuple?: []; params?: {} }
    'student_fees.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.index': { paramsTuple?: []; params?: {} }
    'runs.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.without_plan': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.items': { paramsTuple?: []; params?: {} }
    'schedule.show': { paramsTuple?: []; params?: {} }
    'credits.index': { paramsTuple?: []; params?: {} }
    'payments.index': { paramsTuple?: []; params?: {} }
    'payments.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_accounts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_accounts.ledger': { paramsTuple?: []; params?: {} }
    'refunds.index': { paramsTuple?: []; params?: {} }
    'refunds.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'credit_notes.index': { paramsTuple?: []; params?: {} }
    'credit_notes.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'credit_notes.lines': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_waivers.index': { paramsTuple?: []; params?: {} }
    'tickets.index': { paramsTuple?: []; params?: {} }
    'tickets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.download': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.choices': { paramsTuple?: []; params?: {} }
    'sla_targets.index': { paramsTuple?: []; params?: {} }
    'assets.index': { paramsTuple?: []; params?: {} }
    'assets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'asset_labels.print': { paramsTuple?: []; params?: {} }
    'asset_labels.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'loans.index': { paramsTuple?: []; params?: {} }
    'stock_movements.index': { paramsTuple?: []; params?: {} }
    'money_papers.invoice': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'money_papers.credit_note': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'money_papers.receipt': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'money_papers.statement': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoice_reminders.index': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoice_reminders.schedule': { paramsTuple?: []; params?: {} }
    'checkouts.options': { paramsTuple?: []; params?: {} }
    'checkouts.index': { paramsTuple?: []; params?: {} }
    'checkouts.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'stripe_account.show': { paramsTuple?: []; params?: {} }
    'bank_account.show': { paramsTuple?: []; params?: {} }
    'bank_lines.index': { paramsTuple?: []; params?: {} }
    'bank_lines.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_matches.show': { paramsTuple?: []; params?: {} }
    'pay_rates.index': { paramsTuple?: []; params?: {} }
    'timesheets.so_far': { paramsTuple?: []; params?: {} }
    'timesheets.index': { paramsTuple?: []; params?: {} }
    'timesheets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.pdf': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.lines': { paramsTuple?: []; params?: {} }
    'audit_events.index': { paramsTuple?: []; params?: {} }
    'audit_events.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'approvals.index': { paramsTuple?: []; params?: {} }
    'approvals.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.index': { paramsTuple?: []; params?: {} }
    'documents.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.print': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.file': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.thumbnail': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.picture': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.annotations': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_versions.annotated_copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'notifications.index': { paramsTuple?: []; params?: {} }
    'message_deliveries.index': { paramsTuple?: []; params?: {} }
    'message_deliveries.channels': { paramsTuple?: []; params?: {} }
    'message_templates.index': { paramsTuple?: []; params?: {} }
    'notification_preferences.show': { paramsTuple?: []; params?: {} }
    'unsubscribe.open': { paramsTuple?: []; params?: {} }
    'conversations.index': { paramsTuple?: []; params?: {} }
    'conversations.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'conversations.messages': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'conversations.correspondents': { paramsTuple?: []; params?: {} }
    'announcements.index': { paramsTuple?: []; params?: {} }
    'announcements.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'import_downloads.template': { paramsTuple?: []; params?: {} }
    'imports.index': { paramsTuple?: []; params?: {} }
    'imports.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'imports.preview': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'import_downloads.problems': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'import_downloads.problem_rows': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.print': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.waiting': { paramsTuple?: []; params?: {} }
    'worksheet_pages.index': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.download': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'centre_exports.roster': { paramsTuple?: []; params?: {} }
    'centre_exports.everything': { paramsTuple?: []; params?: {} }
    'webhooks.events': { paramsTuple?: []; params?: {} }
    'webhooks.index': { paramsTuple?: []; params?: {} }
    'webhooks.show': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhook_deliveries.index': { paramsTuple?: []; params?: {} }
    'openapi.show': { paramsTuple?: []; params?: {} }
    'comparison.show': { paramsTuple?: []; params?: {} }
    'setup_steps.show': { paramsTuple?: []; params?: {} }
    'teaching_reports.attendance': { paramsTuple?: []; params?: {} }
    'teaching_reports.attendance_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.homework': { paramsTuple?: []; params?: {} }
    'teaching_reports.homework_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.courses': { paramsTuple?: []; params?: {} }
    'teaching_reports.courses_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.catch_ups': { paramsTuple?: []; params?: {} }
    'teaching_reports.catch_ups_rows': { paramsTuple?: []; params?: {} }
    'teaching_reports.teachers': { paramsTuple?: []; params?: {} }
    'teaching_reports.teachers_rows': { paramsTuple?: []; params?: {} }
    'growth_reports.enrolment': { paramsTuple?: []; params?: {} }
    'growth_reports.enrolment_rows': { paramsTuple?: []; params?: {} }
    'growth_reports.seats': { paramsTuple?: []; params?: {} }
    'growth_reports.seats_rows': { paramsTuple?: []; params?: {} }
    'growth_reports.enquiries': { paramsTuple?: []; params?: {} }
    'growth_reports.enquiries_rows': { paramsTuple?: []; params?: {} }
    'compliance.compliance': { paramsTuple?: []; params?: {} }
    'compliance.compliance_rows': { paramsTuple?: []; params?: {} }
    'money_reports.aged_debt': { paramsTuple?: []; params?: {} }
    'money_reports.debtors': { paramsTuple?: []; params?: {} }
    'money_reports.income': { paramsTuple?: []; params?: {} }
    'money_reports.income_rows': { paramsTuple?: []; params?: {} }
    'money_reports.tax': { paramsTuple?: []; params?: {} }
    'money_reports.tax_rows': { paramsTuple?: []; params?: {} }
    'money_reports.movements': { paramsTuple?: []; params?: {} }
    'money_reports.entries': { paramsTuple?: []; params?: {} }
    'xero_export.show': { paramsTuple?: []; params?: {} }
    'search.index': { paramsTuple?: []; params?: {} }
    'system.checks': { paramsTuple?: []; params?: {} }
    'system.jobs': { paramsTuple?: []; params?: {} }
    'setup.show': { paramsTuple?: []; params?: {} }
    'health.live': { paramsTuple?: []; params?: {} }
    'health.ready': { paramsTuple?: []; params?: {} }
    'health.metrics': { paramsTuple?: []; params?: {} }
    'pages.admin_home': { paramsTuple?: []; params?: {} }
    'pages.admin': { paramsTuple: [...ParamValue[]]; params: {'*': ParamValue[]} }
    'pages.reference': { paramsTuple?: []; params?: {} }
    'pages.portal_home': { paramsTuple?: []; params?: {} }
    'pages.portal': { paramsTuple: [...ParamValue[]]; params: {'*': ParamValue[]} }
  }
  POST: {
    'uploads.store': { paramsTuple?: []; params?: {} }
    'pictures.store': { paramsTuple?: []; params?: {} }
    'centres.suspend': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'users.store': { paramsTuple?: []; params?: {} }
    'guardians.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'families.store': { paramsTuple?: []; params?: {} }
    'families.duplicates': { paramsTuple?: []; params?: {} }
    'privacy_notices.store': { paramsTuple?: []; params?: {} }
    'consents.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'erasures.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'scans.store': { paramsTuple?: []; params?: {} }
    'centre_entry.store': { paramsTuple?: []; params?: {} }
    'centre_entry.switch': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'logins.store': { paramsTuple?: []; params?: {} }
    'logins.second_factor': { paramsTuple?: []; params?: {} }
    'logins.destroy': { paramsTuple?: []; params?: {} }
    'devices.sign_out_self': { paramsTuple?: []; params?: {} }
    'devices.sign_out_user': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invitations.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invitations.store_many': { paramsTuple?: []; params?: {} }
    'invitations.preview': { paramsTuple?: []; params?: {} }
    'invitations.accept': { paramsTuple?: []; params?: {} }
    'password_resets.store': { paramsTuple?: []; params?: {} }
    'password_resets.preview': { paramsTuple?: []; params?: {} }
    'password_resets.accept': { paramsTuple?: []; params?: {} }
    'email_changes.store': { paramsTuple?: []; params?: {} }
    'email_changes.preview': { paramsTuple?: []; params?: {} }
    'email_changes.accept': { paramsTuple?: []; params?: {} }
    'sign_in_cards.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'second_factors.store': { paramsTuple?: []; params?: {} }
    'second_factors.confirm': { paramsTuple?: []; params?: {} }
    'second_factors.destroy': { paramsTuple?: []; params?: {} }
    'second_factors.renew_codes': { paramsTuple?: []; params?: {} }
    'api_tokens.store': { paramsTuple?: []; params?: {} }
    'rooms.store': { paramsTuple?: []; params?: {} }
    'cohorts.store': { paramsTuple?: []; params?: {} }
    'memberships.store': { paramsTuple?: []; params?: {} }
    'memberships.transfer': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'terms.store': { paramsTuple?: []; params?: {} }
    'closures.store': { paramsTuple?: []; params?: {} }
    'closures.cancel_sessions': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.store': { paramsTuple?: []; params?: {} }
    'schedules.preview_new': { paramsTuple?: []; params?: {} }
    'schedules.preview_change': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.store': { paramsTuple?: []; params?: {} }
    'sessions.preview_new': { paramsTuple?: []; params?: {} }
    'sessions.preview_change': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.restore': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'leaves.store': { paramsTuple?: []; params?: {} }
    'substitutes.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'one_to_one.store': { paramsTuple?: []; params?: {} }
    'calendar_feeds.store': { paramsTuple?: []; params?: {} }
    'absence_reports.store': { paramsTuple?: []; params?: {} }
    'catch_ups.store': { paramsTuple?: []; params?: {} }
    'catch_ups.complete': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.add_material': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.add_file': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiry_forms.store': { paramsTuple: [ParamValue]; params: {'slug': ParamValue} }
    'enquiries.book_trial': { paramsTuple?: []; params?: {} }
    'enquiries.store': { paramsTuple?: []; params?: {} }
    'enquiries.convert': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.store': { paramsTuple?: []; params?: {} }
    'waiting_list.answer': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.store': { paramsTuple?: []; params?: {} }
    'make_up_credits.book': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_links.store': { paramsTuple?: []; params?: {} }
    'courses.store': { paramsTuple?: []; params?: {} }
    'courses.copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.store': { paramsTuple?: []; params?: {} }
    'modules.copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.store': { paramsTuple?: []; params?: {} }
    'lessons.copy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'contents.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enrolments.store': { paramsTuple?: []; params?: {} }
    'study.complete': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'study.ask_for_help': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.store': { paramsTuple?: []; params?: {} }
    'homework.publish': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.attach': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.add_files': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.hand_in': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.redo': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rubrics.store': { paramsTuple?: []; params?: {} }
    'saved_comments.store': { paramsTuple?: []; params?: {} }
    'questions.store': { paramsTuple?: []; params?: {} }
    'quizzes.store': { paramsTuple?: []; params?: {} }
    'quizzes.add_questions': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.start': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.submit': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.store': { paramsTuple?: []; params?: {} }
    'library.review': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.place': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'subject_levels.store': { paramsTuple?: []; params?: {} }
    'progress_reports.publish': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.draft_cohort': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.publish_cohort': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tutor_changes.store': { paramsTuple?: []; params?: {} }
    'reception.scan': { paramsTuple?: []; params?: {} }
    'reception.check_in': { paramsTuple?: []; params?: {} }
    'reception.check_out': { paramsTuple?: []; params?: {} }
    'visits.close': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_cards.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'gamification.celebrate': { paramsTuple?: []; params?: {} }
    'xp_entries.store': { paramsTuple?: []; params?: {} }
    'badge_rules.store': { paramsTuple?: []; params?: {} }
    'badge_awards.store': { paramsTuple?: []; params?: {} }
    'invoices.store': { paramsTuple?: []; params?: {} }
    'invoices.issue': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.void': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'plans.store': { paramsTuple?: []; params?: {} }
    'fee_assignments.store': { paramsTuple?: []; params?: {} }
    'scholarships.store': { paramsTuple?: []; params?: {} }
    'runs.store': { paramsTuple?: []; params?: {} }
    'runs.issue': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'credits.decide': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'payments.store': { paramsTuple?: []; params?: {} }
    'payments.allocate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'payments.reverse': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'refunds.store': { paramsTuple?: []; params?: {} }
    'refunds.reverse': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'credit_notes.store': { paramsTuple?: []; params?: {} }
    'fee_waivers.store': { paramsTuple?: []; params?: {} }
    'tickets.store': { paramsTuple?: []; params?: {} }
    'tickets.resolve': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.comment': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.attach': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assets.store': { paramsTuple?: []; params?: {} }
    'asset_labels.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'asset_labels.scanned': { paramsTuple?: []; params?: {} }
    'loans.store': { paramsTuple?: []; params?: {} }
    'loans.take_back': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'stock_movements.store': { paramsTuple?: []; params?: {} }
    'invoice_reminders.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'checkouts.store': { paramsTuple?: []; params?: {} }
    'stripe_webhooks.store': { paramsTuple: [ParamValue]; params: {'centreId': ParamValue} }
    'bank_lines.match': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_lines.set_aside': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_lines.reopen': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_matches.confirm': { paramsTuple?: []; params?: {} }
    'pay_rates.store': { paramsTuple?: []; params?: {} }
    'timesheets.store': { paramsTuple?: []; params?: {} }
    'timesheets.approve': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.lock': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.adjust': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'approvals.decide': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'approvals.withdraw': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.store': { paramsTuple?: []; params?: {} }
    'documents.purge': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.add_version': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.store': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'notifications.read': { paramsTuple?: []; params?: {} }
    'message_deliveries.retry': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'message_templates.store': { paramsTuple?: []; params?: {} }
    'message_templates.preview': { paramsTuple?: []; params?: {} }
    'push_subscriptions.store': { paramsTuple?: []; params?: {} }
    'unsubscribe.store': { paramsTuple?: []; params?: {} }
    'unsubscribe.preview': { paramsTuple?: []; params?: {} }
    'conversations.store': { paramsTuple?: []; params?: {} }
    'conversations.read': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'conversations.reply': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'announcements.store': { paramsTuple?: []; params?: {} }
    'announcements.preview': { paramsTuple?: []; params?: {} }
    'announcements.read': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'imports.store': { paramsTuple?: []; params?: {} }
    'imports.commit': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.revoke': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.upload': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhooks.store': { paramsTuple?: []; params?: {} }
    'webhooks.rotate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhook_deliveries.test': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhook_deliveries.replay_missed': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhook_deliveries.replay': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'system.retry': { paramsTuple?: []; params?: {} }
    'setup.preview': { paramsTuple?: []; params?: {} }
    'setup.store': { paramsTuple?: []; params?: {} }
  }
  PATCH: {
    'settings.update': { paramsTuple?: []; params?: {} }
    'settings.update_features': { paramsTuple?: []; params?: {} }
    'users.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'care_details.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rooms.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'cohorts.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'memberships.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'terms.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'closures.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'leaves.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiries.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'courses.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'contents.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rubrics.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.move_question': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'questionId': ParamValue} }
    'quiz_attempts.save': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'xp_settings.update': { paramsTuple?: []; params?: {} }
    'badge_rules.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'plans.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_assignments.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'scholarships.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_fees.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.update_item': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sla_targets.update': { paramsTuple?: []; params?: {} }
    'assets.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'loans.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'bank_account.update': { paramsTuple?: []; params?: {} }
    'pay_rates.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'message_templates.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'notification_preferences.update': { paramsTuple?: []; params?: {} }
    'imports.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhooks.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
  }
  PUT: {
    'settings.update_logo': { paramsTuple?: []; params?: {} }
    'passwords.update': { paramsTuple?: []; params?: {} }
    'availability.update': { paramsTuple: [ParamValue]; params: {'teacherId': ParamValue} }
    'registers.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'session_summaries.update': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'study.keep_place': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.save_draft': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assignments.mark': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quiz_attempts.mark': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.replace_file': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedule.update': { paramsTuple?: []; params?: {} }
    'invoice_reminders.change_schedule': { paramsTuple?: []; params?: {} }
    'stripe_account.update': { paramsTuple?: []; params?: {} }
    'document_versions.annotate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.prepare': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.assign': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.annotate': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'xero_export.save_codes': { paramsTuple?: []; params?: {} }
  }
  DELETE: {
    'settings.destroy_logo': { paramsTuple?: []; params?: {} }
    'centres.resume': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'users.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'guardians.destroy': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'guardianId': ParamValue} }
    'erasures.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'devices.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'second_factors.clear': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'api_tokens.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rooms.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'cohorts.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'memberships.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'terms.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'closures.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'schedules.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'sessions.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'leaves.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'calendar_feeds.destroy': { paramsTuple?: []; params?: {} }
    'absence_reports.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'catch_ups.remove_material': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiries.cancel_trial': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enquiries.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'waiting_list.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_credits.cancel': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'make_up_links.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'courses.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'modules.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'lessons.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'contents.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'enrolments.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'help_requests.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'homework.detach': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'storedFileId': ParamValue} }
    'assignments.remove_file': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'storedFileId': ParamValue} }
    'assignments.unmark': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'rubrics.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'saved_comments.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'questions.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'quizzes.remove_question': { paramsTuple: [ParamValue,ParamValue]; params: {'id': ParamValue,'questionId': ParamValue} }
    'quiz_attempts.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'library.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'subject_levels.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'progress_reports.withdraw': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'student_cards.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'badge_rules.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'badge_awards.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'invoices.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'plans.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'fee_assignments.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'scholarships.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'runs.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'tickets.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'assets.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'asset_labels.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'stripe_account.destroy': { paramsTuple?: []; params?: {} }
    'pay_rates.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.reopen': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'timesheets.remove_line': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'documents.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'document_labels.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'message_templates.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'push_subscriptions.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'announcements.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'imports.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheets.discard_set_aside': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.take_back': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'worksheet_pages.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
    'webhooks.destroy': { paramsTuple: [ParamValue]; params: {'id': ParamValue} }
  }
  HEAD: {
    'health.live': { paramsTuple?: []; params?: {} }
    'health.ready': { paramsTuple?: []; params?: {} }
    'health.metrics': { paramsTuple?: []; params?: {} }
    'pages.admin_home': { paramsTuple?: []; params?: {} }
    'pages.admin': { paramsTuple: [...ParamValue[]]; params: {'*': ParamValue[]} }
    'pages.reference': { paramsTuple?: []; params?: {} }
    'pages.portal_home': { paramsTuple?: []; params?: {} }
    'pages.portal': { paramsTuple: [...ParamValue[]]; params: {'*': ParamValue[]} }
  }
}
declare module '@adonisjs/core/types/http' {
  export interface RoutesList extends ScannedRoutes {}
}