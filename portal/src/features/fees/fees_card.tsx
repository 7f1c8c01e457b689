import { Award, ReceiptText, Ticket } from 'lucide-react'
import type { ReactElement } from 'react'
import {
  ABSENCE_POLICY_LABELS,
  countsSessions,
  datesInWords,
  packBalanceInWords,
  priceInWords,
} from '~client/billing_labels'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { Card } from '~portal/ui/card'
import { Pill } from '~portal/ui/pill'
import { dotted, Row, Rows } from '~portal/ui/row'
import { Loaded } from '~portal/ui/states'
import type { Child } from '../children/use_children'

export default function FeesCard({ child }: { child: Child }): ReactElement | null {
  const formats = useFormats()
  const query = useApi('GET /users/:id/fees', { params: { id: child.id } }, { live: 'fees.read' })
  const fees = query.data?.data
  if (
    query.isPending ||
    (fees && fees.plans.length + fees.packs.length + fees.scholarships.length === 0)
  )
    return null

  return (
    <Card title="Fees">
      <Loaded query={query}>
        {({ data: { plans, packs, scholarships } }) => (
          <Rows>
            {packs.map((pack, index) => (
              <Row
                key={index}
                icon={Ticket}
                title={packBalanceInWords(pack)}
                details={[pack.name, `${pack.used} taken, ${pack.bought} bought`]}
                aside={pack.low && <Pill tone="warn">Running low</Pill>}
              />
            ))}
            {plans.map(({ id, plan, cohortName, ...dates }) => (
              <Row
                key={id}
                icon={ReceiptText}
                title={plan.name}
                details={[
                  priceInWords(plan, formats),
                  countsSessions(plan.kind) && ABSENCE_POLICY_LABELS[plan.absencePolicy],
                  plan.siblingDiscountPercent > 0 &&
                    `${plan.siblingDiscountPercent}% off for younger siblings`,
                  dotted(cohortName !== plan.name && cohortName, datesInWords(dates, formats)),
                ]}
              />
            ))}
            {scholarships.map((each) => (
              <Row
                key={each.id}
                icon={Award}
                tone="good"
                title={`${each.name}: ${each.percent}% off`}
                details={[datesInWords(each, formats)]}
              />
            ))}
          </Rows>
        )}
      </Loaded>
    </Card>
  )
}
