import type { ReactElement } from 'react'
import { useParams } from 'react-router'
import type { AssetData } from '#operations'
import { Facts } from '~admin/kit/facts'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { PersonLink } from '~admin/kit/person_link'
import { UrlTabs } from '~admin/kit/url_tabs'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { CodePanel } from '../codes/code_panel'
import { DocumentGrid } from '../documents/document_grid'
import { RaiseTicket } from '../tickets/form'
import { TicketGrid } from '../tickets/ticket_grid'
import { AssetForm } from './form'
import { LendingButtons, LoanGrid } from './loans'
import { Standing } from './standing'
import { MovementGrid, StockButtons } from './stock'

export default function AssetPage(): ReactElement {
  const { date } = useFormats()
  const id = useParams().id!
  const query = useApi('GET /assets/:id', { params: { id } })

  return (
    <Loaded query={query}>
      {({ loan, holder, ...asset }, { data }) => (
        <Page
          title={asset.name}
          badge={<Standing asset={data} />}
          back={{ to: `/assets?tab=${asset.kind.toLowerCase()}`, label: 'Assets' }}
          actions={asset.can.update && <Actions asset={data} />}
        >
          <div className="with-aside">
            <Panel title="Details">
              <Facts
                of={[
                  ['Tag', asset.tag],
                  ['Location', asset.location ?? 'Not recorded'],
                  ['Holder', holder && <PersonLink person={holder} />],
                  ['On loan', loan && `To ${loan.borrower.name}, due back ${date(loan.dueOn)}`],
                  ['Reorder level', asset.reorderLevel],
                  ['Notes', asset.notes],
                ]}
              />
            </Panel>
            {asset.can.update && (
              <CodePanel
                kind="label"
                of="assets"
                id={id}
                purpose="Scanning it opens this page, and lets any member of staff report a problem."
                print={{ path: '/asset-labels', preset: { assetId: id } }}
              />
            )}
          </div>
          <UrlTabs
            historyOf={id}
            tabs={[
              asset.kind === 'STOCK'
                ? { key: 'movements', label: 'Movements', content: <MovementGrid assetId={id} /> }
                : { key: 'loans', label: 'Loans', content: <LoanGrid assetId={id} /> },
              { key: 'tickets', label: 'Tickets', content: <TicketGrid fixed={{ assetId: id }} /> },
              {
                key: 'documents',
                label: 'Documents',
                content: <DocumentGrid of={{ assetId: id }} />,
              },
            ]}
          />
        </Page>
      )}
    </Loaded>
  )
}

function Actions({ asset }: { asset: AssetData }): ReactElement {
  const { archived, version, kind } = asset
  const verb = archived ? 'Restore' : 'Archive'

  return (
    <>
      <LendingButtons asset={asset} />
      <StockButtons asset={asset} />
      <DialogButton dialog={(onClose) => <AssetForm {...{ kind, asset, onClose }} />}>
        Edit
      </DialogButton>
      <ConfirmButton
        question={`${verb} ${asset.name}?`}
        consequence={
          archived
            ? 'It goes back on the register.'
            : 'It leaves the register. Its history and tickets are kept, and it can be restored.'
        }
        confirmLabel={verb}
        isConstructive={archived}
        send={() =>
          api('PATCH /assets/:id', { params: asset, body: { archived: !archived, version } })
        }
      >
        {verb}
      </ConfirmButton>
      <RaiseTicket
        about={{ assetId: asset.id, category: kind === 'STOCK' ? 'INVENTORY' : 'MAINTENANCE' }}
      />
    </>
  )
}
