import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import type { XeroData } from '#reporting'
import { DownloadButton } from '~admin/kit/download_button'
import { Facts } from '~admin/kit/facts'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { optionsFrom, required } from '~admin/kit/form/options'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { Status } from '~admin/kit/status'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'
import { PeriodBar, usePeriod } from '../period'
import { ReportFrame } from '../report_frame'
import { NoSales } from './no_sales'

const DATE_ORDERS = { DMY: 'Day first', MDY: 'Month first' }

type Props = { report: XeroData }

export default function Xero(): ReactElement {
  const period = usePeriod()
  const query = useApi('GET /reports/xero', { query: period })

  return (
    <ReportFrame name="xero">
      <PeriodBar period={period} />
      <Loaded query={query}>
        {(report) =>
          report.files.length === 0 ? (
            <NoSales />
          ) : (
            <div className="with-aside">
              <Files report={report} />
              <Codes report={report} />
            </div>
          )
        }
      </Loaded>
    </ReportFrame>
  )
}

function Files({ report }: Props): ReactElement {
  const { money } = useFormats()
  const { from, to, files, taxRates } = report

  return (
    <Panel title="Files to import" flush>
      <p className="panel-body muted">
        Import each as sales invoices, and tell Xero that the prices are tax exclusive. Credit notes
        and voids are the negative lines. Payments are not included.
      </p>
      <ul className="items">
        {files.map(({ part, first, last, documents, total }) => (
          <Item
            key={part}
            title={documents === 1 ? first : `${first} to ${last}`}
            detail={`${counted(documents, 'document')}, ${money(total)} with tax`}
          >
            {taxRates.every(({ name }) => name) ? (
              <DownloadButton path={`/reports/xero?from=${from}&to=${to}&part=${part}&format=csv`}>
                {files.length === 1 ? 'Download' : `File ${part}`}
              </DownloadButton>
            ) : (
              <DialogButton
                type="primary"
                dialog={(onClose) => <CodesForm {...{ report, onClose }} />}
              >
                Name the tax rates first
              </DialogButton>
            )}
          </Item>
        ))}
      </ul>
    </Panel>
  )
}

function Codes({ report }: Props): ReactElement {
  return (
    <Panel
      title="Your codes in Xero"
      action={
        <DialogButton size="small" dialog={(onClose) => <CodesForm {...{ report, onClose }} />}>
          Edit
        </DialogButton>
      }
    >
      <Facts
        of={[
          ['Sales account', report.accountCode],
          ...report.taxRates.map(({ percent, name }): [string, ReactElement | string] => [
            `${percent}% tax`,
            name ?? <Status tone="warn">Not named</Status>,
          ]),
          ['Dates', DATE_ORDERS[report.dateOrder]],
        ]}
      />
    </Panel>
  )
}

function CodesForm({ report, onClose }: Props & DialogProps): ReactElement {
  return (
    <FormDialog
      title="Your codes in Xero"
      doneMessage="Codes saved"
      initialValues={report}
      send={({ accountCode, dateOrder, taxRates }: XeroData) => {
        const named = report.taxRates.map(({ percent }, at) => ({
          percent,
          name: taxRates[at]!.name!,
        }))
        return api('PUT /xero-codes', { body: { accountCode, dateOrder, taxRates: named } })
      }}
      onClose={onClose}
    >
      <Form.Item name="accountCode" label="Sales account code" rules={required('Enter the code.')}>
        <Input />
      </Form.Item>
      {report.taxRates.map(({ percent }, at) => (
        <Form.Item
          key={percent}
          name={['taxRates', at, 'name']}
          label={`Name of the ${percent}% tax rate`}
          extra={`Exactly as in Xero, such as “${percent ? `${percent}% (VAT on Income)` : 'No VAT'}”.`}
          rules={required('Enter the name.')}
        >
          <Input />
        </Form.Item>
      ))}
      <Form.Item name="dateOrder" label="Dates" required>
        <RadioChoices options={optionsFrom(DATE_ORDERS)} />
      </Form.Item>
    </FormDialog>
  )
}
