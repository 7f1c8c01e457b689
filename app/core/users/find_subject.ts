import { findReachable, type Permission, type Role } from '#shared'
import { aboutReachableStudents } from './student_reach.js'
import User, { currentUser } from './user.js'

/** The person whose data a request is about, if the permission lets the caller reach them. */
export function findSubject(
  id: string,
  permission: Permission,
  roles: Role[] = ['STUDENT', 'PARENT']
): Promise<User> {
  const people = User.query().whereIn('role', roles)
  return findReachable(aboutReachableStudents(people, currentUser(), permission, 'id'), id)
}
