import { type ComponentType, lazy } from 'react'
import type { Resource } from './resource'

const declared = Object.values(
  import.meta.glob<Resource>('../resources/*/index.ts', { eager: true, import: 'default' })
)

type Loadable<Props> = { order: number; load: () => Promise<{ default: ComponentType<Props> }> }

function inOrder<Part extends { order: number }>(parts: (Part[] | undefined)[]): Part[] {
  return parts.flatMap((each) => each ?? []).toSorted((a, b) => a.order - b.order)
}

function mounted<Props, Part>(
  parts: ((Part & Loadable<Props>)[] | undefined)[]
): (Part & { Component: ComponentType<Props> })[] {
  return inOrder(parts).map((part) => ({
    ...part,
    Component: lazy(part.load) as ComponentType<Props>,
  }))
}

export const pages = declared.flatMap((resource) => resource.pages ?? [])
export const menu = inOrder(declared.map((resource) => resource.menu))
export const homeLeads = mounted(declared.map((resource) => resource.homeLeads))
export const homeCounts = inOrder(declared.map((resource) => resource.homeCounts))
export const homeCards = mounted(declared.map((resource) => resource.homeCards))
export const personActions = mounted(declared.map((resource) => resource.personActions))
export const personCards = mounted(declared.map((resource) => resource.personCards))
export const personTabs = mounted(declared.map((resource) => resource.personTabs))
export const cohortTabs = mounted(declared.map((resource) => resource.cohortTabs))
export const sessionPanels = mounted(declared.map((resource) => resource.sessionPanels))
export const invoiceActions = mounted(declared.map((resource) => resource.invoiceActions))
export const invoicePanels = mounted(declared.map((resource) => resource.invoicePanels))
export const ticketPanels = mounted(declared.map((resource) => resource.ticketPanels))
export const auditWording = declared.flatMap((resource) => resource.audit ?? [])
