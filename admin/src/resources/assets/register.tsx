import { Form } from 'antd'
import { Package, Plus, ScanLine } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link, useSearchParams } from 'react-router'
import type { AssetKind } from '#operations'
import { Choice } from '~admin/kit/form/choice'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { optionsFrom } from '~admin/kit/form/options'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { LinkButton } from '~admin/kit/link_button'
import { Page } from '~admin/kit/page'
import { UrlTabs } from '~admin/kit/url_tabs'
import { useHolds } from '~admin/shell/access'
import { PrintButton } from '../codes/print_button'
import { AssetForm } from './form'
import { LendingButtons, LoanGrid } from './loans'
import { CONDITION_LABELS, Standing } from './standing'
import { StockButtons } from './stock'

export default function AssetRegister(): ReactElement {
  const manages = useHolds('assets.manage')

  return (
    <Page
      title="Assets"
      actions={
        <>
          <LinkButton to="/scan" icon={<ScanLine size={16} />}>
            Scan a label
          </LinkButton>
          {manages && <PrintLabels />}
          {manages && <AddAsset />}
        </>
      }
    >
      <UrlTabs
        tabs={[
          { key: 'equipment', label: 'Equipment', content: <AssetGrid kind="EQUIPMENT" /> },
          { key: 'stock', label: 'Stock', content: <AssetGrid kind="STOCK" /> },
          { key: 'loans', label: 'Loans', content: <LoanGrid /> },
        ]}
      />
    </Page>
  )
}

/** Adds the kind of asset that the open tab lists. */
function AddAsset(): ReactElement {
  const kind = useSearchParams()[0].get('tab') === 'stock' ? 'STOCK' : 'EQUIPMENT'
  return (
    <DialogButton
      type="primary"
      icon={<Plus size={16} />}
      dialog={(onClose) => <AssetForm kind={kind} onClose={onClose} />}
    >
      {`Add ${kind.toLowerCase()}`}
    </DialogButton>
  )
}

function PrintLabels(): ReactElement {
  return (
    <PrintButton kind="label" title="Print labels" path="/asset-labels" preset={{ kind: '' }}>
      <Form.Item name="kind" label="For" required>
        <Choice
          options={optionsFrom({ '': 'Everything', 'EQUIPMENT': 'Equipment', 'STOCK': 'Stock' })}
        />
      </Form.Item>
    </PrintButton>
  )
}

function AssetGrid({ kind }: { kind: AssetKind }): ReactElement {
  const isStock = kind === 'STOCK'

  return (
    <Grid
      route="GET /assets"
      noun="assets"
      fixed={{ kind }}
      filters={[
        isStock
          ? choiceFilter('low', 'Level', { true: 'Running low' })
          : choiceFilter('condition', 'Condition', CONDITION_LABELS),
        choiceFilter('archived', 'In use', { true: 'Archived' }),
      ]}
      columns={[
        {
          title: 'Name',
          sort: 'name',
          render: ({ id, name }) => <Link to={`/assets/${id}`}>{name}</Link>,
        },
        !isStock && { title: 'Tag', sort: 'tag', render: ({ tag }) => tag },
        { title: 'Location', sort: 'location', render: ({ location }) => location },
        {
          title: isStock ? 'Stock' : 'Condition',
          sort: isStock ? 'quantity' : undefined,
          render: (asset) => <Standing asset={asset} />,
        },
        isStock && { title: 'Reorder at', render: ({ reorderLevel }) => reorderLevel },
        { title: 'Holder', render: ({ holder }) => holder?.name },
        !isStock && { title: 'On loan to', render: ({ loan }) => loan?.borrower.name },
      ]}
      actions={(asset) =>
        isStock ? (
          <StockButtons asset={asset} size="small" />
        ) : (
          <LendingButtons asset={asset} size="small" />
        )
      }
      empty={{
        icon: Package,
        title: `No ${kind.toLowerCase()} yet`,
        hint: isStock
          ? 'Add supplies such as paper, and a ticket is raised when they run low.'
          : 'Add things such as laptops, to know where they are and who has them.',
      }}
    />
  )
}
