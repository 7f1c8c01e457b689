import { useQuery } from '@tanstack/react-query'
import { Alert } from 'antd'
import type { ReactElement } from 'react'
import { Navigate, useLocation, useSearchParams } from 'react-router'
import { Waiting } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { ScannedAsset } from '../assets/scanned_asset'
import { Scanner } from './scanner/scanner'

/** The code is in the address, which is what a label holds for a phone's own camera. */
export default function ScanPage(): ReactElement {
  const [params, setParams] = useSearchParams()
  const code = params.get('code')

  return (
    <Page title="Scan a code" subtitle={!code && 'Open a student, an asset or a document.'}>
      <div className="stack scan-page">
        {code && <Found code={code} />}
        <Panel title={code ? 'Scan another' : undefined}>
          <Scanner onCode={(text) => setParams({ code: text.slice(-200) })} />
        </Panel>
      </div>
    </Page>
  )
}

function Found({ code }: { code: string }): ReactElement {
  const hasHelpDesk = useHolds('tickets.create')
  const { data, error } = useQuery({
    // Each scan is asked afresh, since the code may have been revoked.
    queryKey: ['POST /scans', code, useLocation().key],
    queryFn: () => api('POST /scans', { body: { code } }),
    gcTime: 0,
  })

  if (error) return <Alert type="error" showIcon message={error.message} />
  if (!data) return <Waiting />

  const { type, token, record } = data.data
  if (record) return <Navigate to={record.path} replace />
  if (type === 'ASSET' && hasHelpDesk) return <ScannedAsset token={token} />
  return (
    <Alert
      type="info"
      showIcon
      message={
        type === 'STUDENT'
          ? 'This card is not one of your students’. If it was lost, hand it in at reception.'
          : 'This label is for something that you cannot open, or that has been removed.'
      }
    />
  )
}
