import { App, Button, Dropdown } from 'antd'
import { ArrowLeftRight } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { api } from '~client/api'
import { useMe } from '~client/identity'
import { useApi } from '~client/use_api'

/** Loads the console afresh, so that nothing of the last centre stays on the screen. */
export function useSwitchCentre(): (id: string, page?: string) => void {
  const { message } = App.useApp()

  return (id, page = '') =>
    void api('POST /centres/:id/switch', { params: { id } }).then(
      ({ data }) => location.assign(data.home + page),
      (error: Error) => message.error(error.message)
    )
}

export function CentreSwitcher(): ReactElement {
  const { centre: here } = useMe()
  const switchTo = useSwitchCentre()
  const [open, setOpen] = useState(false)
  const { data, error } = useApi('GET /centres', { query: { perPage: 200 } }, { enabled: open })

  const items = data?.data.map(({ id, name, suspended }) => ({
    key: id,
    label: suspended ? `${name} (suspended)` : name,
    onClick: () => id !== here.id && switchTo(id),
  })) ?? [{ key: 'none', label: error?.message ?? 'Loading…', disabled: true }]

  return (
    <Dropdown
      trigger={['click']}
      autoFocus
      onOpenChange={setOpen}
      menu={{ items, selectedKeys: [here.id], className: 'centre-menu' }}
    >
      <Button
        className="centre-switcher"
        aria-label="Switch centre"
        aria-haspopup="menu"
        icon={<ArrowLeftRight size={16} />}
      >
        <span className="centre-switcher-words">Switch centre</span>
      </Button>
    </Dropdown>
  )
}
