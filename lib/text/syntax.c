#include "text/syntax.h"

bool dg_has_point(const dg_syntax *syntax)
{
    return dg_has_places(syntax->base) && !dg_is_digit(syntax->base, *syntax->point) &&
           !(syntax->separator && strcmp(syntax->separator, syntax->point) == 0) &&
           !(dg_has_colons(syntax->base) && *syntax->point == syntax->colon);
}

char dg_plain_point(const dg_syntax *syntax)
{
    return (char)(!syntax->point[1] && dg_has_point(syntax) ? *syntax->point : '\0');
}

const dg_base *dg_prefix_at(const dg_syntax *syntax, dg_span text)
{
    if (text.length < 3 || text.start[0] != '0' || dg_is_digit(syntax->base, text.start[1]))
        return NULL;
    const dg_base *const base = dg_base_of_prefix(text.start[1]);
    if (!base || syntax->any_prefix)
        return base;
    return dg_base_prefix(base) == dg_base_prefix(syntax->base) ? syntax->base : NULL;
}
