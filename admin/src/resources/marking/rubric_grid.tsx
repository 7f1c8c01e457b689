import { Plus, TableProperties } from 'lucide-react'
import type { ReactElement } from 'react'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Grid } from '~admin/kit/grid/grid'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { RubricForm } from './rubric_form'

export function RubricGrid(): ReactElement {
  const mayAdd = useHolds('marking.manage')

  return (
    <Grid
      route="GET /rubrics"
      noun="rubrics"
      buttons={
        mayAdd && (
          <DialogButton
            icon={<Plus size={16} />}
            dialog={(onClose) => <RubricForm onClose={onClose} />}
          >
            Add a rubric
          </DialogButton>
        )
      }
      history
      columns={[
        { title: 'Name', sort: 'name', render: ({ name }) => name },
        {
          title: 'Criteria',
          render: ({ criteria }) => criteria.map(({ name }) => name).join(', '),
        },
        { title: 'Out of', numeric: true, render: ({ points }) => points },
        { title: 'Made by', render: ({ author }) => author?.name },
      ]}
      actions={(rubric) => (
        <>
          {rubric.can.update && (
            <DialogButton
              size="small"
              dialog={(onClose) => <RubricForm rubric={rubric} onClose={onClose} />}
            >
              Edit
            </DialogButton>
          )}
          {mayAdd && (
            <DialogButton
              size="small"
              dialog={(onClose) => <RubricForm copyOf={rubric} onClose={onClose} />}
            >
              Copy
            </DialogButton>
          )}
          {rubric.can.update && (
            <ConfirmButton
              size="small"
              question={`Delete ${rubric.name}?`}
              consequence="Homework that uses it keeps its own copy, and no mark changes."
              confirmLabel="Delete"
              send={() => api('DELETE /rubrics/:id', { params: rubric })}
            >
              Delete
            </ConfirmButton>
          )}
        </>
      )}
      empty={{
        icon: TableProperties,
        title: 'No rubrics yet',
        hint: 'A rubric lists what a teacher looks for, with points for each level, so that marking takes a few taps.',
      }}
    />
  )
}
