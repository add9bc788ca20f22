#include "num/held.h"

static bool is_inside(const dg_buffer *store, const void *p)
{
    return (uintptr_t)p - (uintptr_t)store->data < store->capacity;
}

void dg_hold(dg_work *w, dg_held *held, dg_value x)
{
    if (!dg_ok(w))
        return;
    const dg_radix radix = *dg_value_radix(x);
    const size_t bytes = sizeof radix + (x.top.length + x.bottom.length) * sizeof(dg_limb);
    const bool reuse = bytes < held->store.capacity && !is_inside(&held->store, x.top.limbs) &&
                       !is_inside(&held->store, x.bottom.limbs);
    dg_buffer store = reuse ? held->store : (dg_buffer){0};
    dg_radix *const own = (void *)dg_buffer_reserve(&store, bytes);
    if (!own) {
        dg_fail(w, DG_NO_MEMORY);
        return;
    }
    dg_limb *const top = (void *)(own + 1), *const bottom = top + x.top.length;
    *own = radix;
    dg_nat_store(top, x.top.length, x.top);
    dg_nat_store(bottom, x.bottom.length, x.bottom);
    if (!reuse)
        dg_buffer_free(&held->store);
    held->store = store;
    held->value =
        (dg_value){{top, x.top.length, own}, {bottom, x.bottom.length, own}, x.places, x.negative};
}
