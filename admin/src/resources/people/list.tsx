import { Plus, Users } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link, useNavigate } from 'react-router'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Page } from '~admin/kit/page'
import { holdsCentreWide, useHolds } from '~admin/shell/access'
import { useMe } from '~client/identity'
import { ROLE_LABELS, standingLabel } from '~client/labels'
import { accountStatus } from './account_status'
import { PersonForm } from './form'
import { InviteEveryone } from './invite_everyone'

export default function People(): ReactElement {
  const me = useMe()
  const navigate = useNavigate()
  const seesEveryone = holdsCentreWide(me, 'users.read')
  const seesDetails = useHolds('users.readDetails')
  const { SUPER_ADMIN: _, ...centreRoles } = ROLE_LABELS

  const add = useHolds('users.create') && (
    <DialogButton
      type="primary"
      icon={<Plus size={16} />}
      dialog={(onClose) => (
        <PersonForm onClose={onClose} onDone={({ id }) => navigate(`/people/${id}`)} />
      )}
    >
      Add person
    </DialogButton>
  )

  return (
    <Page
      title={seesEveryone ? 'People' : 'Your students'}
      actions={
        <>
          <InviteEveryone />
          {add}
        </>
      }
    >
      <Grid
        route="GET /users"
        noun="people"
        fixed={seesEveryone ? {} : { role: 'STUDENT' }}
        filters={[
          seesEveryone &&
            choiceFilter('role', 'Role', me.role === 'SUPER_ADMIN' ? ROLE_LABELS : centreRoles),
          seesEveryone && choiceFilter('archived', 'Current people', { true: 'Archived people' }),
        ]}
        columns={[
          {
            title: 'Name',
            sort: 'name',
            render: ({ id, name }) => <Link to={`/people/${id}`}>{name}</Link>,
          },
          seesEveryone && { title: 'Role', sort: 'role', render: standingLabel },
          {
            title: seesDetails ? 'Signs in as' : 'E-mail',
            render: ({ role, email, username }) =>
              (role === 'STUDENT' ? username : email) ?? email ?? username,
          },
          {
            title: 'Guardians',
            render: ({ guardians }) => guardians.map(({ name }) => name).join(', '),
          },
          seesDetails && { title: 'Account', render: accountStatus },
        ]}
        empty={{
          icon: Users,
          title: 'Nobody here yet',
          hint: 'Students appear here once they are in one of your cohorts.',
        }}
      />
    </Page>
  )
}
