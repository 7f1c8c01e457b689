import type { TableField, TableFields } from '#shared'

// Patterns for headers in lower case, without spaces, punctuation or accents.

const FIRST = '(first|given|fore|christian|f)names?|first|prenom|vorname|voornaam'
const LAST =
  '(last|family|sur|second|l)name|last|nomdefamille|nachname|apellidos?|achternaam|cognome'
const NAME = '(full)?names?|nom|nombre|nome'
export const EMAIL = '(e?mail|courriel|correo)(address|id)?'
export const PHONE =
  '(home|mobile|cell|contact)?(phone|telephone|tel|mobile|cell|telefon[eo]?)(no|number)?|contact(no|number)'

const STUDENT = '(students?|child|childs|pupils?|learners?)?'
const GUARDIAN =
  '(parents?(or)?(guardians?|carers?)?|guardians?|carers?|caregivers?|primarycontact)'
const TEACHER = '(teacher|tutor|instructor)s?'

const student = (label: string, pattern: string): TableField => ({
  label,
  headers: `${STUDENT}(${pattern})`,
})

const code = (field: TableField): TableField => ({ ...field, isCode: true })

/** An unnumbered header fits both guardians, and goes to the first that is free. */
function guardian(number: 1 | 2, label: string, pattern: string): TableField {
  const [ordinal, parent] =
    number === 1
      ? ['first|1st|primary|main', 'mothers?|mum|mom']
      : ['second|2nd|secondary|other', 'fathers?|dad']
  const who = `((${ordinal})?${GUARDIAN}|${parent})`
  return {
    label: `${number === 1 ? 'Guardian' : 'Second guardian'} ${label}`,
    headers: `${who}${number}?(${pattern})${number}?|(${pattern})(of)?${who}${number}?`,
  }
}

export const SPREADSHEET_FIELDS = {
  firstName: student('First name', FIRST),
  lastName: student('Last name', LAST),
  name: student('Full name', `${NAME}|student|child|pupil|learner|nameof(student|child|pupil)`),
  dateOfBirth: student(
    'Date of birth',
    'dob|dateofbirth|birth(date|day)|born|datedenaissance|geburtsdatum|fechadenacimiento'
  ),
  email: student('Email', EMAIL),
  username: code(student('Username', 'username|login(name)?')),
  phone: code(student('Phone', PHONE)),
  externalId: {
    label: 'Student ID',
    headers: 'id|idnumber|(student|pupil|admission|sis)(id|no|number|ref)',
    isCode: true,
  },
  role: { label: 'Role', headers: 'user(role|type)' },
  status: student('Status', 'status'),
  // A child's health is stored only by choice: under these very headers, or matched by hand.
  medicalNotes: { label: 'Medical notes', repeats: true },
  collectionNotes: { label: 'Collection notes', repeats: true },
  guardianName: guardian(1, 'name', `${NAME}|`),
  guardianFirstName: guardian(1, 'first name', FIRST),
  guardianLastName: guardian(1, 'last name', LAST),
  guardianEmail: guardian(1, 'email', `(contact)?(${EMAIL})`),
  guardianPhone: code(guardian(1, 'phone', PHONE)),
  secondGuardianName: guardian(2, 'name', `${NAME}|`),
  secondGuardianFirstName: guardian(2, 'first name', FIRST),
  secondGuardianLastName: guardian(2, 'last name', LAST),
  secondGuardianEmail: guardian(2, 'email', `(contact)?(${EMAIL})`),
  secondGuardianPhone: code(guardian(2, 'phone', PHONE)),
  cohort: {
    label: 'Cohort',
    headers: '(cohorts?|class(es)?|groups?|courses?|sections?|batch(es)?|classe|klasse)(name)?\\d*',
    repeats: true,
  },
  startsOn: {
    label: 'Start date',
    headers: 'starts?(on)?|joined|joindate|datejoined|enroll?(ed|mentdate)',
  },
  endsOn: { label: 'End date', headers: 'ends?(on)?|leav(e|ing)date' },
  teacherName: { label: 'Teacher', headers: `${TEACHER}(${NAME})?` },
  teacherEmail: { label: 'Teacher email', headers: `${TEACHER}(${EMAIL})` },
} satisfies TableFields

export type SpreadsheetField = keyof typeof SPREADSHEET_FIELDS
