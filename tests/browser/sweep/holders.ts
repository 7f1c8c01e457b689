/** The seven roles, the three templates and the vendor, with the longest sweeps first. */
export const HOLDERS = [
  'SUPER_ADMIN',
  'CENTER_ADMIN',
  'CENTER_SUPERVISOR',
  'TEACHER',
  'FINANCE_ADMIN',
  'PARENT',
  'STUDENT',
  'RECEPTIONIST',
  'ASSESSOR',
  'IT_MANAGER',
  'VENDOR',
]
