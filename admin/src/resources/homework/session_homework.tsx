import type { ReactElement, ReactNode } from 'react'
import { Link } from 'react-router'
import type { SessionData } from '#academic'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { HomeworkForm } from './form'

/** So that a teacher sets and collects homework where they take the register. */
export default function SessionHomework({ session }: { session: SessionData }): ReactNode {
  // A substitute reaches the session, but not its cohort's homework.
  const cohorts = useApi('GET /cohorts', { query: { id: session.cohortId } }).data?.data
  return cohorts?.length ? <LatestHomework cohortId={session.cohortId} /> : null
}

function LatestHomework({ cohortId }: { cohortId: string }): ReactElement {
  const { day } = useFormats()
  const query = useApi(
    'GET /homework',
    { query: { cohortId, sort: '-dueOn', perPage: 3 } },
    { live: 'homework.read' }
  )

  return (
    <Panel
      title="Latest homework"
      action={
        <DialogButton
          size="small"
          dialog={(onClose) => <HomeworkForm {...{ cohortId, onClose }} />}
        >
          Set homework
        </DialogButton>
      }
    >
      <Loaded query={query}>
        {(pieces) =>
          pieces.length === 0 ? (
            <span className="muted">None yet</span>
          ) : (
            <ul className="items">
              {pieces.map(({ id, title, dueOn }) => (
                <Item
                  key={id}
                  title={<Link to={`/homework/${id}`}>{title}</Link>}
                  detail={`Due ${day(dueOn)}`}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Panel>
  )
}
