import { Download } from 'lucide-react'
import type { ReactElement } from 'react'
import { Button } from './button'
import { Problem } from './notice'
import { useDownload } from './use_download'

type Props = {
  path: string
  /** Tells apart buttons that read the same. It should begin with their words. */
  label?: string
  children: string
}

export function PdfButton({ path, label, children }: Props): ReactElement {
  const save = useDownload(path)

  return (
    <div>
      <Button
        look="secondary"
        aria-label={label}
        busy={save.isPending}
        onClick={() => save.mutate()}
      >
        <Download size={18} />
        {children}
      </Button>
      <Problem error={save.error} />
    </div>
  )
}
