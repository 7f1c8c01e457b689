import { DoorOpen, HeartPulse, Phone } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { useCan } from '~client/identity'
import { useApi } from '~client/use_api'
import { dotted, Row, Rows } from '~portal/ui/row'
import { Loaded } from '~portal/ui/states'

const NONE = 'None recorded'

export function CareDetails({ studentId }: { studentId: string }): ReactElement {
  const query = useApi('GET /users/:id/care-details', { params: { id: studentId } })
  const canAsk = useCan('tickets.create')

  return (
    <Loaded query={query}>
      {({ data: { medicalNotes, collectionNotes, emergencyContact: contact } }) => (
        <>
          <Rows>
            <Row icon={HeartPulse} title="Medical" details={(medicalNotes ?? NONE).split('\n')} />
            <Row
              icon={DoorOpen}
              title="Collection"
              details={(collectionNotes ?? NONE).split('\n')}
            />
            <Row
              icon={Phone}
              title="In an emergency"
              details={
                contact
                  ? [
                      dotted(contact.name, contact.relationship),
                      contact.phone ?? 'The centre has their number.',
                    ]
                  : [NONE]
              }
            />
          </Rows>
          <p className="soft">
            {canAsk ? <Link to="/help/new">Tell the centre</Link> : 'Tell the centre'} if any of
            this changes.
          </p>
        </>
      )}
    </Loaded>
  )
}
