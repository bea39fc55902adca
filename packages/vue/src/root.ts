import type {Source} from '@dripmark/core'
import {copyProps, createView, type ViewOptions} from '@dripmark/render/view'
import {
  computed,
  getCurrentInstance,
  h,
  inject,
  onBeforeUnmount,
  onBeforeUpdate,
  onMounted,
  onUpdated,
  shallowRef,
  ssrContextKey,
  useId,
  watch,
  type VNode
} from 'vue'
import {useComponents} from './components'
import {createDraw, type Types} from './draw'

/** The setup of both components. Returns the render function. */
export function useRoot<Props extends ViewOptions & {components?: Types}>(
  props: Props,
  sourceFor: (props: Props) => Source
): () => VNode {
  // `useId` agrees with the server, but repeats in each app on a page, so only hydration uses it.
  const id = useId()
  const {vnode, attrs, slots} = getCurrentInstance()!
  const shared = inject(ssrContextKey, null) ?? vnode.el
  const read = () => copyProps(props, shared ? `dm-${id}-` : undefined)

  // Vue keeps undeclared props apart. The view gets them once, to warn of those that it ignores.
  const view = createView(sourceFor(read()), {...attrs, children: slots.default, ...read()})
  const frame = shallowRef(view.frame)
  const root = shallowRef<HTMLElement>()
  const types = useComponents(() => props.components)
  const draw = computed(() => createDraw(types.value))
  let detach: (() => void) | undefined

  watch(read, (options) => view.update(sourceFor(options), options))
  onMounted(() => (detach = view.attach(root.value, (next) => (frame.value = next))))
  onBeforeUpdate(() => view.beforeDraw())
  onUpdated(() => view.afterDraw())
  onBeforeUnmount(() => detach?.())

  return () => {
    const {children, attributes} = frame.value
    return h('div', {ref: root, class: 'dripmark', ...attributes}, children.map(draw.value))
  }
}
