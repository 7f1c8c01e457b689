import { App, Button, Dropdown } from 'antd'
import { Download } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { download } from '~client/download'

const FORMATS = [
  { key: 'xlsx', label: 'Excel workbook' },
  { key: 'csv', label: 'CSV file' },
]

type Props = { exportUrl(format: string): string; isNarrow?: boolean; disabled?: boolean }

export function ExportMenu({ exportUrl, isNarrow, disabled }: Props): ReactElement {
  const { message } = App.useApp()
  const [busy, setBusy] = useState(false)

  async function save({ key }: { key: string }): Promise<void> {
    setBusy(true)
    await download(exportUrl(key)).catch((error: Error) => void message.error(error.message))
    setBusy(false)
  }

  return (
    <Dropdown
      trigger={['click']}
      placement="bottomRight"
      autoFocus
      disabled={disabled}
      menu={{ items: FORMATS, onClick: save }}
    >
      <Button
        className="grid-export"
        aria-label="Export"
        aria-haspopup="menu"
        loading={busy}
        icon={<Download size={16} />}
      >
        {!isNarrow && 'Export'}
      </Button>
    </Dropdown>
  )
}
