import { Form, InputNumber } from 'antd'
import { Printer } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { FormDialog } from '~admin/kit/form/form_dialog'
import { apiUrl, type Query } from '~client/api'
import { download } from '~client/download'

const STOCK = {
  card: 'Ten business cards to a sheet: Avery C32011 on A4, or 5371 on US Letter. Plain card works too.',
  label: 'Address labels: Avery L7160 on A4 (21 to a sheet), or 5160 on US Letter (30).',
}

export type Printing = {
  kind: keyof typeof STOCK
  /** The route that makes the PDF. */
  path: string
  preset?: Query
}

/** `children` are fields that choose what to print. */
type Props = Printing & { title: string; children?: ReactNode }

export function PrintButton({ kind, title, path, preset, children }: Props): ReactElement {
  return (
    <DialogButton
      icon={<Printer size={16} />}
      dialog={(onClose) => (
        <FormDialog
          title={title}
          submitLabel="Download PDF"
          initialValues={{ ...preset, firstPlace: 1 }}
          send={(values: Query) => download(apiUrl(path, { ...preset, ...values }))}
          onClose={onClose}
        >
          {children}
          <Form.Item
            name="firstPlace"
            label={`Start at ${kind} number`}
            extra="For a part-used sheet. Count across, from the top left."
            required
          >
            <InputNumber min={1} max={30} precision={0} />
          </Form.Item>
          <p className="muted">{STOCK[kind]} Print at actual size, not “fit to page”.</p>
        </FormDialog>
      )}
    >
      {title}
    </DialogButton>
  )
}
