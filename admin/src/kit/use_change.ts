import { useQueryClient } from '@tanstack/react-query'
import { App } from 'antd'

/** Sends a change that has no form: says why if it is refused, and refetches either way. */
export function useChange(): (sending: Promise<unknown>, done?: string) => Promise<void> {
  const { message } = App.useApp()
  const queries = useQueryClient()

  return async (sending, done) => {
    await sending.then(
      () => void (done && message.success(done)),
      (error: Error) => void message.error(error.message)
    )
    await queries.invalidateQueries()
  }
}
