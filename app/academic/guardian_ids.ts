import { studentsWithGuardians } from '#core'

/** The guardians who should hear about one student. */
export async function guardianIdsOf(studentId: string): Promise<string[]> {
  const [student] = await studentsWithGuardians([studentId])
  return student!.guardians.map(({ id }) => id)
}
