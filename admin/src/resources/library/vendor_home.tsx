import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { useNavigate } from 'react-router'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { useApi } from '~client/use_api'
import { ItemForm } from './form'
import { usageFacts } from './labels'
import { LibraryGrid } from './library_grid'
import './library.css'

export default function VendorHome(): ReactElement {
  const navigate = useNavigate()
  const usage = useApi('GET /library-usage', {}, { live: 'library.read' }).data?.data

  return (
    <>
      <div className="row library-head">
        <h2>Your content</h2>
        <DialogButton
          type="primary"
          icon={<Plus size={16} />}
          dialog={(onClose) => (
            <ItemForm onClose={onClose} onDone={({ id }) => navigate(`/library/${id}`)} />
          )}
        >
          Add content
        </DialogButton>
      </div>
      <div className="figure-row">
        {usage &&
          usageFacts(usage).map(([label, count]) => (
            <div key={label} className="figure panel">
              {label} <strong className="figures">{count}</strong>
            </div>
          ))}
      </div>
      <LibraryGrid />
    </>
  )
}
