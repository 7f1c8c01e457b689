import { useEffect, useState } from 'react'

/** The value as it last stood unchanged for `pauseMs`. An object must keep its identity meanwhile. */
export function useSettled<Value>(value: Value, pauseMs: number): Value {
  const [settled, setSettled] = useState(value)

  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), pauseMs)
    return () => clearTimeout(timer)
  }, [value, pauseMs])

  return settled
}
