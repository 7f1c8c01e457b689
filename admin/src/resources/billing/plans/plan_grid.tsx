import { Plus, Tags } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { useHolds } from '~admin/shell/access'
import { FEE_KIND_LABELS, priceInWords } from '~client/billing_labels'
import { useFormats } from '~client/identity'
import { PlanForm } from './plan_form'

export function PlanGrid(): ReactElement {
  const formats = useFormats()

  return (
    <Grid
      route="GET /fee-plans"
      noun="fee plans"
      buttons={
        useHolds('fees.manage') && (
          <DialogButton
            icon={<Plus size={16} />}
            dialog={(onClose) => <PlanForm onClose={onClose} />}
          >
            New fee plan
          </DialogButton>
        )
      }
      filters={[
        choiceFilter('kind', 'Charged', FEE_KIND_LABELS),
        choiceFilter('archived', 'In use', { true: 'Archived' }),
      ]}
      columns={[
        {
          title: 'Plan',
          sort: 'name',
          render: ({ id, name }) => <Link to={`/billing/plans/${id}`}>{name}</Link>,
        },
        { title: 'Price', sort: 'amount', render: (plan) => priceInWords(plan, formats) },
        {
          title: 'Sibling discount',
          numeric: true,
          render: (plan) =>
            plan.siblingDiscountPercent > 0 ? `${plan.siblingDiscountPercent}%` : null,
        },
      ]}
      empty={{
        icon: Tags,
        title: 'No fee plans yet',
        hint: 'A plan says what something costs and how often. Make one, then put a cohort or a student on it.',
      }}
    />
  )
}
