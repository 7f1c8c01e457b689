import { Form, Input, InputNumber, Switch } from 'antd'
import type { ReactElement } from 'react'
import { Item } from '~admin/kit/item'
import { Section, type SectionProps } from './section'

type Props = SectionProps & {
  title: string
  settingFields: SectionProps['centre']['settingFields']
}

/** Whatever the modules declare, under their headings, each shown by the type of its value. */
export function ModuleSettings({ centre }: SectionProps): ReactElement {
  const titles = [...new Set(centre.settingFields.map(({ group }) => group))].toSorted()

  return (
    <div className="packed">
      {titles.map((title) => (
        <Group
          key={title}
          {...{ centre, title }}
          settingFields={centre.settingFields.filter(({ group }) => group === title)}
        />
      ))}
    </div>
  )
}

function Group({ centre, title, settingFields }: Props): ReactElement {
  const { settings } = centre

  const fields = settingFields.map(({ name, label, help, changeable }) => (
    <Form.Item key={name} name={['settings', name]} label={label} extra={help} required>
      {inputFor(settings[name], !changeable)}
    </Form.Item>
  ))

  return (
    <Section centre={centre} title={title} fields={fields}>
      <ul className="items settings-items">
        {settingFields.map(({ name, label, help }) => (
          <Item key={name} title={label} detail={help}>
            <strong>{wordsFor(settings[name])}</strong>
          </Item>
        ))}
      </ul>
    </Section>
  )
}

function inputFor(value: unknown, disabled: boolean): ReactElement {
  if (typeof value === 'boolean') return <Switch disabled={disabled} />
  if (typeof value === 'number') return <InputNumber controls={false} disabled={disabled} />
  return <Input disabled={disabled} />
}

function wordsFor(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off'
  return String(value ?? '') || 'Not set'
}
