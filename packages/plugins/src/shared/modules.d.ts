declare module 'svgcanvas' {
  /** A canvas context that records what is drawn as SVG. */
  export class Context {
    constructor(size: {width: number; height: number})
    arc(...values: Parameters<CanvasPath['arc']>): void
    getSvg(): SVGSVGElement
  }
}

// The package's `main` is not the module that its `type` promises, so this file is named.
declare module '@panzoom/panzoom/dist/panzoom.es.js' {
  const Panzoom: (
    element: HTMLElement,
    options: import('@panzoom/panzoom').PanzoomOptions
  ) => import('@panzoom/panzoom').PanzoomObject
  export default Panzoom
}
