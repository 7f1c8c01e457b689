export { default as Centre } from './centres/centre.js'
export { type CentreData, default as CentreTransformer } from './centres/centre_transformer.js'
export {
  type NewCentre,
  newCentreSchema,
  timeZoneField,
  weeklyHoursField,
} from './centres/centre_validator.js'
export { changeCentre } from './centres/change_centre.js'
export { createCentre } from './centres/create_centre.js'
export {
  type OpeningPeriod,
  orderedHours,
  type Weekday,
  WEEKDAYS,
} from './centres/opening_hours.js'
export { seatedIn, seatIn, superAdminsCalled } from './centres/seats.js'
export type { SettingsData } from './centres/settings_of.js'
export { updateCentre } from './centres/update_centre.js'
export { default as CareDetails } from './families/care_details.js'
export type { CareDetailsData } from './families/care_details_data.js'
export { withoutContactsOf } from './families/contact_details.js'
export { enrolFamily } from './families/enrol_family.js'
export type { FamilyData } from './families/families_controller.js'
export { familyValidator, LONGEST_CARE_NOTE, type NewFamily } from './families/family_validator.js'
export type { Duplicate } from './families/find_duplicates.js'
export { saveCareDetails } from './families/save_care_details.js'
export { studentsWithGuardians } from './guardianships/guardians_of.js'
export { default as Guardianship } from './guardianships/guardianship.js'
export { linkGuardian } from './guardianships/link_guardian.js'
export { coreModule } from './module.js'
export { awaitsConsent } from './privacy/consents/account_consent.js'
export type { ConsentMethod, ConsentPurpose } from './privacy/consents/consent.js'
export type { ConsentStandingData } from './privacy/consents/consent_standing.js'
export { recordConsent } from './privacy/consents/record_consent.js'
export { studentsWithConsent } from './privacy/consents/students_with_consent.js'
export type { ErasureData } from './privacy/erasure/erasure_transformer.js'
export type { DataSection } from './privacy/exports/gather_data.js'
export { type SchemaColumn, schemaColumns } from './privacy/holdings/schema_columns.js'
export { privacyModule } from './privacy/module.js'
export type { PrivacyNoticeData } from './privacy/notices/notice_transformer.js'
export { default as PrivacyNotice } from './privacy/notices/privacy_notice.js'
export { applyRetention } from './privacy/retention/apply_retention.js'
export { createUser, createUsers } from './users/create_users.js'
export { findStudent, findTeacher, TEACHING_ROLES } from './users/find_by_role.js'
export { nameSql, type Person, person } from './users/person.js'
export { aboutReachableStudents, childrenOf, studentRules } from './users/student_reach.js'
export { updateUser } from './users/update_user.js'
export { currentUser, default as User } from './users/user.js'
export { default as UserPolicy } from './users/user_policy.js'
export type { UserData } from './users/user_transformer.js'
export { createUserValidator, type NewUser, phoneField } from './users/user_validator.js'
export * from './codes/exports.js'
export { systemModule } from './system/module.js'
