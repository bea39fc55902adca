export {createHtmlWriter, toHtml, toHtmlAsync, type HtmlWriter} from './html/html'
export type {Labels, RenderOptions} from './base/options'
export type {Fence, Formula, Plugin, PluginContext, PluginView, Transform} from './base/plugin'
